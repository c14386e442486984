import type { Migration } from "./migration.ts";

export const IDENTITY: Migration = [
  "alter table people add column standing text",
  "alter table people add column known text",
  `create table further_links (
    token text primary key, person_key text not null references people (key) on delete cascade)`,
  "create index further_links_by_person on further_links (person_key)",
  `create table last_imports (
    round_id text primary key references rounds (id) on delete cascade, kind text not null, at text not null,
    undo text not null)`,
];

import type { Migration } from "./migration.ts";

const OF_ROUND = "round_id text not null references rounds (id) on delete cascade";

export const SUPERVISORS: Migration = [
  `create table supervisors (token text primary key, ${OF_ROUND}, group_id text not null, unique (round_id, group_id))`,
  `create table proposals (
    id text primary key, ${OF_ROUND}, group_id text not null, item text, wanted text not null, at text not null,
    is_rejected integer not null)`,
  "create index proposals_by_round on proposals (round_id)",
  `create table declines (
    id text primary key, ${OF_ROUND}, group_id text not null,
    person_key text not null references people (key) on delete cascade, item text not null, at text not null)`,
  "create index declines_by_round on declines (round_id)",
  "create index declines_by_person on declines (person_key)",
];

import type { Migration } from "./migration.ts";

export const TIMINGS: Migration = [
  `create table timings (
    person_key text primary key references people (key) on delete cascade, answered_at text not null,
    seconds text not null)`,
];

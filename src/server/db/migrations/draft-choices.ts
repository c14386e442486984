import type { Migration } from "./migration.ts";

export const DRAFT_CHOICES: Migration = [
  "alter table runs add column choices text",
  `create table trial_pins (
    round_id text not null, run integer not null,
    person_key text not null references people (key) on delete cascade, item text,
    primary key (round_id, run, person_key),
    foreign key (round_id, run) references runs (round_id, number) on delete cascade)`,
  "create index trial_pins_by_person on trial_pins (person_key)",
  // Lets a large round be read a page at a time.
  "create index people_in_order on people (round_id, position)",
];

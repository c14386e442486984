import { type Migration, OF_ACCOUNT, OF_PERSON, OF_ROUND } from "./migration.ts";

export const MAIL: Migration = [
  `create table mailings (
    round_id text not null ${OF_ROUND}, number integer not null, kind text not null, wording text not null,
    account_id text not null ${OF_ACCOUNT}, status text not null, hours_before text, is_demo integer not null,
    at text not null, primary key (round_id, number))`,
  `create table class_links (round_id text primary key ${OF_ROUND}, code text not null unique, domains text not null)`,
  `create table applicants (
    token text primary key, round_id text not null ${OF_ROUND}, email text not null, expires_at text not null,
    unique (round_id, email))`,
  `create table outbox (
    id text primary key, kind text not null, round_id text ${OF_ROUND}, mailing integer,
    person_key text ${OF_PERSON}, group_id text, applicant text references applicants (token) on delete cascade,
    account_id text ${OF_ACCOUNT}, request text, address text not null, told_run integer, is_demo integer not null,
    status text not null, is_bulk integer not null, attempts integer not null, queued_at text not null,
    due_at text not null, cause text)`,
  "create index outbox_by_turn on outbox (status, is_demo, is_bulk, due_at)",
  "create index outbox_by_round on outbox (round_id, mailing, status)",
  "create index outbox_by_person on outbox (person_key)",
  "create index outbox_by_group on outbox (group_id)",
  "create index outbox_by_applicant on outbox (applicant)",
  "alter table rounds add column previous_run integer",
];

import { type Migration, OF_ACCOUNT, OF_ROUND } from "./migration.ts";

export const FIRST_TABLES: Migration = [
  "create table site (name text primary key, value text not null)",
  `create table accounts (
      id text primary key, email text not null unique, name text not null, password_hash text not null,
      created_at text not null)`,
  `create table sessions (
      token_hash text primary key, account_id text not null ${OF_ACCOUNT}, csrf text not null,
      expires_at text not null)`,
  "create table attempts (key text primary key, count integer not null, expires_at text not null)",
  `create table rounds (
      id text primary key, seed text not null, phase text not null, settings text not null, plan_stamp text not null,
      revision integer not null, changes integer not null, published_run integer, published_at text,
      created_at text not null, plan text not null)`,
  `create table tickets (
      id text primary key, token_hash text not null unique, kind text not null, account_id text ${OF_ACCOUNT},
      round_id text ${OF_ROUND}, expires_at text not null)`,
  `create table members (
      round_id text not null ${OF_ROUND}, account_id text not null ${OF_ACCOUNT}, is_owner integer not null,
      primary key (round_id, account_id))`,
  `create table people (
      key text primary key, round_id text not null ${OF_ROUND}, position integer not null, id text not null,
      name text not null, email text not null, token text not null unique, exempt integer not null,
      withdrawn integer not null, holds text, saves integer not null, answered_at text, answered_by text,
      statement text, unique (round_id, id))`,
  `create table runs (
      round_id text not null ${OF_ROUND}, number integer not null, status text not null, rule text not null,
      fewest_moves_from integer, started_at text not null, started_by text not null, heartbeat_at text not null,
      progress text, fingerprint text not null, redacted integer not null, issues text, summary text, remarks text,
      comparison text, result text, document text, primary key (round_id, number))`,
  `create table seats (
      round_id text not null, run integer not null,
      person_key text not null references people (key) on delete cascade, seat text not null, outcome text not null,
      primary key (round_id, run, person_key),
      foreign key (round_id, run) references runs (round_id, number) on delete cascade)`,
  "create index seats_by_person on seats (person_key)",
  `create table log (
      round_id text not null ${OF_ROUND}, number integer not null, at text not null, by text not null,
      kind text not null, message text not null, person_key text references people (key) on delete set null,
      primary key (round_id, number))`,
  "create index log_by_person on log (person_key)",
];

import type { Kysely } from "kysely";

/** Untyped, since `Tables` describes the newest version and a migration meets an older one. */
export type AnySql = Kysely<Record<string, Record<string, unknown>>>;

/** Steps in one transaction: statements that both databases take, or code. Every table needs a primary key. */
export type Migration = readonly (string | ((sql: AnySql) => Promise<void>))[];

export const OF_ROUND = "references rounds (id) on delete cascade";
export const OF_ACCOUNT = "references accounts (id) on delete cascade";
export const OF_PERSON = "references people (key) on delete cascade";

import type { Migration } from "./migration.ts";

export const LOG_FACTS: Migration = ["alter table log add column facts text"];

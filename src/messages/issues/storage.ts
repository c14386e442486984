import { type Catalogue, messagesOf } from "../catalogue.ts";
import { listOf, quote } from "../words.ts";

export type OutageKind = "locked" | "full" | "read-only" | "away";

const OUTAGES: Record<OutageKind, string> = {
  locked: "is locked by other work",
  full: "cannot write to its disk, which may be full",
  "read-only": "takes no changes for now",
  away: "does not answer",
};

const CAUSES: Record<string, string> = {
  ECONNREFUSED: "nothing answers there",
  ENOTFOUND: "there is no such host",
  EACCES: "permission is denied",
  EROFS: "the disk is read-only",
  EEXIST: "a file stands where its folder should be",
  ENOTDIR: "a file stands where its folder should be",
};

type Role = { role: string; tables: readonly string[] };

export const STORAGE_ISSUES = {
  "database-unavailable": ({ kind }: { kind: OutageKind }) =>
    `The database ${OUTAGES[kind]}, so nothing was saved. Try again in a moment.`,
  "database-unhealthy": ({ kind }: { kind: OutageKind }) => `The database ${OUTAGES[kind]}.`,
  "outage-began": ({ kind, cause }: { kind: OutageKind; cause: string }) =>
    `The database ${OUTAGES[kind]} (${cause}). Requests that need it get 503 until it is back.`,
  "outage-ended": ({ seconds }: { seconds: number }) => `The database is back, after ${seconds} s.`,
  "database-unopenable": ({ place, systemCode, cause }: { place: string; systemCode: string; cause: string }) =>
    `The database at ${place} cannot be opened: ${CAUSES[systemCode] ?? cause}.`,
  "no-database": ({ place }: { place: string }, face) =>
    `There is no database at ${place}. Name the server's folder with ${face.option("data")}.`,
  "bad-database-url": (_: object) => "DATABASE_URL must look like postgres://user:password@host:5432/database.",
  "bad-ssl-mode": ({ mode }: { mode: string }) =>
    `The sslmode must be disable, allow, prefer, require, verify-ca or verify-full, not ${quote(mode)}.`,
  "database-not-utf8": ({ encoding }: { encoding: string }) =>
    `The database's encoding is ${encoding}, not UTF-8, so it may refuse some people's names. ` +
    "Use one made by: create database keener encoding 'UTF8' template template0. A backup moves any data there.",
  "role-cannot-create": ({ role, schema }: { role: string; schema: string }) =>
    `The database role ${quote(role)} has no permission to create keener's tables. ` +
    `As an administrator, run: grant usage, create on schema ${quote(schema)} to ${quote(role)}`,
  "role-cannot-write": ({ role, tables }: Role) =>
    `The database role ${quote(role)} needs permission to select, insert, update and delete in ${listOf(tables)}. ` +
    "Make it the owner of keener's tables.",
  "role-not-owner": ({ role, tables }: Role) =>
    `The database role ${quote(role)} does not own ${listOf(tables, 5)}. Only the owner has permission to upgrade ` +
    "a table, or to vacuum it after somebody is deleted. Make it the owner of keener's tables.",
  "database-too-new": (_: object) => "The database is from a later version of keener. Upgrade keener.",
  "database-in-use": ({ place }: { place: string }) => `The database at ${place} is in use. Restore into an empty one.`,
  "backup-exists": (_: object) => "It exists already, and a backup replaces nothing.",
  "backup-folder-missing": (_: object) => "Its folder does not exist.",
  "backup-missing": (_: object) => "There is no such file.",
  "backup-unwritable": ({ cause }: { cause: string }) => `It cannot be written: ${cause}.`,
  "backup-unreadable": ({ cause }: { cause: string }) => `It cannot be restored as a backup of keener: ${cause}.`,
} satisfies Catalogue;

export const storageIssue = /* @__PURE__ */ messagesOf(STORAGE_ISSUES);

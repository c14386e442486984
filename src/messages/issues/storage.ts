import { type Catalogue, messagesOf } from "../catalogue.ts";

export const STORAGE_ISSUES = {
  "database-too-new": (_: object) => "The database is from a later version of keener. Upgrade keener.",
  "database-in-use": ({ place }: { place: string }) => `The database at ${place} is in use. Restore into an empty one.`,
  "backup-exists": (_: object) => "It exists already, and a backup replaces nothing.",
  "backup-folder-missing": (_: object) => "Its folder does not exist.",
  "backup-missing": (_: object) => "There is no such file.",
  "backup-unwritable": ({ cause }: { cause: string }) => `It cannot be written: ${cause}.`,
  "backup-unreadable": ({ cause }: { cause: string }) => `It cannot be restored as a backup of keener: ${cause}.`,
} satisfies Catalogue;

export const storageIssue = /* @__PURE__ */ messagesOf(STORAGE_ISSUES);

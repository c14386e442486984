import type { Command } from "commander";
import { type StorageFlags, storageFrom, withStorageFlags } from "../storage.ts";
import { print, printNote } from "../terminal.ts";

async function run(email: string, flags: StorageFlags): Promise<void> {
  const { openExistingDatabase } = await import("../../server/db/open.ts");
  const { resetPassword } = await import("../../server/accounts/tickets.ts");
  const database = await openExistingDatabase(storageFrom(flags));
  try {
    const link = await resetPassword(database, email);
    printNote(`${email} is signed out, and the old password no longer works. This link sets a new one, within a day:`);
    print(link);
  } finally {
    await database.close();
  }
}

export function define(program: Command): void {
  const command = program
    .command("reset-password")
    .description("end a coordinator's password, and print a one-time link that sets a new one")
    .argument("<email>", "the address that they sign in with");
  withStorageFlags(command).action(run);
}

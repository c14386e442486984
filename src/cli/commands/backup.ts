import type { Command } from "commander";
import { type StorageFlags, storageFrom, withStorageFlags } from "../storage.ts";
import { print } from "../terminal.ts";

async function run(file: string, flags: StorageFlags & { restore?: boolean }): Promise<void> {
  const { backUp, restore } = await import("../../server/db/backup.ts");
  await (flags.restore ? restore : backUp)(storageFrom(flags), file);
  print(
    flags.restore ? `Restored ${file}.` : `Wrote ${file}. It holds everybody's answers and links, so keep it private.`,
  );
}

export function define(program: Command): void {
  const command = program
    .command("backup")
    .description("copy the server's data to a file, even while it runs, or restore such a copy")
    .argument("<file>", "the backup")
    .option("--restore", "fill an empty database from the file instead");
  withStorageFlags(command).action(run);
}

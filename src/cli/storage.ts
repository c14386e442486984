import type { Command } from "commander";
import type { Storage } from "../server/db/open.ts";

export interface StorageFlags {
  data: string;
}

export function withStorageFlags(command: Command): Command {
  return command.option(
    "--data <folder>",
    "where the server's data is, unless DATABASE_URL names PostgreSQL",
    "keener-data",
  );
}

export function storageFrom({ data }: StorageFlags): Storage {
  return { data, databaseUrl: process.env.DATABASE_URL || undefined };
}

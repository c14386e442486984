import { sql as raw } from "kysely";
import { ROWS_AT_ONCE, type Sql } from "./database.ts";
import type { AnySql } from "./migrations/migration.ts";

interface Table {
  name: string;
  key: string[];
}

/** Every table of a SQLite database, each after those that it refers to. They are read from it, so none is missed. */
export async function tablesOf(sqlite: Sql): Promise<Table[]> {
  const names = async (query: ReturnType<typeof raw>) =>
    (await query.execute(sqlite)).rows.map((row) => (row as { name: string }).name);
  const tables: Table[] = [];
  const seen = new Set(["migrations"]);
  async function add(name: string): Promise<void> {
    if (seen.has(name)) return;
    seen.add(name);
    for (const parent of await names(raw`select "table" as name from pragma_foreign_key_list(${name})`))
      await add(parent);
    tables.push({ name, key: await names(raw`select name from pragma_table_info(${name}) where pk > 0 order by pk`) });
  }
  for (const { name } of await sqlite.introspection.getTables()) await add(name);
  return tables;
}

async function copyTable(from: AnySql, to: AnySql, { name, key }: Table): Promise<void> {
  const columns = raw.join(key.map((column) => raw.ref(column)));
  const firstPage = from.selectFrom(name).selectAll().orderBy(columns).limit(ROWS_AT_ONCE);
  for (let rows = await firstPage.execute(); rows.length > 0; ) {
    await to.insertInto(name).values(rows).execute();
    const last = raw.join(key.map((column) => rows[rows.length - 1][column]));
    rows = await firstPage.where(raw<boolean>`(${columns}) > (${last})`).execute();
  }
}

export async function copyTables(from: Sql, to: Sql, tables: readonly Table[]): Promise<void> {
  for (const table of tables) await copyTable(from as unknown as AnySql, to as unknown as AnySql, table);
}

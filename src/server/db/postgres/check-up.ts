import { sql as raw } from "kysely";
import { InputError, type Issue } from "../../../base/errors.ts";
import { storageIssue } from "../../../messages/issues/storage.ts";
import type { Sql } from "../database.ts";
import { NEWEST_VERSION, versionOf } from "../migrations.ts";

interface OwnTable {
  name: string;
  isOwned: boolean;
  /** Whether the role may select, insert, update and delete. */
  isOpen: boolean;
}

/** keener's tables: those that stand alone, and all that refer to them. The schema may hold others'. */
export async function ownTables(sql: Sql): Promise<OwnTable[]> {
  const query = raw<OwnTable>`
    with recursive own (id) as (
      select to_regclass(name)::oid from unnest(array['migrations', 'site', 'attempts', 'accounts', 'rounds']) as name
      union select conrelid from pg_constraint join own on confrelid = own.id)
    select relname::text as name, pg_has_role(relowner, 'usage') as "isOwned",
      (select bool_and(has_table_privilege(id, "right"))
        from unnest(array['select', 'insert', 'update', 'delete']) as "right") as "isOpen"
    from own join pg_class on pg_class.oid = id order by name`;
  return (await query.execute(sql)).rows;
}

export async function checkUp(sql: Sql): Promise<Issue[]> {
  const query = raw<{ encoding: string; role: string; schema: string | null; mayCreate: boolean | null }>`
    select current_setting('server_encoding') as encoding, current_user::text as role, current_schema()::text as schema,
      has_schema_privilege(current_schema(), 'create') as "mayCreate"`;
  const [{ encoding, role, schema, mayCreate }] = (await query.execute(sql)).rows;
  const all = await ownTables(sql);
  const namesOf = (tables: OwnTable[]) => tables.map(({ name }) => name);
  const [closed, foreign] = [
    namesOf(all.filter(({ isOpen }) => !isOpen)),
    namesOf(all.filter(({ isOwned }) => !isOwned)),
  ];
  const isNew = all.length === 0;

  const refuse = (issue: Issue) => new InputError([issue]);
  // SQL_ASCII stores any bytes as they come. And data that is there must still open, so as to be moved.
  if (isNew && encoding !== "UTF8" && encoding !== "SQL_ASCII")
    throw refuse(storageIssue("database-not-utf8", { encoding }));
  if (closed.length > 0) throw refuse(storageIssue("role-cannot-write", { role, tables: closed }));
  if (isNew || (await versionOf(sql)) < NEWEST_VERSION) {
    if (!mayCreate) throw refuse(storageIssue("role-cannot-create", { role, schema: schema ?? "public" }));
    if (foreign.length > 0) throw refuse(storageIssue("role-not-owner", { role, tables: foreign }));
  }
  return [
    ...(encoding === "UTF8" ? [] : [storageIssue("database-not-utf8", { encoding })]),
    ...(foreign.length === 0 ? [] : [storageIssue("role-not-owner", { role, tables: foreign })]),
  ];
}

import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { openDatabase } from "../../../src/server/db/open.ts";
import { newId } from "../../../src/server/secrets.ts";
import { certificateIn } from "../../support/certificate.ts";
import { askPostgres, describeOnPostgres } from "../support.ts";
import { relayTo } from "./relay.ts";

/** "ok", the codes of its warnings, or why it was refused. */
async function opening(databaseUrl) {
  const warnings = [];
  try {
    await (await openDatabase({ databaseUrl }, ({ code }) => warnings.push(code))).close();
    return warnings.join() || "ok";
  } catch (error) {
    return error.message;
  }
}

describeOnPostgres("starting", (newStorage) => {
  it("reads sslmode as libpq does", async () => {
    const storage = await newStorage();
    const certificate = certificateIn(storage.data);
    const [plain, secure] = [await relayTo(storage), await relayTo(storage, { certificate })];
    for (const mode of [
      "",
      "&sslmode=prefer",
      "&sslmode=require",
      `&sslmode=verify-ca&sslrootcert=${certificate.file}`,
    ]) {
      const before = secure.secured;
      expect([await opening(secure.url + mode), secure.secured > before], mode).toEqual(["ok", true]);
    }
    expect(await opening(`${secure.url}&sslmode=verify-full`)).toMatch(/self.signed certificate/);
    for (const mode of ["prefer", "allow", "disable"]) expect(await opening(`${plain.url}&sslmode=${mode}`)).toBe("ok");
    expect(await opening(`${plain.url}&sslmode=require`)).toMatch(/does not support SSL/);
    expect(await opening(`${plain.url}&sslmode=yes`)).toMatch(/sslmode must be/);
  });

  it("takes a socket in each of libpq's spellings", async () => {
    const storage = await newStorage();
    await relayTo(storage, { path: join(storage.data, ".s.PGSQL.5555") });
    const { username, password, pathname, search } = new URL(storage.databaseUrl);
    for (const address of [
      `postgresql://${username}:${password}@${pathname}${search}&host=${storage.data}&port=5555&sslmode=require`,
      `postgresql://${pathname}${search}&host=${storage.data}&port=5555&user=${username}&password=${password}`,
      `postgres://${username}:${password}@${encodeURIComponent(storage.data)}:5555${pathname}${search}`,
    ]) {
      expect(await opening(address), address).toBe("ok");
    }
  });

  it("refuses a new database that is not UTF-8", async () => {
    const url = new URL((await newStorage()).databaseUrl);
    const name = `latin_${newId()}`;
    await askPostgres(`create database ${name} encoding 'LATIN1' locale 'C' template template0`);
    onTestFinished(() => askPostgres(`drop database ${name}`));
    expect(await opening(Object.assign(url, { pathname: name, search: "" }).href)).toMatch(/LATIN1, not UTF-8/);
  });

  it("names the right that its role lacks", async () => {
    const role = `role_${newId()}`;
    await askPostgres(`create role ${role} login password 'secret'`);
    onTestFinished(() => askPostgres(`drop role ${role}`));
    const { databaseUrl, schema } = await newStorage();
    const limited = Object.assign(new URL(databaseUrl), { username: role, password: "secret" }).href;
    await askPostgres(`grant usage on schema ${schema} to ${role}`);
    expect(await opening(limited)).toContain(`grant usage, create on schema "${schema}" to "${role}"`);
    expect(await opening(databaseUrl)).toBe("ok");
    await askPostgres(`grant all on all tables in schema ${schema} to ${role}`);
    expect(await opening(limited)).toBe("role-not-owner");
    await askPostgres(`revoke delete on ${schema}.seats from ${role}`);
    expect(await opening(limited)).toMatch(/needs permission .* in seats\./);
  });
});

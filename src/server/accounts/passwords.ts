import { scrypt } from "node:crypto";
import { accountIssue } from "../../messages/issues/accounts.ts";
import { Refusal } from "../http/refusal.ts";
import { isSameSecret, newToken } from "../secrets.ts";

export type PasswordCost = readonly number[];

/** 32 MB and three passes. Each hash records its own, so they can be raised later. */
export const PASSWORD_COST: PasswordCost = [2 ** 15, 8, 3];
const MOST_WAITING = 200;

let waiting = 0;
let last: Promise<unknown> = Promise.resolve();

/** One at a time, so that a flood of sign-ins leaves the other cores to the participants. */
function derive(password: string, salt: string, [N, r, p]: PasswordCost): Promise<string> {
  if (waiting >= MOST_WAITING) throw new Refusal("unavailable", accountIssue("too-many-sign-ins", {}));
  waiting++;
  const derived = last
    .then(
      () =>
        new Promise<string>((resolve, reject) => {
          scrypt(password.normalize("NFKC"), salt, 32, { N, r, p, maxmem: 256 * N * r }, (error, key) =>
            error ? reject(error) : resolve(key.toString("hex")),
          );
        }),
    )
    .finally(() => waiting--);
  last = derived.catch(() => {});
  return derived;
}

export async function hashPassword(password: string, cost: PasswordCost): Promise<string> {
  const salt = newToken();
  return ["scrypt", cost.join(","), salt, await derive(password, salt, cost)].join("$");
}

/** No password matches it, and finding that out takes as long as for any other hash. */
export function unmatchableHash(cost = PASSWORD_COST): string {
  return ["scrypt", cost.join(","), newToken(), ""].join("$");
}

export async function isPassword(password: string, hash: string): Promise<boolean> {
  const [, cost, salt, key] = hash.split("$");
  return isSameSecret(await derive(password, salt, cost.split(",").map(Number)), key);
}

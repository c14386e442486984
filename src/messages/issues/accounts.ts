import { type Catalogue, messagesOf } from "../catalogue.ts";
import { countOf, listOf, quote } from "../words.ts";

export const ACCOUNT_ISSUES = {
  "not-signed-in": (_: object) => "Please sign in.",
  "request-unverified": (_: object) => "The request could not be verified. Reload the page and try again.",
  "wrong-sign-in": (_: object) => "The e-mail address or the password is wrong.",
  "wrong-present-password": (_: object) => "The present password is wrong.",
  "password-changed": (_: object) => "The password has changed.",
  "too-many-passwords": ({ seconds }: { seconds: number }) =>
    `There were too many wrong passwords. Try again in ${countOf(Math.ceil(seconds / 60), "minute")}.`,
  "too-many-sign-ins": (_: object) => "Too many people are signing in. Try again shortly.",
  "bad-ticket": (_: object) => "This link has been used, has expired or was not copied whole.",
  "account-exists": (_: object) => "That address has an account already. Sign in to accept the invitation.",
  "not-an-invitation": (_: object) => "This link is not an invitation.",
  "own-invitation": (_: object) => "This is your own invitation. Send it to your colleague.",
  "unknown-account": ({ email, known }: { email: string; known: readonly string[] }) =>
    `No account has the address ${quote(email)}. The accounts are: ${listOf(known, 20) || "none yet"}.`,
} satisfies Catalogue;

export const accountIssue = /* @__PURE__ */ messagesOf(ACCOUNT_ISSUES);

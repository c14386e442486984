import type { Account } from "../api/accounts.ts";
import type { Interviewer } from "../round/answers/save.ts";
import type { PasswordCost } from "./accounts/passwords.ts";
import type { Database } from "./db/database.ts";
import type { Health } from "./db/health.ts";
import type { Sender } from "./mail/sender.ts";
import type { Runner } from "./runs/runner.ts";
import type { InTurn } from "./turns.ts";
import type { Workers } from "./workers.ts";

/** What the routes work with. */
export interface Services {
  database: Database;
  health: Health;
  /** Where people reach the server. */
  address: URL;
  trustProxy: boolean;
  passwordCost: PasswordCost;
  workers: Workers;
  interviewer: Interviewer;
  runner: Runner;
  sender: Sender;
  /** For transactions that hold up every other request, so that no save has to wait for two. */
  longWrites: InTurn;
  /** An outage is logged once, however often it is reported. */
  reportFault(error: unknown): void;
}

/** The context of a route that only a signed-in coordinator reaches. */
export interface SignedIn {
  Variables: { account: Account };
}

import type { Instant } from "./http.ts";

export const SHORTEST_PASSWORD = 10;

export interface Account {
  id: string;
  name: string;
  email: string;
}

export type Session =
  | { account: Account; csrf: string }
  | {
      account: null;
      /** No account exists yet: the set-up link is where the server was started. */
      needsSetup: boolean;
      /** Present where a forgotten password can be reset by mail. */
      resetsByMail?: true;
    };

export interface SignIn {
  email: string;
  password: string;
}

export interface PasswordResetRequest {
  email: string;
}

export interface PasswordChange {
  current: string;
  password: string;
}

/** What a one-time link is for. */
export type Ticket =
  | { kind: "setup" }
  | { kind: "invitation"; invitedBy: string; roundTitle: string | null }
  | { kind: "reset"; email: string };

/** A reset takes only the password. */
export interface Redemption {
  name?: string;
  email?: string;
  password: string;
}

export interface Acceptance {
  /** The round that the invitation shared. */
  round: string | null;
}

export interface NewInvitation {
  /** A round to share with whoever takes the invitation. */
  round?: string;
}

export interface Invitation {
  id: string;
  round: string | null;
  expiresAt: Instant;
}

/** The link is given once and is not stored. */
export interface IssuedInvitation extends Invitation {
  link: string;
  linkIsLocal: boolean;
}

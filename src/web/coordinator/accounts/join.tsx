import { useState } from "preact/hooks";
import type { Acceptance, Account, Ticket } from "../../../api/accounts.ts";
import { type Filled, Form, Input } from "../../parts/form.tsx";
import { Button } from "../../ui/button.tsx";
import { Await } from "../../ui/failure.tsx";
import { Heading } from "../../ui/heading.tsx";
import { hasCode } from "../../ui/http.ts";
import { Hero } from "../../ui/notice.tsx";
import { useLoad } from "../../ui/use-load.ts";
import { call } from "../api.ts";
import { roundAddress } from "../route.ts";
import { EmailField, NewPasswordField } from "./fields.tsx";
import { SignInForm } from "./sign-in.tsx";

interface JoinProps {
  token: string;
  account: Account | null;
  onSession: () => Promise<void>;
}

function wordsFor(ticket: Ticket): [title: string, about: string] {
  if (ticket.kind === "setup") return ["Welcome to keener", "Make the first account. You can invite colleagues later."];
  if (ticket.kind === "reset") return ["Set a new password", `For ${ticket.email}.`];
  const purpose = ticket.roundTitle === null ? "rounds of your own" : `“${ticket.roundTitle}” with them`;
  return ["You are invited", `${ticket.invitedBy} invites you to run ${purpose}.`];
}

function Redeem({ ticket, token, account, onSession }: JoinProps & { ticket: Ticket }) {
  const [hasAccount, setHasAccount] = useState(false);
  const [title, about] = wordsFor(ticket);
  const isInvitation = ticket.kind === "invitation";

  // Replacing the address keeps the spent link out of the browser's history.
  async function redeem({ text, raw }: Filled) {
    const who = ticket.kind === "reset" ? {} : { name: text("name"), email: text("email") };
    await call("POST", "ticket/redeem", { ...who, password: raw("password") }, token);
    await onSession();
    location.replace("#/");
  }

  async function accept() {
    const { round } = await call<Acceptance>("POST", "ticket/accept", undefined, token);
    location.replace(round ? roundAddress(round) : "#/");
  }

  return (
    <section class="card stack">
      <Heading>{title}</Heading>
      <p class="muted">{about}</p>
      {isInvitation && account ? (
        <Form action="Accept the invitation" onSubmit={accept}>
          <p>You are signed in as {account.email}.</p>
        </Form>
      ) : hasAccount ? (
        <SignInForm onSession={onSession} />
      ) : (
        <Form action={ticket.kind === "reset" ? "Set the password" : "Make my account"} onSubmit={redeem}>
          {ticket.kind !== "reset" && (
            <>
              <Input label="Your name" name="name" autocomplete="name" required />
              <EmailField />
            </>
          )}
          <NewPasswordField label="Password" />
        </Form>
      )}
      {isInvitation && !account && (
        <Button look="quiet" onClick={() => setHasAccount(!hasAccount)}>
          {hasAccount ? "I need a new account" : "I already have an account"}
        </Button>
      )}
    </section>
  );
}

/** Where every one-time link leads: the first set-up, an invitation or a password reset. */
export function Join(props: JoinProps) {
  const loaded = useLoad(() => call<Ticket>("GET", "ticket", undefined, props.token), [props.token]);
  return (
    <div class="doorway">
      {hasCode(loaded.error, "bad-link") ? (
        <Hero tone="warn" icon="warning" title="This link does not work">
          <p>It works only once, and not for ever. If you have not used it, ask for a new one.</p>
          <a class="button" href="#/">
            {props.account ? "Go to my rounds" : "Sign in"}
          </a>
        </Hero>
      ) : (
        <Await loaded={loaded}>{(ticket) => <Redeem {...props} ticket={ticket} />}</Await>
      )}
    </div>
  );
}

import { useState } from "preact/hooks";
import { Form, Input } from "../../parts/form.tsx";
import { Heading } from "../../ui/heading.tsx";
import { Hero } from "../../ui/notice.tsx";
import { useTitle } from "../../ui/use-title.ts";
import { call } from "../api.ts";
import { EmailField } from "./fields.tsx";

export function SignInForm({ onSession }: { onSession: () => Promise<void> }) {
  return (
    <Form
      action="Sign in"
      onSubmit={({ text, raw }) =>
        call("POST", "session", { email: text("email"), password: raw("password") }).then(onSession)
      }
    >
      <EmailField />
      <Input label="Password" name="password" type="password" autocomplete="current-password" required />
    </Form>
  );
}

function PasswordReset() {
  const [sentTo, setSentTo] = useState<string>();
  const ask = (email: string) => call("POST", "password-reset", { email }).then(() => setSentTo(email));
  return (
    <Form action="Send me a link" onSubmit={({ text }) => ask(text("address"))}>
      <Input label="Your account’s address" name="address" type="email" autocomplete="username" required />
      <p role="status">{sentTo && `If ${sentTo} has an account, a link that sets a new password is on its way.`}</p>
    </Form>
  );
}

interface SignInProps {
  needsSetup: boolean;
  resetsByMail?: boolean;
  onSession: () => Promise<void>;
}

export function SignIn({ needsSetup, resetsByMail, onSession }: SignInProps) {
  useTitle("Sign in · keener");
  if (needsSetup) {
    return (
      <div class="doorway">
        <Hero tone="info" icon="shield" title="Almost ready">
          <p>
            There is no account yet. Open the set-up link that was printed where keener was started, to make the first.
          </p>
        </Hero>
      </div>
    );
  }
  return (
    <div class="doorway stack">
      <section class="card stack">
        <Heading>Sign in</Heading>
        <SignInForm onSession={onSession} />
        <details class="small">
          <summary>Forgotten your password?</summary>
          {resetsByMail ? (
            <PasswordReset />
          ) : (
            <p>
              Whoever runs this server can give you a link to set a new one, with <code>keener reset-password</code>.
            </p>
          )}
        </details>
      </section>
      <p class="small muted">
        Here to make your choices? You need no account: open the personal link that you were sent.
      </p>
    </div>
  );
}

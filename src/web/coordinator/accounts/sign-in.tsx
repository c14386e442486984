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

export function SignIn({ needsSetup, onSession }: { needsSetup: boolean; onSession: () => Promise<void> }) {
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
          <p>
            Whoever runs this server can give you a link to set a new one, with <code>keener reset-password</code>.
          </p>
        </details>
      </section>
      <p class="small muted">
        Here to make your choices? You need no account: open the personal link that you were sent.
      </p>
    </div>
  );
}

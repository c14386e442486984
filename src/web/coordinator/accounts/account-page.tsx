import { useState } from "preact/hooks";
import type { Account } from "../../../api/accounts.ts";
import { type Filled, Form, Input } from "../../parts/form.tsx";
import { Panel } from "../../parts/layout.tsx";
import { toast } from "../../parts/toast.ts";
import { Heading } from "../../ui/heading.tsx";
import { useTitle } from "../../ui/use-title.ts";
import { call } from "../api.ts";
import { NewPasswordField } from "./fields.tsx";
import { Invitations } from "./invitations.tsx";

export function AccountPage({ account }: { account: Account }) {
  const [changes, setChanges] = useState(0);
  useTitle("Your account · keener");

  async function changePassword({ raw }: Filled) {
    await call("PUT", "account/password", { current: raw("current"), password: raw("password") });
    setChanges(changes + 1);
    toast("Your password is changed.");
  }

  return (
    <div class="column stack loose">
      <div class="stack tight">
        <Heading>Your account</Heading>
        <p class="muted">
          {account.name} · {account.email}
        </p>
      </div>
      <Panel
        title="Invite a colleague"
        about="They get an account and rounds of their own. To work on one round together, invite them from its Sharing page."
      >
        <Invitations />
      </Panel>
      <Panel title="Change your password" about="This signs you out everywhere else.">
        <Form key={changes} action="Change password" onSubmit={changePassword}>
          <Input label="Present password" name="current" type="password" autocomplete="current-password" required />
          <NewPasswordField label="New password" />
        </Form>
      </Panel>
    </div>
  );
}

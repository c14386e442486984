import { SHORTEST_PASSWORD } from "../../../api/accounts.ts";
import { Input } from "../../parts/form.tsx";

export function EmailField() {
  return <Input label="E-mail address" name="email" type="email" autocomplete="username" required />;
}

export function NewPasswordField({ label }: { label: string }) {
  return (
    <Input
      label={label}
      name="password"
      type="password"
      autocomplete="new-password"
      minLength={SHORTEST_PASSWORD}
      hint={`At least ${SHORTEST_PASSWORD} characters. A few unrelated words work well.`}
      required
    />
  );
}

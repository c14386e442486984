import type { Person } from "../../../api/rounds.ts";
import { nameOf as fullNameOf } from "../../../messages/text.ts";
import { FormDialog, withConsequences } from "../../parts/dialog.tsx";
import { type Filled, type Option, Select } from "../../parts/form.tsx";
import { compareText } from "../../parts/table.tsx";
import { toast } from "../../parts/toast.ts";
import { nameOf, useRound } from "../round/round-context.ts";

export function MergeDialog({ person, onClose }: { person: Person; onClose: () => void }) {
  const { people, send } = useRound();
  const isAlike = ({ name, email }: Person) => (name && name === person.name) || (email && email === person.email);
  const others = people
    .filter(({ key }) => key !== person.key)
    .sort((a, b) => Number(Boolean(isAlike(b))) - Number(Boolean(isAlike(a))) || compareText(nameOf(a), nameOf(b)))
    .map((other): Option => [other.key, fullNameOf(other)]);

  async function merge({ text }: Filled) {
    await withConsequences((confirm) => send("POST", `/people/${person.key}/merge`, { other: text("other"), confirm }));
    toast(`The two entries for ${nameOf(person)} are merged.`);
  }

  return (
    <FormDialog
      title={`Merge a second entry into ${fullNameOf(person)}`}
      action="Merge them"
      onSubmit={merge}
      onClose={onClose}
    >
      <Select
        label="The same person as"
        name="other"
        options={[["", "Choose…"], ...others]}
        required
        hint="This entry’s details stay, and the other fills their gaps. The later answer counts, and both links go on working. It cannot be undone."
      />
    </FormDialog>
  );
}

import type { RoundItem } from "../../../api/rounds.ts";
import { nameOf } from "../../../messages/text.ts";
import { Dialog } from "../../parts/dialog.tsx";
import { type Filled, Form, Input, type Option, Select } from "../../parts/form.tsx";
import { toast } from "../../parts/toast.ts";
import { useRound } from "../round/round-context.ts";

/** Corrects an item's id, or merges a second entry for it into it. */
export function ItemIdentity({ item, onClose }: { item: Pick<RoundItem, "id" | "label">; onClose: () => void }) {
  const { round, send } = useRound();
  const others = round.items.filter(({ id }) => id !== item.id).map((other): Option => [other.id, nameOf(other)]);
  const sending =
    (route: string, field: string, news: string) =>
    async ({ raw }: Filled) => {
      await send("POST", `/items/${route}`, { item: item.id, [field]: raw(field) });
      onClose();
      toast(news);
    };
  return (
    <Dialog title={nameOf(item)} onClose={onClose}>
      <Form action="Correct the id" onSubmit={sending("id", "id", "The id is corrected.")}>
        <Input label="Id" name="id" initial={item.id} hint="Lists, pins and places follow it." required />
      </Form>
      <hr />
      <Form action="Merge them" onSubmit={sending("merge", "other", "The two items are merged.")}>
        <Select
          label="The same item as"
          name="other"
          options={[["", "Choose…"], ...others]}
          required
          hint="This one keeps its own seats, and takes the other’s place on every list. It cannot be undone."
        />
      </Form>
    </Dialog>
  );
}

import type { Seat } from "../../api/runs.ts";
import { FormDialog } from "../parts/dialog.tsx";
import { Select, Tick } from "../parts/form.tsx";
import { Button } from "../ui/button.tsx";
import { Failure } from "../ui/failure.tsx";
import { useAction } from "../ui/use-action.ts";
import type { ResultItem } from "./items.ts";
import { whoOf } from "./words.ts";

export interface Moving {
  /** Makes a draft in which this person is pinned to this item, or with null is not pinned. */
  onMove: (seat: Seat, item: string | null, movesFewest: boolean) => Promise<unknown>;
  /** Whether to move as few others as possible, unless the user says otherwise. Left out, the rule cannot. */
  movesFewest?: boolean;
}

interface MoveProps extends Moving {
  seat: Seat;
  items: readonly ResultItem[];
  taken: (item: string) => number;
  onClose: () => void;
}

export function MoveDialog({ seat, items, taken, movesFewest, onMove, onClose }: MoveProps) {
  const unpinning = useAction();
  const unpin = () => unpinning.run(() => onMove(seat, null, movesFewest ?? false).then(onClose));
  return (
    <FormDialog
      title={`Pin or move ${whoOf(seat)}`}
      action="Pin and see the cost"
      onSubmit={({ raw, ticked }) => onMove(seat, raw("item"), ticked("keep"))}
      onClose={onClose}
      beside={seat.pinned && <Button onClick={unpin}>Remove the pin</Button>}
    >
      <Select
        label="Give them"
        name="item"
        initial={seat.item ?? undefined}
        options={items.map(({ id, label, seats }) => [id, `${label} (${taken(id)} of ${seats} taken)`])}
        hint="This makes a new draft, and shows who gains and who loses. If the item is full, somebody else makes room."
      />
      {movesFewest !== undefined && (
        <Tick
          name="keep"
          label="Move as few others as possible"
          hint="Otherwise everything is worked out afresh around the pin."
          initial={movesFewest}
        />
      )}
      <Failure error={unpinning.error} />
    </FormDialog>
  );
}

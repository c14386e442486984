import type { ImportKind } from "../../../api/imports.ts";
import { IMPORT_WORDING } from "../../import/kinds.ts";
import { confirmFirst, withConsequences } from "../../parts/dialog.tsx";
import { toast } from "../../parts/toast.ts";
import { Button } from "../../ui/button.tsx";
import { Failure } from "../../ui/failure.tsx";
import { formatMoment } from "../../ui/time.ts";
import { useAction } from "../../ui/use-action.ts";
import { useRound } from "../round/round-context.ts";

/** Shown beside a list while the round's last import was of that list, or of preferences, which fill several. */
export function UndoImport({ kind }: { kind: ImportKind }) {
  const { round, send } = useRound();
  const action = useAction();
  const last = round.lastImport;
  const isOwn = last?.kind === kind || (last?.kind === "preferences" && (kind === "items" || kind === "roster"));
  if (!last || !isOwn) return null;
  const { at } = last;
  const { rows } = IMPORT_WORDING[last.kind];

  async function undo() {
    const lines = [`What the import of ${formatMoment(at)} did is taken back. Whatever has been changed since stays.`];
    await confirmFirst({ title: `Undo the import of ${rows}?`, lines, action: "Undo it" });
    await withConsequences((confirm) => send("POST", "/imports/undo", { at, confirm }));
    toast("The import is undone.");
  }

  return (
    <>
      <Button look="quiet compact" onClick={() => action.run(undo)}>
        Undo the import
      </Button>
      <Failure error={action.error} />
    </>
  );
}

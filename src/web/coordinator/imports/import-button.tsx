import { useState } from "preact/hooks";
import type { ImportKind } from "../../../api/imports.ts";
import { IMPORT_WORDING } from "../../import/kinds.ts";
import { Dialog } from "../../parts/dialog.tsx";
import { Button } from "../../ui/button.tsx";
import { Importer } from "./importer.tsx";
import { UndoImport } from "./undo-import.tsx";

export function ImportButton({ kind, hasSome, words }: { kind: ImportKind; hasSome: boolean; words?: string }) {
  const [isOpen, setOpen] = useState(false);
  const title = `Import ${IMPORT_WORDING[kind].rows}`;
  const close = () => setOpen(false);
  return (
    <>
      <UndoImport kind={kind} />
      <Button look="compact" icon="upload" label={words ?? title} onClick={() => setOpen(true)}>
        {words ?? "Import"}
      </Button>
      {isOpen && (
        <Dialog title={title} onClose={close}>
          <Importer kind={kind} hasSome={hasSome} onDone={close} />
        </Dialog>
      )}
    </>
  );
}

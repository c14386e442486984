import { useRef, useState } from "preact/hooks";
import {
  type ImportKind,
  type ImportPreview,
  type ImportRequest,
  LARGEST_UPLOAD,
  type Upload,
} from "../../../api/imports.ts";
import { withConsequences } from "../../parts/dialog.tsx";
import { Field, readForm, Tick } from "../../parts/form.tsx";
import { Panel } from "../../parts/layout.tsx";
import { toast } from "../../parts/toast.ts";
import { Button } from "../../ui/button.tsx";
import { Failure } from "../../ui/failure.tsx";
import { Icon } from "../../ui/icon.tsx";
import { useAction } from "../../ui/use-action.ts";
import { call } from "../api.ts";
import { useRound } from "../round/round-context.ts";
import { goTo, roundAddress } from "../route.ts";
import { IMPORT_WORDING } from "./import-kinds.ts";
import { Preview } from "./import-preview.tsx";
import { ReaderFields, readOptions } from "./reader-options.tsx";

function readUpload(file: File): Promise<Upload> {
  return new Promise((resolve, reject) => {
    if (file.size > LARGEST_UPLOAD) throw new Error(`That file is larger than ${LARGEST_UPLOAD / 2 ** 20} MB.`);
    const reader = new FileReader();
    reader.onload = () => resolve({ name: file.name, base64: String(reader.result).replace(/^data:(.*,)?/, "") });
    reader.onerror = () => reject(new Error("That file could not be read. If it has changed, choose it again."));
    reader.readAsDataURL(file);
  });
}

interface ImporterProps {
  kind: ImportKind;
  /** Whether there is something that the upload could replace. */
  hasSome: boolean;
  onDone?: () => void;
}

/** Takes pasted text or a file, shows what was understood, and saves it only when asked. */
export function Importer({ kind, hasSome, onDone }: ImporterProps) {
  const { path, send } = useRound();
  const wording = IMPORT_WORDING[kind];
  const form = useRef<HTMLFormElement>(null);
  const [file, setFile] = useState<File>();
  const [checked, setChecked] = useState<{ request: ImportRequest; preview: ImportPreview }>();
  const [asked, setAsked] = useState<(string | undefined)[]>([]);
  const action = useAction();
  const isReady = checked?.preview.issues.length === 0;

  const check = (chosen = file) =>
    action.run(async () => {
      const filled = readForm(form.current as HTMLFormElement);
      if (!chosen && !filled.text("text")) throw new Error("Paste something or choose a file first.");
      const source = chosen ? await readUpload(chosen) : { text: filled.raw("text") };
      const request = { kind, source, options: readOptions(filled), replace: filled.ticked("replace") };
      const preview = await call<ImportPreview>("POST", `${path}/imports/preview`, request);
      setChecked({ request, preview });
      setAsked([...asked, ...preview.issues.map(({ option }) => option)]);
    });

  const save = () =>
    action.run(async () => {
      const isWarned = Boolean(checked?.preview.consequences.length);
      await withConsequences((confirm) =>
        send("POST", "/imports", { ...checked?.request, confirm: confirm || isWarned }),
      );
      toast(`The ${wording.rows} are saved.`);
      onDone?.();
    });

  function take(chosen: File | undefined) {
    setFile(chosen);
    setChecked(undefined);
    if (chosen) check(chosen);
  }

  return (
    <form
      ref={form}
      class="stack"
      onInput={(event) => (event.target as HTMLInputElement).name && setChecked(undefined)}
      onSubmit={(event) => event.preventDefault()}
      onDragOver={(event) => event.dataTransfer?.types.includes("Files") && event.preventDefault()}
      onDrop={(event) => {
        if (!event.dataTransfer?.files.length) return;
        event.preventDefault();
        take(event.dataTransfer.files[0]);
      }}
    >
      {!file && (
        <Field
          label={`Paste the ${wording.rows}`}
          name="text"
          hint={`${wording.columns} Cells copied from a spreadsheet work.`}
        >
          {(wiring) => <textarea {...wiring} rows={6} wrap="off" spellcheck={false} placeholder={wording.example} />}
        </Field>
      )}
      <div class="row">
        <label class="button">
          <Icon name="upload" />
          {file ? "Choose another file" : "Or choose a file"}
          <input
            class="unseen"
            type="file"
            onChange={({ currentTarget }) => {
              take(currentTarget.files?.[0]);
              // So that the same file can be chosen again once it has been put right.
              currentTarget.value = "";
            }}
          />
        </label>
        {file ? <strong>{file.name}</strong> : <span class="small muted">Excel or CSV. You can drop it here.</span>}
        {file && (
          <Button look="quiet compact" onClick={() => take(undefined)}>
            Paste instead
          </Button>
        )}
      </div>
      <ReaderFields kind={kind} asked={asked} />
      {hasSome && <Tick name="replace" label={wording.replace} />}
      <Failure error={action.error} />
      {checked && <Preview preview={checked.preview} />}
      <div>
        <Button look="primary" off={action.busy} onClick={isReady ? save : () => check()}>
          {action.busy ? "Working…" : isReady ? `Save these ${wording.rows}` : "Preview"}
        </Button>
      </div>
    </form>
  );
}

export function UploadTab() {
  const { round } = useRound();
  const added =
    round.counts.items > 0
      ? "The file must name this round’s items. Anybody new in it is added."
      : "The items and people in the file are added to the round.";
  return (
    <Panel
      title="Upload finished preferences"
      about={`Exports from Google Forms, Microsoft Forms, Qualtrics, SurveyMonkey, LimeSurvey and Moodle work as they come, and so do PrefLib and keener’s own files. ${added}`}
    >
      <Importer
        kind="preferences"
        hasSome={round.counts.people > 0}
        onDone={() => goTo(roundAddress(round.id, "items"))}
      />
    </Panel>
  );
}

import { useRef, useState } from "preact/hooks";
import { withAnswer } from "../../formats/layout/hints.ts";
import type { TableLayout } from "../../formats/layout/types.ts";
import type { Source } from "../../formats/options.ts";
import { layoutFor } from "../../round/imports/layouts.ts";
import type { Import, ImportKind, ImportPreview, ReaderOptions } from "../../round/imports/types.ts";
import { Field, readForm, Tick } from "../parts/form.tsx";
import { Button } from "../ui/button.tsx";
import { Failure } from "../ui/failure.tsx";
import { useAction } from "../ui/use-action.ts";
import { FileChoice } from "./file-choice.tsx";
import { IMPORT_WORDING } from "./kinds.ts";
import { Preview } from "./preview.tsx";
import { fieldsAskedBy, type OnAnswer } from "./questions.tsx";
import { ReaderFields, readOptions } from "./reader-options.tsx";
import "../styles/import.css";

export interface ImporterProps {
  kind: ImportKind;
  /** Whether there is something that the upload could replace. */
  hasSome: boolean;
  /** Those saved with the round, to offer again. */
  layouts?: readonly TableLayout[];
  /** In bytes. */
  largest: number;
  onPreview: (request: Import) => Promise<ImportPreview>;
  /** `preview` is what the user saw, consequences and all. */
  onSave: (request: Import, preview: ImportPreview) => Promise<unknown>;
}

async function sourceOf(file: File, largest: number): Promise<Source> {
  if (file.size > largest) throw new Error(`That file is larger than ${largest / 2 ** 20} MB.`);
  const content = await file.arrayBuffer().catch(() => {
    throw new Error("That file could not be read. If it has changed, choose it again.");
  });
  return { name: file.name, bytes: new Uint8Array(content) };
}

const rolesOf = ({ columns }: TableLayout) => columns.map(({ role, rank }) => [role, rank]).join();

/** The saved layouts that would read these tables otherwise than they were read. */
function layoutsToOffer({ tables, issues }: ImportPreview, saved: readonly TableLayout[]): TableLayout[] {
  return tables.flatMap(({ layout }) => {
    const earlier = layoutFor(layout, saved);
    return earlier && (issues.length > 0 || rolesOf(earlier) !== rolesOf(layout)) ? earlier : [];
  });
}

/** Takes pasted text or a file, shows what was understood, lets that be corrected, and saves it only when asked. */
export function Importer({ kind, hasSome, layouts = [], largest, onPreview, onSave }: ImporterProps) {
  const wording = IMPORT_WORDING[kind];
  const form = useRef<HTMLFormElement>(null);
  const [fileName, setFileName] = useState<string>();
  const [checked, setChecked] = useState<{ request: Import; preview: ImportPreview }>();
  const [asked, setAsked] = useState<(string | undefined)[]>([]);
  // A click may come while a preview is under way, so the task reads these and not the state of its own render.
  const wish = useRef<{ file?: Promise<Source>; answers: ReaderOptions }>({ answers: {} });
  const action = useAction();
  const isReady = checked?.preview.issues.length === 0;

  async function preview(): Promise<void> {
    const wished = wish.current;
    const filled = readForm(form.current as HTMLFormElement);
    if (!wished.file && !filled.text("text")) throw new Error("Paste something or choose a file first.");
    const source = (await wished.file) ?? { text: filled.raw("text") };
    const options = { ...readOptions(filled), ...wished.answers };
    const request = { kind, source, options, replace: filled.ticked("replace") };
    const found = await onPreview(request);
    if (wish.current !== wished) return preview();
    setChecked({ request, preview: found });
    setAsked((earlier) => [...earlier, ...found.issues.flatMap(fieldsAskedBy)]);
  }

  function check(change: Partial<typeof wish.current> = {}) {
    wish.current = { ...wish.current, ...change };
    action.run(preview);
  }

  /** What was said of one file's columns and rows does not hold for the next. */
  function take(chosen?: File) {
    wish.current = { file: chosen && sourceOf(chosen, largest), answers: {} };
    setFileName(chosen?.name);
    setChecked(undefined);
    if (chosen) check();
  }

  function edited({ target }: Event) {
    const { name } = target as HTMLInputElement;
    if (!name) return;
    const answers = Object.entries(wish.current.answers).filter(([option]) => name !== "text" && option !== name);
    wish.current = { ...wish.current, answers: Object.fromEntries(answers) };
    setChecked(undefined);
  }

  const answer: OnAnswer = (option, choices) =>
    check({ answers: choices.reduce((given, choice) => withAnswer(given, { option }, choice), wish.current.answers) });
  const hasAnswers = Object.keys(wish.current.answers).length > 0;
  const offered = checked && !hasAnswers ? layoutsToOffer(checked.preview, layouts) : [];

  return (
    <form
      ref={form}
      class="stack"
      onInput={edited}
      onSubmit={(event) => event.preventDefault()}
      onDragOver={(event) => event.dataTransfer?.types.includes("Files") && event.preventDefault()}
      onDrop={(event) => {
        if (!event.dataTransfer?.files.length) return;
        event.preventDefault();
        take(event.dataTransfer.files[0]);
      }}
    >
      {!fileName && (
        <Field
          label={`Paste the ${wording.rows}`}
          name="text"
          hint={`${wording.columns} Cells copied from a spreadsheet work.`}
        >
          {(wiring) => <textarea {...wiring} rows={6} wrap="off" spellcheck={false} placeholder={wording.example} />}
        </Field>
      )}
      <FileChoice name={fileName} onChoose={take} />
      <ReaderFields kind={kind} asked={asked} />
      {hasSome && <Tick name="replace" label={wording.replace} />}
      <Failure error={action.error} />
      {offered.length > 0 && (
        <div class="row">
          <Button look="compact" onClick={() => check({ answers: { layout: { version: 1, tables: offered } } })}>
            Read it as last time
          </Button>
          <span class="small muted">You corrected a file with these columns before.</span>
        </div>
      )}
      {checked && <Preview preview={checked.preview} onAnswer={answer} />}
      <div class={checked ? "action-bar" : "row"}>
        <Button
          look="primary"
          off={action.busy}
          onClick={() =>
            checked && isReady && !action.error ? action.run(() => onSave(checked.request, checked.preview)) : check()
          }
        >
          {action.busy ? "Working…" : isReady && !action.error ? `Save these ${wording.rows}` : "Preview"}
        </Button>
        {hasAnswers && (
          <Button look="quiet" onClick={() => check({ answers: {} })}>
            Forget my corrections
          </Button>
        )}
      </div>
    </form>
  );
}

import { useState } from "preact/hooks";
import exampleItems from "../../../examples/term/projects.csv?raw";
import exampleAnswers from "../../../examples/term/responses.csv?raw";
import exampleLimits from "../../../examples/term/supervisors.csv?raw";
import { LIMITS } from "../../base/limits.ts";
import { countOf, peopleCount } from "../../messages/words.ts";
import { NO_LIMIT } from "../../problem/document.ts";
import type { ImportKind } from "../../round/imports/types.ts";
import { standingOf } from "../../round/people/details.ts";
import type { Lists } from "../../round/people/lists.ts";
import { Importer } from "../import/importer.tsx";
import { Acts } from "../parts/act.tsx";
import { Dialog } from "../parts/dialog.tsx";
import { Named, Panel } from "../parts/layout.tsx";
import { Button } from "../ui/button.tsx";
import { perform } from "./engine.ts";
import { answeredIn, NO_WORK, presentIn, type Work } from "./work.ts";

export interface WorkProps {
  work: Work;
  onWork: (work: Work) => void;
}

interface List {
  title: string;
  holds: (lists: Lists) => string | false;
  isRare?: true;
}

const some = (count: number, words: (count: number) => string) => count > 0 && words(count);
const counted = (noun: string) => (count: number) => countOf(count, noun);

/** A supervisor whom only the items name has no limit yet. */
function limitsIn({ plan: { groups } }: Lists): string | false {
  const unset = groups.filter(({ capacity }) => capacity === NO_LIMIT).length;
  if (unset === 0) return some(groups.length, counted("limit"));
  return `${countOf(groups.length - unset, "limit")}, and ${countOf(unset, "supervisor")} without one`;
}

const LISTS: Partial<Record<ImportKind, List>> = {
  preferences: { title: "Answers", holds: (lists) => some(answeredIn(lists).length, peopleCount) },
  items: { title: "Items and their seats", holds: ({ plan }) => some(plan.items.length, counted("item")) },
  groups: { title: "Supervisors’ limits", holds: limitsIn },
  roster: {
    title: "Everybody who was asked",
    holds: (lists) => some(presentIn(lists).length, peopleCount),
    isRare: true,
  },
  first: {
    title: "People with priority",
    holds: (lists) =>
      some(presentIn(lists).filter((person) => standingOf(person).priority !== undefined).length, peopleCount),
    isRare: true,
  },
  pins: { title: "Pins: who must get what", holds: ({ plan }) => some(plan.pins.length, counted("pin")), isRare: true },
  bans: { title: "Bans: who must not", holds: ({ plan }) => some(plan.bans.length, counted("ban")), isRare: true },
};

function ImportOf({ kind, work, onWork }: WorkProps & { kind: ImportKind }) {
  return (
    <Importer
      kind={kind}
      hasSome={Boolean(LISTS[kind]?.holds(work.lists))}
      layouts={work.lists.plan.layouts}
      largest={LIMITS.fileBytes}
      onPreview={async (request) => (await perform("importFile", { work, request })).preview}
      onSave={async (request) => onWork((await perform("importFile", { work, request })).work ?? work)}
    />
  );
}

async function example(): Promise<Work> {
  let work = NO_WORK;
  const texts = { groups: exampleLimits, items: exampleItems, preferences: exampleAnswers };
  for (const [kind, text] of Object.entries(texts) as [ImportKind, string][]) {
    work =
      (
        await perform("importFile", {
          work,
          request: { kind, source: { text }, options: kind === "preferences" ? { values: "ratings" } : {} },
        })
      ).work ?? work;
  }
  return work;
}

export function FirstFile(props: WorkProps) {
  return (
    <Panel
      title="Start with people’s answers"
      about="An export from a form, a spreadsheet of choices, or work that you saved here before."
      actions={<Acts acts={[["Try an example", async () => props.onWork(await example())]]} />}
    >
      <ImportOf kind="preferences" {...props} />
    </Panel>
  );
}

export function FilesPanel({ work, onWork }: WorkProps) {
  const [adding, setAdding] = useState<ImportKind>();
  const rows = (isRare?: true) => (
    <ul class="stack tight">
      {(Object.entries(LISTS) as [ImportKind, List][])
        .filter(([, list]) => list.isRare === isRare)
        .map(([kind, { title, holds }]) => (
          <li key={kind} class="row apart">
            <div>
              <Named name={title} detail={holds(work.lists) || "None"} />
            </div>
            <Button look="compact" icon="upload" label={`Add a file: ${title}`} onClick={() => setAdding(kind)}>
              Add a file
            </Button>
          </li>
        ))}
    </ul>
  );
  function take(changed: Work) {
    setAdding(undefined);
    onWork(changed);
  }
  return (
    <Panel title="Your lists" about="Add them in any order, and again if you correct one.">
      {rows()}
      <details>
        <summary>More lists</summary>
        {rows(true)}
      </details>
      {adding && (
        <Dialog title={LISTS[adding]?.title ?? ""} onClose={() => setAdding(undefined)}>
          <ImportOf kind={adding} work={work} onWork={take} />
        </Dialog>
      )}
    </Panel>
  );
}

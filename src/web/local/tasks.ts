// All that takes time, by the same functions as the server's. It runs in a worker.

import type { Progress } from "../../base/control.ts";
import { factFinder } from "../../explain/reasons/facts.ts";
import { recall } from "../../explain/recall.ts";
import { readProblem } from "../../formats/read-problem.ts";
import { writeResult } from "../../formats/write/result.ts";
import { writeJson } from "../../formats/write/table.ts";
import { expand, type ItemDocument } from "../../problem/document.ts";
import { htmlReport } from "../../report/html.ts";
import { recordOutcome, wordOutcome } from "../../round/answers/outcome.ts";
import { showItem } from "../../round/answers/shown-item.ts";
import { makeDraft } from "../../round/draft/make.ts";
import { toDocument } from "../../round/draft/snapshot.ts";
import { type DraftChoices, withChoices } from "../../round/draft/trial.ts";
import { importInto } from "../../round/imports/import.ts";
import { sourceOf } from "../../round/imports/pasted.ts";
import type { Import, ImportPreview } from "../../round/imports/types.ts";
import { contactsOf } from "../../round/people/contacts.ts";
import { settlePlan, underCurrentIds } from "../../round/plan.ts";
import type { Plan } from "../../round/state.ts";
import { RULE_CHOICES } from "../../rules/table.ts";
import { presentIn, type Solved, type Work } from "./work.ts";

interface Choosing {
  work: Work;
  choices: DraftChoices;
}

/** Moves outlast a corrected list: they follow corrected ids, and go only with their item. */
function upToDate({ work, choices }: Choosing): Choosing {
  const { plan, people } = work.lists;
  const items = new Set<string | null>([null, ...plan.items.map(({ id }) => id)]);
  const pins = underCurrentIds(choices.trial.pins, plan.items, people).filter(({ item }) => items.has(item));
  const previous = choices.previous && underCurrentIds(choices.previous, plan.items, people);
  return { work, choices: { ...choices, trial: { ...choices.trial, pins }, previous } };
}

function documentOf({ work: { lists, settings }, choices }: Choosing) {
  return withChoices(toDocument({ plan: lists.plan, people: presentIn(lists), settings }), choices);
}

const newKey = () => crypto.getRandomValues(new Uint32Array(3)).join("-");

/** A round keeps its own rule and seed. Here a problem file is saved work, and brings them with it. */
async function importFile({ work, request }: { work: Work; request: Import }) {
  const { preview, revision } = await importInto(work.lists, request, { now: new Date().toISOString(), newKey });
  const ignored = preview.reading.find(({ code }) => code === "settings-ignored");
  const saved = ignored && revision && (await readProblem(sourceOf(request))).document.settings;
  return {
    preview: { ...preview, reading: preview.reading.filter((note) => note !== ignored) } satisfies ImportPreview,
    work: revision && { lists: { plan: revision.plan, people: revision.people }, settings: saved || work.settings },
  };
}

export const TASKS = {
  rules: () => RULE_CHOICES,

  importFile,

  changePlan({ work, change }: { work: Work; change: Partial<Plan> }): Work {
    const { plan, people } = work.lists;
    return { ...work, lists: { people, plan: settlePlan(plan, { ...plan, ...change }, people).plan } };
  },

  async allocate(given: Choosing, onProgress: (progress: Progress) => void): Promise<Solved> {
    const choosing = upToDate(given);
    const document = documentOf(choosing);
    const { draft, result, comparison } = await makeDraft(document, { onProgress });
    return { choices: choosing.choices, document, draft, result, comparison };
  },

  explain({ document, result, person }: Pick<Solved, "document" | "result"> & { person: string }) {
    const facts = factFinder(recall(document, result))(person);
    const item = document.items.map(expand<ItemDocument>).find(({ id }) => id === facts.received?.item);
    return wordOutcome(recordOutcome(facts, item ? showItem(item) : null, result), "en");
  },

  table: ({
    work,
    document,
    result,
    format,
  }: Pick<Solved, "document" | "result"> & { work: Work; format: "xlsx" | "csv" }) =>
    writeResult(document, result, format, { contacts: contactsOf(work.lists.people) }),

  report: ({ document, result, comparison }: Pick<Solved, "document" | "result" | "comparison">) =>
    htmlReport(document, result, { comparison: comparison ?? false }),

  problemFile: (choosing: Choosing) => writeJson(documentOf(upToDate(choosing))),
};

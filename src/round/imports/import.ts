// An upload, from its bytes to what it would make of a round. Every face that imports calls `importInto`.
import { InputError } from "../../base/errors.ts";
import { ReadingLog } from "../../formats/reading-log.ts";
import type { Message } from "../../messages/catalogue.ts";
import { importIssue } from "../../messages/issues/imports.ts";
import { peopleLog } from "../../messages/log/people.ts";
import { importNote } from "../../messages/notes/imports.ts";
import { idOf } from "../changes.ts";
import type { Happening } from "../log.ts";
import { amended, type Lists, type Member, type Revision, type Stamps } from "../people/lists.ts";
import { changedIds, renameItems, renamePairs } from "../people/renaming.ts";
import { planUpdate, settlePlan } from "../plan.ts";
import type { Plan } from "../state.ts";
import { differences } from "./differences.ts";
import { regrouped } from "./groups.ts";
import { withLayouts } from "./layouts.ts";
import { sourceOf } from "./pasted.ts";
import { PROPOSERS } from "./propose.ts";
import type { Import, Importing, ImportPreview, Proposal } from "./types.ts";
import { warningsAfter } from "./warnings.ts";

export interface Imported {
  preview: ImportPreview;
  /** Absent while the preview has issues. */
  revision?: Revision;
}

/** Past this many, pins and bans share one entry in the log. */
const MOST_LOGGED = 1000;

const DOUBTS = new Set(["groups-unlimited", "taken-as-same", "items-renumbered", "pins-replaced", "names-kept"]);

function consequencesFor(before: readonly Member[], after: readonly Member[]): Message[] {
  const effects = {
    withdrawn: (was: Member, is: Member) => is.withdrawn > was.withdrawn,
    restored: (was: Member, is: Member) => is.withdrawn < was.withdrawn,
    replaced: (was: Member, is: Member) => was.statement !== null && is.statement !== was.statement,
  };
  return (["withdrawn", "restored", "replaced"] as const).flatMap((how) => {
    const people = after.filter((is, at) => at < before.length && effects[how](before[at], is)).map(idOf);
    return people.length > 0 ? importIssue("people-affected", { how, people }) : [];
  });
}

/** A person's new pin replaces their old one. */
function withPairs(plan: Plan, { pins = [], bans = [] }: Proposal["pairs"] = {}, log: ReadingLog): Plan {
  const repinned = new Map(pins.map(({ person, item }) => [person, item]));
  const people = plan.pins.flatMap(({ person, item }) => ((repinned.get(person) ?? item) === item ? [] : person));
  if (people.length > 0) log.note(importNote("pins-replaced", { people }));
  return {
    ...plan,
    pins: [...plan.pins.filter(({ person }) => !repinned.has(person)), ...pins],
    bans: [...plan.bans, ...bans],
  };
}

function settle(before: Lists, proposal: Proposal, request: Import, importing: Importing): Required<Imported> {
  const { kind } = request;
  const { log, replace } = importing;
  const { renamedItems = new Map<string, string>(), listed } = proposal;
  const followed = renameItems(before, renamedItems);
  const proposed = renamedItems.size > 0 ? followed.people : proposal.people;
  const people = proposed.map((person, at) =>
    replace && listed ? amended(person, { withdrawn: listed.has(at) ? 0 : 1 }) : person,
  );
  const personIds = changedIds(before.people, people);
  const carried = renamePairs(renamePairs(proposal.plan, "item", renamedItems), "person", personIds);
  const paired = withPairs(carried, proposal.pairs, log);
  const wanted =
    kind === "items" || kind === "groups"
      ? regrouped(before.plan, paired, log.shown().tables[0]?.layout.file, importing)
      : paired;
  log.throwIfFaulty();

  const base = renamePairs(followed.plan, "person", personIds);
  const settled = settlePlan(base, wanted, people);
  const layouts = Object.keys(importing.options).length > 0 ? log.shown().layout.tables : [];
  const after = { plan: withLayouts(settled.plan, layouts), people };
  const { counts, changes } = differences(kind, { before, followed, after }, renamedItems);
  const consequences = [...settled.consequences, ...consequencesFor(followed.people, people)];
  const entries: Happening[] = Array.from(renamedItems, ([from, to]) => ({
    kind: "round",
    ...peopleLog("item-id-corrected", { from, to }),
  }));
  if (people.some((person, at) => person !== followed.people[at])) {
    entries.push({
      kind: kind === "preferences" ? "answer" : "person",
      ...peopleLog("people-uploaded", { of: kind, ...counts }),
    });
  }
  const ofPlan = planUpdate(base, settled.plan, people).log ?? [];
  if (ofPlan.length <= MOST_LOGGED) entries.push(...ofPlan);
  else {
    const ofEntries = ofPlan.filter(({ person }) => person === undefined);
    entries.push(...ofEntries, {
      kind: "round",
      ...peopleLog("pairs-uploaded", { count: ofPlan.length - ofEntries.length }),
    });
  }
  const said = previewOf(log, proposal, warningsAfter(kind, after));
  return {
    preview: { ...said, counts, changes, consequences: consequences.map(({ message }) => message) },
    revision: { ...after, renamedItems, consequences, log: entries },
  };
}

function previewOf(log: ReadingLog, proposal?: Proposal, found: Message[] = []): ImportPreview {
  const reading = log.notes.filter(({ code }) => !DOUBTS.has(code));
  const warnings = [...log.notes.filter(({ code }) => DOUBTS.has(code)), ...found];
  return {
    issues: [],
    notes: [...reading, ...warnings].map(({ message }) => message),
    reading,
    warnings,
    consequences: [],
    table: proposal?.table ?? { columns: [], rows: [], total: 0 },
    counts: { added: 0, changed: 0, removed: 0 },
    changes: { entries: [], total: 0 },
    tables: log.shown().tables,
  };
}

export async function importInto(lists: Lists, request: Import, stamps: Stamps): Promise<Imported> {
  const { kind, options = {}, replace = false } = request;
  const importing = { options, replace, stamps, log: new ReadingLog() };
  const { log } = importing;
  const proposal = await log.attempt(() => PROPOSERS[kind](lists, sourceOf(request), importing));
  let { issues } = log;
  try {
    if (proposal && issues.length === 0) return settle(lists, proposal, request, importing);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    issues = [...error.issues];
  }
  return { preview: { ...previewOf(log, proposal), issues } };
}

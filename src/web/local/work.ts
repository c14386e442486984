// All that the page holds. It is plain data, which goes to the worker with each task.
import type { Comparison } from "../../explain/comparison.ts";
import type { ProblemDocument, Settings } from "../../problem/document.ts";
import type { DraftChoices } from "../../round/draft/trial.ts";
import type { Draft } from "../../round/draft/types.ts";
import type { Lists } from "../../round/people/lists.ts";
import type { Result } from "../../rules/types.ts";

export interface Work {
  lists: Lists;
  settings: Settings;
}

export const NO_WORK: Work = {
  lists: { plan: { items: [], groups: [], pins: [], bans: [] }, people: [] },
  settings: {},
};

export interface Solved {
  choices: DraftChoices;
  document: ProblemDocument;
  result: Result;
  comparison: Comparison | null;
  draft: Draft;
}

export interface NumberedDraft extends Solved {
  number: number;
  /** What it was made from, by which it is known to be outdated. */
  work: Work;
}

export const presentIn = ({ people }: Lists) => people.filter(({ withdrawn }) => !withdrawn);

export const answeredIn = (lists: Lists) => presentIn(lists).filter(({ statement }) => statement !== null);

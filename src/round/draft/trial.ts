import { type Assignment, expand, type PersonAndItem, type ProblemDocument } from "../../problem/document.ts";
import { asRead, versionOf } from "../../problem/validation/version.ts";
import type { Trial } from "./types.ts";

export const NO_TRIAL: Trial = { pins: [] };

/** All that sets one draft of a problem apart from another. */
export interface DraftChoices {
  trial: Trial;
  /** Seats from which as few people as possible are moved. */
  previous?: Assignment;
  /** With `previous`: passes freed seats on, with nobody worse off for it. */
  moveUp?: boolean;
}

export function withTrialPins(pins: readonly PersonAndItem[], trial: Assignment): PersonAndItem[] {
  const tried = new Map(trial.map(({ person, item }) => [person, item]));
  const added = [...tried].flatMap(([person, item]) => (item === null ? [] : { person, item }));
  return [...pins.filter(({ person }) => !tried.has(person)), ...added];
}

/** A trial that also gives this person this item, or with null no pin at all. `pins` are the round's own. */
export function tryPin(trial: Trial, pins: readonly PersonAndItem[], person: string, item: string | null): Trial {
  const others = trial.pins.filter((pin) => pin.person !== person);
  const standing = pins.find((pin) => pin.person === person)?.item ?? null;
  return { ...trial, pins: item === standing ? others : [...others, { person, item }] };
}

/** The problem that a draft solves. Every choice goes into it, which is why that file alone reproduces the draft. */
export function withChoices(given: ProblemDocument, { trial, previous, moveUp }: DraftChoices): ProblemDocument {
  const document = asRead(given);
  const present = new Set([...document.people, ...(document.roster ?? [])].map((entry) => expand(entry).id));
  const ofPresent = (list: Assignment) =>
    list.filter(({ person }) => present.has(person)).map(({ person, item }) => ({ person, item }));
  const { keep, ...settings } = document.settings ?? {};
  const moved = new Set(trial.pins.flatMap(({ person, item }) => (item === null ? [] : person)));
  const chosen = {
    ...document,
    pins: withTrialPins(document.pins ?? [], ofPresent(trial.pins)),
    settings: {
      ...settings,
      ...(trial.rule && { rule: trial.rule }),
      ...(trial.effort !== undefined && { effort: trial.effort }),
      ...(keep && { keep: keep.filter(({ person }) => !moved.has(person)) }),
      ...(previous && { previous: ofPresent(previous) }),
      ...(previous && moveUp && { moveUp }),
    },
  };
  return { ...chosen, version: versionOf(chosen) };
}

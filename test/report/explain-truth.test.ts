import { describe, expect, test } from "vitest";
import { createExplainer } from "../../src/explain/explain.ts";
import { LANGUAGES } from "../../src/messages/languages.ts";
import { LONG } from "../support/scale.ts";
import { laterSituations, SHAPES, situations, TERM_SHAPES } from "./situations.ts";

const SCORE_RULES = ["positional", "mean-intensity", "borda", "utilitarian"];
const ADMISSION = "you-wanted-more";

/** What is so of person i and an item a that they prefer, from the definitions. */
function factsAbout({ document, truth, result, x, before }, i, a) {
  const { people, items, pins = [], bans = [], groups = [] } = document;
  const own = x[i];
  const item = (id) => items.find((entry) => entry.id === id);
  const count = (y, id) => y.filter((held) => held === id).length;
  const isPinned = (j) => pins.some(({ person }) => person === people[j].id);
  const isKept = (j) => result.kept?.includes(people[j].id);
  const isAhead = (j) => (people[j].priority ?? Infinity) < (people[i].priority ?? Infinity);
  const isLevel = (j) => people[j].priority === people[i].priority;
  const isOpen =
    !item(a).openTo || item(a).openTo.some((tag) => people[i].tags.join().toLowerCase().includes(tag.toLowerCase()));
  const isBanned = (j, b) => bans.some((ban) => ban.person === people[j].id && ban.item === b);
  const holders = [...x.keys()].filter((j) => x[j] === a);
  const free = holders.filter((j) => !isPinned(j));
  const moved = x.with(i, a);
  const swappable = own === null ? [] : free.filter((j) => truth.isFeasible(moved.with(j, own)));
  const lead = (j) => truth.s(j, a, own) - truth.s(i, a, own);
  const stays = (y) => y.filter((held, j) => held !== null && held === before[j]).length;
  /** Allocations in which i takes j's seat, nobody else moves, and as many are placed. */
  const displacing = (j) =>
    [own, ...(own === null ? [] : items.map(({ id }) => id))]
      .filter((b) => b !== a)
      .map((b) => moved.with(j, b))
      .filter(truth.isFeasible);
  const scoreRules = result.rule === "efficient" ? ["borda", "mean-intensity"] : [result.rule];
  const loss = (rule, y) => truth.score(rule, x) - truth.score(rule, y);
  const holdersWith = (test) => free.filter((j) => displacing(j).some(test));
  const loses = (j, b) => truth.rank(j, b) < 0 || truth.rank(j, b) > truth.rank(j, a);
  const turn = (j) => result.order.indexOf(people[j].id);
  const hasEmptySeat = holders.length < item(a).capacity;
  const load = (id) => items.reduce((total, b) => total + (b.groups?.[id] ?? 0) * count(moved, b.id), 0);
  const keepsAllSeated = (y) => y[i] === a && x.every((held, j) => held === null || y[j] !== null);
  const left = count(moved, own);

  const obstacles = {
    "you-are-pinned": () => isPinned(i) && !isKept(i),
    "you-kept-seat": () => isKept(i),
    "not-eligible": () => !isOpen,
    barred: () => isBanned(i, a),
    "no-seats": () => item(a).capacity === 0,
    closed: () => holders.length === 0 && item(a).min > 1,
    "group-limit": () => hasEmptySeat && groups.some(({ id, capacity }) => load(id) > capacity + 1e-9),
    "own-minimum": () => hasEmptySeat && left < item(own).min && !(left === 0 && item(own).mayClose),
    "group-minimum": () =>
      hasEmptySeat && groups.some(({ id, min = 0 }) => item(own).groups?.[id] && load(id) < min - 1e-9),
    "free-seat": () => truth.isFeasible(moved),
  };
  // For each kind, the holders of whom it could truly be said.
  const rivals = {
    pinned: () => holders.filter((j) => isPinned(j) && !isKept(j)),
    "kept-seat": () => holders.filter(isKept),
    "earlier-tier": () => free.filter((j) => isAhead(j) && (result.order || loses(j, own))),
    "had-seat": () => free.filter((j) => own === null && before[j] !== null && before[i] === null),
    "moved-up": () => (result.movedUp ? free.filter((j) => displacing(j).some((y) => loses(j, y[j]))) : []),
    "no-seat-for-holder": () => (truth.feasible.some(keepsAllSeated) ? [] : free),
    "no-exchange": () => (own === null ? [] : free.filter((j) => !swappable.includes(j))),
    "wanted-more": () => swappable.filter((j) => lead(j) > 0),
    [ADMISSION]: () => swappable.filter((j) => lead(j) < 0 && truth.claim(j, a, own) < truth.claim(i, a, own)),
    points: () => holdersWith((y) => scoreRules.some((rule) => loss(rule, y) > 1e-9)).filter(isLevel),
    lottery: () =>
      holdersWith(
        (y) =>
          scoreRules.some((rule) => Math.abs(loss(rule, y)) < 1e-9) &&
          (before
            ? result.movedUp || stays(y) === stays(x)
            : result.rule !== "efficient" || truth.inversions(y) === truth.inversions(x)),
      ).filter(isLevel),
    tie: () => [...swappable.filter((j) => lead(j) === 0), ...(result.rule ? rivals.evenScores() : [])].filter(isLevel),
    evenScores: () => holdersWith((y) => scoreRules.some((rule) => Math.abs(loss(rule, y)) < 1e-9)),
    "fewest-moves": () => holdersWith((y) => stays(y) < stays(x)),
    priority: () =>
      ["random-priority", "top-trading-cycles"].includes(result.rule)
        ? free.filter((j) => turn(j) < turn(i) && isLevel(j))
        : [],
    draw: () => (result.shares ? free : []),
    "not-paired": () => (result.rule === "priority-swap" ? free : []),
    endowment: () => free.filter((j) => result.rule === "top-trading-cycles" && people[j].holds === a),
    traded: () => free.filter((j) => result.rule === "top-trading-cycles" && people[j].holds !== a),
    // A rule that reached its optimum always has a better reason than this.
    taken: () => (SCORE_RULES.includes(result.rule) || result.rule === "random-priority" ? [] : free),
  };
  return { obstacles, rivals, holders };
}

const isStated = (person) => Boolean(person.ratings || person.gaps);
const seen = new Set();

function checkReasons(situation, i, { item, reasons }) {
  const { obstacles, rivals, holders } = factsAbout(situation, i, item);
  const { people } = situation.document;
  const context = () => JSON.stringify({ ...situation, truth: undefined, i, item, reasons });
  const insist = (holds, what) => holds || expect.fail(`${what} in ${context()}`);
  const kinds = reasons.map(({ kind }) => kind);
  insist(reasons.length > 0, "no reason");
  for (const { kind, holders: count, basis, text } of reasons) {
    seen.add(kind);
    insist(kind in obstacles ? obstacles[kind]() : count >= 1 && count <= rivals[kind]().length, `false ${kind}`);
    insist(!/undefined|NaN|null|p\d|points|tier|Pareto|inversion|intensit/.test(text), "unfit words");
    if (!basis) continue;
    insist((basis.yours === "stated") === isStated(people[i]), "wrong basis");
    const possible = holders.map((j) => (isStated(people[j]) ? "stated" : "inferred"));
    insist(basis.theirs === "mixed" ? new Set(possible).size === 2 : possible.includes(basis.theirs), "wrong basis");
  }
  if (["you-are-pinned", "you-kept-seat", "not-eligible", "barred", "no-seats"].includes(kinds[0])) return;
  insist(kinds.includes("free-seat") === obstacles["free-seat"](), "a hidden free seat");
  if (kinds.includes("free-seat")) return;
  const admitted = reasons.find(({ kind }) => kind === ADMISSION)?.holders ?? 0;
  insist(admitted === rivals[ADMISSION]().length, "a missing admission");
  insist(
    reasons.reduce((total, reason) => total + (reason.holders ?? 0), 0) >= holders.length,
    "an unexplained holder",
  );
}

const translated = new Set();

/** Once for each mix of kinds, which keeps it quick. */
function checkTranslations({ given, document, result }, { person, missed }) {
  const texts = ({ outcome, missed, notes }) => [
    outcome,
    ...notes,
    ...missed.flatMap(({ reasons }) => reasons.map(({ text }) => text)),
  ];
  const kinds = `${result.rule} ${[...new Set(missed.flatMap(({ reasons }) => reasons.map(({ kind }) => kind)))].sort()}`;
  if (translated.has(kinds)) return;
  translated.add(kinds);
  const all = LANGUAGES.map((language) => texts(createExplainer(given ?? document, result, { language })(person)));
  for (const [at] of all[0].entries()) expect(new Set(all.map((each) => each[at])).size).toBe(LANGUAGES.length);
  expect(all.join()).not.toMatch(/undefined|NaN|null|\[object/);
}

describe("every reason is true by the definitions", () => {
  test.each([
    ...Object.entries(SHAPES).map(([name, features]) => [name, situations(features, 3)]),
    ...Object.entries(TERM_SHAPES).map(([name, features]) => [name, situations(features, 2)]),
    ["moving up and kept seats", laterSituations(SHAPES["nested groups"], 2)],
    ["moving up and kept seats, by tiers", laterSituations(TERM_SHAPES["two tiers and eligibility"], 2)],
  ])("with %s", async (_, all) => {
    for await (const situation of all) {
      const { document, truth, result, x } = situation;
      const explain = createExplainer(situation.given ?? document, result);
      for (const [i, { id }] of document.people.entries()) {
        const explanation = explain(id);
        const { missed, received } = explanation;
        checkTranslations(situation, explanation);
        const own = truth.rank(i, x[i]) < 0 ? Infinity : truth.rank(i, x[i]);
        const preferred = document.items
          .map((item) => item.id)
          .filter((a) => truth.rank(i, a) >= 0 && truth.rank(i, a) < own);
        expect(received?.item ?? null).toBe(x[i]);
        expect(missed.map(({ item }) => item).sort()).toEqual(preferred);
        for (const entry of missed) checkReasons(situation, i, entry);
      }
    }
  });

  test("and these problems reach all 29 kinds", LONG, () => {
    expect(seen.size).toBe(29);
  });
});

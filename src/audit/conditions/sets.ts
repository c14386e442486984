import { allSpans } from "../../intensity/gaps.ts";
import type { Gap, Span } from "../../intensity/types.ts";
import { ordinal } from "../../messages/words.ts";
import type { Person, Problem } from "../../problem/problem.ts";
import { type Condition, positionText } from "./domain.ts";

type TwoPeople = [string, string];

/** Two people whom no order can suit: they differ both ways on two gaps, or tie on one where they may not. */
interface Crossing {
  people: TwoPeople;
  gaps: { gap: Gap; positions: [string, string] }[];
}

/** The witness is the people, keenest first. */
type Ordering = Condition<{ order: string[] }, Crossing>;

/** The last three are defined only for a top-preference-coincident set. */
export interface SetConditions {
  people: string[];
  envyFree: Condition<{ items: string[] }, { people: TwoPeople; item: string }>;
  coincident: Condition<{ items: string[] }, { people: TwoPeople; choice: number; items: [string, string] }>;
  monotonic?: Ordering;
  strictlyMonotonic?: Ordering;
  homeoMonotonic?: Ordering;
}

function envyFree(set: readonly Person[]): SetConditions["envyFree"] {
  const claimed = new Map<string, string>();
  for (const { id, preference } of set) {
    const [item] = preference.items;
    const rival = claimed.get(item);
    if (rival !== undefined) {
      return { holds: false, because: `${rival} and ${id} both rank ${item} first.`, people: [rival, id], item };
    }
    claimed.set(item, id);
  }
  const items = [...claimed.keys()];
  return { holds: true, because: `Their best items are distinct: ${items.join(", ")}.`, items };
}

function coincident(set: readonly Person[]): SetConditions["coincident"] {
  const items = set[0].preference.items.slice(0, set.length);
  for (const { id, preference } of set) {
    const place = items.findIndex((item, at) => item !== preference.items[at]);
    if (place < 0) continue;
    const [a, b] = [items[place], preference.items[place]];
    const because = `The ${ordinal(place + 1)} choice of ${set[0].id} is ${a}, and that of ${id} is ${b}.`;
    return { holds: false, because, people: [set[0].id, id], choice: place + 1, items: [a, b] };
  }
  return { holds: true, because: `Each ranking begins ${items.join(", ")}.`, items };
}

const difference = (i: Person, j: Person, [p, q]: Span) => i.positions.position(p, q) - j.positions.position(p, q);

function crossing(problem: Problem, i: Person, j: Person, levels: readonly Span[]): Ordering {
  const gaps = levels.map(([p, q]): Crossing["gaps"][number] => ({
    gap: [i.preference.items[p], i.preference.items[q]],
    positions: [positionText(problem, i, p, q), positionText(problem, j, p, q)],
  }));
  const facts = gaps.map(({ gap, positions }) => `s(${gap.join(", ")}) is ${positions.join(" and ")}`);
  return { holds: false, because: `For ${i.id} and ${j.id}, ${facts.join(", but ")}.`, people: [i.id, j.id], gaps };
}

/** If any order suits every gap, the order by the first gap on which two people differ does. */
function ordering(problem: Problem, set: readonly Person[], gaps: readonly Span[], isStrict: boolean): Ordering {
  const deciding = (i: Person, j: Person) => gaps.find((gap) => difference(i, j, gap) !== 0);
  const sorted = set.toSorted((i, j) => difference(j, i, deciding(i, j) ?? [0, 0]));
  for (let place = 1; place < sorted.length; place++) {
    const [i, j] = [sorted[place - 1], sorted[place]];
    const reversed = gaps.find((gap) => difference(i, j, gap) < 0);
    if (reversed) return crossing(problem, i, j, [deciding(i, j) ?? reversed, reversed]);
    const tied = isStrict && gaps.find((gap) => difference(i, j, gap) === 0);
    if (tied) return crossing(problem, i, j, [tied]);
  }
  const order = sorted.map(({ id }) => id);
  return { holds: true, because: `In the order ${order.join(", ")}.`, order };
}

/** Definitions 8 and 9. A set's items follow from its people: their best ones, or as many of their top ones. */
export function setConditions(problem: Problem, set: readonly Person[]): SetConditions {
  const conditions = { people: set.map(({ id }) => id), envyFree: envyFree(set), coincident: coincident(set) };
  if (!conditions.coincident.holds) return conditions;
  const all = allSpans(set.length);
  const neighbouring = all.filter(([p, q]) => q === p + 1);
  return {
    ...conditions,
    monotonic: ordering(problem, set, neighbouring, false),
    strictlyMonotonic: ordering(problem, set, neighbouring, true),
    homeoMonotonic: ordering(problem, set, all, false),
  };
}

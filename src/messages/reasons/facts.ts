/** Ratings and a full order of gaps are stated. What is made of a ranking, with or without answers, is inferred. */
export type Basis = "stated" | "inferred";

export interface Bases {
  yours: Basis;
  theirs: Basis | "mixed";
}

/** The item that the person got. */
export interface Own {
  label: string;
  choice: number | null;
}

/** Some of the holders of an item that the person missed. */
export interface Holders {
  holders: number;
  /** All the item's holders. */
  total: number;
  /** Left out for a person without a seat. */
  own?: Own;
  /** Present when the reason compares how much people want the item. */
  basis?: Bases;
}

type Swappable = Holders & { own: Own };
type Nothing = Record<never, never>;

/** Why a person could not simply be given an item, whoever has it. */
interface ObstacleFacts {
  "you-are-pinned": { own: Own };
  /** They were seated before a second round. */
  "you-kept-seat": Nothing;
  /** `orSupervisor`: supervisors have declined people in this round. It does not say whom. */
  barred: { orSupervisor?: true };
  /** It is open only to tags that they lack. */
  "not-eligible": Nothing;
  "no-seats": Nothing;
  /** Nobody has it, and one person is below its minimum. */
  closed: { min: number };
  /** It has an empty seat, but one more person on it would break a group's limit. */
  "group-limit": Nothing;
  /** It has an empty seat, but the person's own item would fall below its minimum. */
  "own-minimum": { own: Own; min: number };
  /** It has an empty seat, but a group of the person's own item would fall below its minimum. */
  "group-minimum": { own: Own };
  /** Nothing stands in the way: the person could move there alone. */
  "free-seat": { stayed: boolean; wentToUnanswered: boolean };
}

/** Why some of an item's holders have it in place of the person. */
export interface HolderFacts {
  pinned: Holders;
  /** They were seated before a second round. */
  "kept-seat": Holders;
  /** However the others were rearranged, one of them would have lost their seat. */
  "no-seat-for-holder": Holders;
  /** They did not list the person's item, or may not have it. */
  "no-exchange": Swappable & { isEfficient: boolean };
  /** They are in an earlier tier. The sentence gives no count, since priority can tell of a disability. */
  "earlier-tier": Holders;
  "wanted-more": Swappable;
  /** The rule's scores are higher with them on it. */
  points: Holders & { measure: "ratings" | "places" | "steps" };
  /** The rule's scores are the same either way. */
  lottery: Holders;
  /** They want it just as much, and no lottery is known to have decided. */
  tie: Holders & { isByRule: boolean };
  /** After a late change, they had had a seat and the person had not. */
  "had-seat": Holders;
  /** Exchanging would have moved more people after a late change. */
  "fewest-moves": Holders;
  /** Freed seats were passed on, and they would have been worse off for an exchange. */
  "moved-up": Holders;
  /** They chose earlier. */
  priority: Holders & { isDrawn: boolean };
  /** The rule gave out chances. `share` is the person's, as a fraction, if it is worth telling. */
  draw: Holders & { share?: string; isPriced: boolean };
  /** The paper's mechanism did not pair them with the person. */
  "not-paired": Holders & { isDrawn: boolean };
  endowment: Holders;
  traded: Holders;
  /** They have it, and no more is known. */
  taken: Holders;
  /** An admission, beside any other reason: the person wants it, over their own item, more than they do. */
  "you-wanted-more": Swappable & { excuse?: "wasteful" | "unavoided" | "other-aim" };
}

export type ReasonFacts = ObstacleFacts & HolderFacts;

export interface OutcomeFacts {
  got: Own & { isJoint: boolean };
  placed: Own & { isJoint: boolean };
  kept: { label: string };
  "no-seat": Nothing;
  "nothing-listed": Nothing;
  unanswered: Nothing;
  "unanswered-leftover": { label: string };
  "unanswered-placed": { label: string };
}

/** How the allocation was made, and what was taken from the person's answers. */
export interface NoteFacts {
  "late-change": Nothing;
  "freed-seats": { youMoved: boolean };
  "second-round": { youKept: boolean };
  tiers: Nothing;
  /** A null label stands for no seat. */
  chances: { chances: { label: string | null; share: string }[] };
  "improved-draw": Nothing;
  source: { source: "ratings" | "gaps" | "answers" | "ranking" };
  /** The holders' side of every comparison, said once. */
  basis: Pick<Bases, "theirs">;
  "own-steps": Nothing;
}

export type Coded<Facts> = { [Code in keyof Facts]: { code: Code } & Facts[Code] }[keyof Facts];

export type Sentences<Facts> = { [Code in keyof Facts]: (facts: Facts[Code]) => string };

export interface ReasonWords {
  outcomes: Sentences<OutcomeFacts>;
  reasons: Sentences<ReasonFacts>;
  notes: Sentences<NoteFacts>;
  /** What a comparison of strengths rests on, by the person's side and then the holders'. */
  bases: Record<Basis, Record<Bases["theirs"], string>>;
  whyNot(label: string, choice: number): string;
  howDecided: string;
}

/** A fraction such as "1/3" as a person takes it in: exactly if it is simple, and never rounded to none or all. */
export function roundChance(share: string): { in: [bigint, bigint] } | { percent: number } | "tiny" | "certain" {
  const [numerator, denominator = 1n] = share.split("/").map(BigInt);
  if (numerator === denominator) return "certain";
  if (denominator <= 20n) return { in: [numerator, denominator] };
  const percent = Number((numerator * 200n + denominator) / (2n * denominator));
  return percent < 1 ? "tiny" : { percent: Math.min(percent, 99) };
}

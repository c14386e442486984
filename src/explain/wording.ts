import type { Preference } from "../intensity/types.ts";
import type { RuleName, SavedResult } from "../rules/types.ts";
import type { Basis, HolderKind } from "./explanation.ts";

/** Some of the holders of an item that a person missed. */
export interface HolderFacts {
  count: number;
  /** All the item's holders. */
  total: number;
  /** The label of the person's own item. */
  own?: string;
  result: SavedResult;
  /** Whether the priority order was the seed's lottery, and not one that the coordinator gave. */
  isOrderDrawn: boolean;
  /** The person's share of the item under probabilistic serial. */
  share?: string;
}

function subject({ count, total }: HolderFacts): string {
  if (total === 1) return "The person who has it";
  if (count === total) return `${total === 2 ? "Both" : `All ${total}`} people who have it`;
  return `${count === 1 ? "One" : count} of the ${total} people who have it`;
}

const object = (facts: HolderFacts) => subject(facts).replace(/^./, (letter) => letter.toLowerCase());
const was = ({ count }: HolderFacts) => (count === 1 ? "was" : "were");

function pointsSentence(facts: HolderFacts): string {
  const { own, result } = facts;
  const over = own === undefined ? "" : `, over ${own},`;
  if (result.rule === "utilitarian") {
    const compared = own === undefined ? "rated it higher" : `rated it further above ${own}`;
    return `${subject(facts)} ${compared} than you did, and this rule adds up the ratings.`;
  }
  const source =
    result.rule === "borda" ? "places on people's lists" : "how each item compares with the rest of a list";
  return `This rule gives points for ${source}. This item${over} earned more points for ${object(facts)} than for you.`;
}

function drawSentence({ share }: HolderFacts): string {
  if (share === undefined) {
    return "This rule shares out chances, starting from the top of everybody's list. The chances of this one all went to others.";
  }
  const [numerator, denominator = 1n] = share.split("/").map(BigInt);
  const percent = Number((numerator * 200n + denominator) / (2n * denominator));
  const chance =
    denominator <= 20n
      ? `${numerator} in ${denominator}`
      : percent < 1
        ? "under 1%"
        : `about ${Math.min(percent, 99)}%`;
  return `Your chance of it was ${chance}, and the draw went another way.`;
}

function admission(facts: HolderFacts): string {
  const { rule, intensityEfficient, changes } = facts.result;
  const fact = `You did want it, over ${facts.own}, more than ${object(facts)}.`;
  if (rule === undefined || changes) return fact;
  if (rule === "efficient") {
    return intensityEfficient === "yes"
      ? `${fact} But swapping you would have made the allocation wasteful: a further change could then have helped somebody and hurt nobody.`
      : `${fact} The rule tries to avoid that, but found no way of doing so for everybody.`;
  }
  return rule === "priority-swap" ? fact : `This rule does not go by who wants a swap more. ${fact}`;
}

export const HOLDER_SENTENCES: Record<HolderKind, (facts: HolderFacts) => string> = {
  pinned: (facts) => `${subject(facts)} ${was(facts)} placed there by the coordinator.`,
  "no-seat-for-holder": ({ own }) =>
    `Giving it to you would have left somebody else with no seat${own === undefined ? "" : " at all"}, however the others were moved.`,
  "no-exchange": (facts) => {
    const cost =
      facts.result.paretoEfficient === "yes"
        ? " Any other way of making room for you would have left somebody worse off."
        : "";
    return `${facts.own} was not an option for ${object(facts)}, so a swap with you would have left them with no seat.${cost}`;
  },
  "wanted-more": (facts) => `${subject(facts)} wanted it, over ${facts.own}, more than you did.`,
  points: pointsSentence,
  lottery: (facts) =>
    `You lost a lottery among equals: the rule found nothing to choose between you and ${object(facts)}.`,
  tie: (facts) =>
    facts.result.rule === undefined
      ? `${subject(facts)} wanted it, over ${facts.own}, exactly as much as you did.`
      : `${subject(facts)} had exactly as strong a claim to it as you. The rest of everybody's answers settled the tie or, where they could not, a lottery did.`,
  "fewest-moves": (facts) =>
    `After a late change as few people as possible were moved, and giving you the place of ${object(facts)} would have moved more.`,
  priority: (facts) =>
    `People chose in turn, in an order ${facts.isOrderDrawn ? "drawn by lottery" : "set by the coordinator"}. ${subject(facts)} came before you.`,
  draw: drawSentence,
  "not-paired": (facts) =>
    `Seats were first handed out by ${facts.isOrderDrawn ? "lottery" : "a set procedure"}, and one round of swaps followed. That round did not give you the place of ${object(facts)}.`,
  endowment: (facts) => `${subject(facts)} had it from the start, and nobody has to give up what they hold.`,
  traded: (facts) => `${subject(facts)} got it in an exchange that was settled before you could claim it.`,
  taken: (facts) => `${subject(facts)} ${was(facts)} given it ahead of you. Nothing in the answers says why.`,
  "you-wanted-more": admission,
};

/** What a comparison of strengths rests on, by the person's side and then the holders'. */
export const BASIS_SENTENCES: Record<Basis, Record<Basis | "mixed", string>> = {
  stated: {
    stated: "This rests on what you and they stated.",
    inferred: "You stated how much you care; for them we inferred it.",
    mixed: "You stated how much you care; for some of them we inferred it.",
  },
  inferred: {
    stated: "They stated how much they care; for you we inferred it.",
    inferred: "We inferred how much you and they care.",
    mixed: "We inferred how much you care, and how much some of them do.",
  },
};

/** The holders' side, said once for a whole explanation. */
export const BASIS_NOTES: Record<Basis | "mixed", string> = {
  stated: "The people with whom you are compared stated how much they care.",
  inferred: "We inferred how much the people with whom you are compared care.",
  mixed: "Some of the people with whom you are compared stated how much they care; for the others we inferred it.",
};

export const SOURCE_NOTES: Record<Preference["source"], string> = {
  ratings: "You stated how much you prefer one item to another, by your ratings.",
  gaps: "You stated how much you prefer one item to another, by putting the steps in your list in order of size.",
  answers:
    "You stated a ranking and answered questions about it. Whatever your answers left open about how much you care, we inferred.",
  ranking:
    "You stated only a ranking. How much you care is our inference: each step down your list counts as equally big.",
};

const PLACES_MOST = "The rule first places as many people as it can, then";

export const RULE_NOTES: Record<RuleName, string> = {
  efficient: `${PLACES_MOST} looks for an allocation in which nobody wants a swap more than the holder wants to keep their item.`,
  positional: `${PLACES_MOST} favours those who gain most over their last choice.`,
  "mean-intensity": `${PLACES_MOST} favours those who gain most over the rest of their list.`,
  borda: `${PLACES_MOST} puts people as high on their lists as it can, on average.`,
  utilitarian: `${PLACES_MOST} makes the total of their ratings as high as it can.`,
  "random-priority": "People took turns, and each got the best item on their list that was still to be had.",
  "priority-swap": "Seats were handed out by rankings alone, and then swapped once in favour of whoever cared more.",
  "probabilistic-serial": "Everybody got fair chances from their rankings alone, and one draw settled the result.",
  "top-trading-cycles": "People traded the items that they already held, and nobody ended up worse off.",
};

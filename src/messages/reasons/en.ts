import { capitalised, grammarOf, paragraph } from "../grammar.ts";
import { type Holders, type OutcomeFacts, type Own, type ReasonWords, roundChance } from "./facts.ts";

const { ordinal, percent, plural } = grammarOf("en");

/** A longer title, or one with punctuation of its own, would swallow the sentence around it. */
const FITS_IN_SENTENCE = /^[^,.:;?!]{1,24}$/;

function yours({ label, choice }: Own): string {
  if (FITS_IN_SENTENCE.test(label)) return label;
  return choice === null ? "the one you got" : `your ${ordinal(choice)} choice`;
}

function they({ holders, total }: Holders): string {
  if (total === 1) return "the person who has it";
  if (holders === total) return `${total === 2 ? "both" : `all ${total}`} people who have it`;
  return `${holders === 1 ? "one" : holders} of the ${total} people who have it`;
}

const They = (facts: Holders) => capitalised(they(facts));
const were = ({ holders }: Holders) => plural(holders, "was", "were");
const over = ({ own }: Holders) => (own ? `, over ${yours(own)},` : "");

function which({ choice, isJoint }: OutcomeFacts["got"]): string {
  return choice === null ? "which was not on your list" : `your ${isJoint ? "joint " : ""}${ordinal(choice)} choice`;
}

function chance(share: string): string {
  const rounded = roundChance(share);
  if (typeof rounded === "string") return rounded === "tiny" ? `under ${percent(1)}` : percent(100);
  return "in" in rounded ? rounded.in.join(" in ") : `about ${percent(rounded.percent)}`;
}

export const en: ReasonWords = {
  outcomes: {
    got: (facts) => `You got ${facts.label}, ${which(facts)}.`,
    placed: (facts) => `The coordinator placed you on ${facts.label}, ${which(facts)}.`,
    kept: ({ label }) => `You keep your seat on ${label}.`,
    "no-seat": () => "You did not get a seat.",
    "nothing-listed": () => "You did not get a seat, as you listed no item that you would accept.",
    unanswered: () => "We had no answer from you. You did not get a seat.",
    "unanswered-leftover": ({ label }) => `We had no answer from you. You got a seat that was left over, on ${label}.`,
    "unanswered-placed": ({ label }) => `We had no answer from you. The coordinator placed you on ${label}.`,
  },
  reasons: {
    "you-are-pinned": ({ own }) => `The coordinator placed you on ${yours(own)}, so your list was not used.`,
    "you-kept-seat": () => "You already had a seat, and the second round moved nobody who had one.",
    barred: ({ orSupervisor }) =>
      orSupervisor ? "The coordinator or its supervisor barred you from it." : "The coordinator barred you from it.",
    "not-eligible": () => "It is open only to some people, such as those on one programme, and you are not among them.",
    "no-seats": () => "It had no seats for anybody.",
    closed: ({ min }) => `It was closed: it can run only with at least ${min} people, and was given none.`,
    "group-limit": () => "Its supervisor or group was at their limit, and could not take one more person on it.",
    "own-minimum": ({ own, min }) => `Without you, ${yours(own)} would have fallen below its minimum of ${min}.`,
    "group-minimum": ({ own }) =>
      `Without you, the supervisor or group of ${yours(own)} would have had fewer people than they must take.`,
    "free-seat": ({ stayed, wentToUnanswered }) =>
      paragraph(
        "It had a free seat that you could have taken.",
        stayed && "You were left where you were because, after a late change, as few people as possible were moved.",
        wentToUnanswered && "What was left of it then went to those who did not answer.",
        "You can ask the coordinator for it.",
      ),
    pinned: (facts) => `${They(facts)} ${were(facts)} placed there by the coordinator.`,
    "kept-seat": (facts) => `${They(facts)} got it in an earlier round, and nobody who had a seat was moved.`,
    "no-seat-for-holder": ({ own }) =>
      `Giving it to you would have left somebody else with no seat${own ? " at all" : ""}, however the others were moved.`,
    "no-exchange": (facts) =>
      paragraph(
        `${yours(facts.own).replace(/^(your|the) /, capitalised)} was not an option for ${they(facts)}, so a swap with you would have left them with no seat.`,
        facts.isEfficient && "Any other way of making room for you would have left somebody worse off.",
      ),
    "earlier-tier": () =>
      "Priority decided: the coordinator set an order of priority, and those ahead are served first.",
    "wanted-more": (facts) => `${They(facts)} wanted it${over(facts)} more than you did.`,
    points: (facts) =>
      facts.measure === "ratings"
        ? `${They(facts)} rated it ${facts.own ? `further above ${yours(facts.own)}` : "higher"} than you did, and this rule adds up the ratings.`
        : `This rule goes by ${facts.measure === "places" ? "places on people's lists" : "how each item compares with the rest of a list"}. By that measure it was worth more${over(facts)} to ${they(facts)} than to you.`,
    lottery: (facts) =>
      `You lost a lottery among equals: the rule found nothing to choose between you and ${they(facts)}.`,
    tie: (facts) =>
      facts.isByRule
        ? `${They(facts)} had exactly as strong a claim to it as you. The rest of everybody's answers settled the tie or, where they could not, a lottery did.`
        : `${They(facts)} wanted it${over(facts)} exactly as much as you did.`,
    "had-seat": () => "After a late change, those who already had a seat were the first to get one.",
    "fewest-moves": (facts) =>
      `After a late change as few people as possible were moved, and giving you the place of ${they(facts)} would have moved more.`,
    "moved-up": (facts) =>
      `Freed seats were passed on only where nobody lost by it, and ${they(facts)} would have lost by giving way to you.`,
    priority: (facts) =>
      `People chose in turn, in an order ${facts.isDrawn ? "drawn by lottery" : "set by the coordinator"}. ${They(facts)} came before you.`,
    draw({ share, isPriced }) {
      if (share !== undefined) return `Your chance of it was ${chance(share)}, and the draw went another way.`;
      return isPriced
        ? "You had little or no chance of it in the draw. Going by your answers, your budget did more for you when spent on other choices."
        : "This rule shares out chances, starting from the top of everybody's list. The chances of this one all went to others.";
    },
    "not-paired": (facts) =>
      `Seats were first handed out by ${facts.isDrawn ? "lottery" : "a set procedure"}, and one round of swaps followed. That round did not give you the place of ${they(facts)}.`,
    endowment: (facts) => `${They(facts)} had it from the start, and nobody has to give up what they hold.`,
    traded: (facts) => `${They(facts)} got it in an exchange that was settled before you could claim it.`,
    taken: (facts) => `${They(facts)} ${were(facts)} given it ahead of you. Nothing in the answers says why.`,
    "you-wanted-more": (facts) =>
      paragraph(
        facts.excuse === "other-aim" && "This rule does not go by who wants a swap more.",
        `You did want it${over(facts)} more than ${they(facts)}.`,
        facts.excuse === "wasteful" &&
          "But swapping you would have made the allocation wasteful: a further change could then have helped somebody and hurt nobody.",
        facts.excuse === "unavoided" && "The rule tries to avoid that, but found no way of doing so for everybody.",
      ),
  },
  notes: {
    "late-change": () =>
      "This allocation follows a late change, and moves as few people as it can from the earlier one.",
    "freed-seats": ({ youMoved }) =>
      paragraph(
        "After a late change, freed seats were passed on to people who preferred them, with nobody worse off for it.",
        youMoved && "You moved up in this way.",
      ),
    "second-round": ({ youKept }) =>
      youKept
        ? "You got your seat in an earlier round, and kept it."
        : "This was a second round: those who had a seat kept it, and the others shared what was left.",
    tiers: () => "The coordinator gave some people priority over others. Nobody is told anybody else's.",
    chances: ({ chances }) =>
      `Your chances in the draw were: ${chances.map(({ label, share }) => `${label ?? "no seat"} (${chance(share)})`).join("; ")}.`,
    "improved-draw": () => "After the draw, people were moved only where somebody gained and nobody lost.",
    source: ({ source }) =>
      ({
        ratings: "You stated how much you prefer one item to another, by your ratings.",
        gaps: "You stated how much you prefer one item to another, by putting the steps in your list in order of size.",
        answers:
          "You stated a ranking and answered questions about it. Whatever your answers left open about how much you care, we inferred.",
        ranking:
          "You stated only a ranking. How much you care is our inference: each step down your list counts as equally big.",
      })[source],
    basis: ({ theirs }) =>
      ({
        stated: "The people with whom you are compared stated how much they care.",
        inferred: "We inferred how much the people with whom you are compared care.",
        mixed:
          "Some of the people with whom you are compared stated how much they care; for the others we inferred it.",
      })[theirs],
    "own-steps": () =>
      "How much somebody wants one item over another is judged by how big that step is among the steps in their own list.",
  },
  bases: {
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
  },
  whyNot: (label, choice) => `Why not ${label}, your ${ordinal(choice)} choice?`,
  howDecided: "How it was decided",
};

// What a question's wording says of whether low or high numbers are best.
import { fold } from "../names.ts";

export type Direction = "ranks" | "ratings";

/** "Very" and "most" strengthen a bad word as readily as a good one. */
const STRONGLY = "(?:very|extremely|highly)";
const BAD = "(?:un|dis|bad|poor|low|little|boring|hate|awful)";
const BEST = `(?:best|most(?! ${BAD})|top|first|1st|high(?!ly)|favou?rite|love|excellent|${STRONGLY} (?:keen|interest|good|high|much|happy|likely|excit|prefer|strong|desir)|\
beste|liebste|hochste|meilleur|prefere|mejor|sehr gern)`;
const WORST = `(?:worst|least|last|low|not|no\\b(?! prob)|bottom|hate|dislike|uninterest|poor|(?:${STRONGLY}|most) ${BAD}|\
schlecht|gar nicht|pire|moins|pas du tout|peor)`;
/** As in "1 is the one you want most". */
const THE_ONE = "(?:(?:[a-z]+ ){1,3}you(?:'d)? (?:[a-z]+ ){0,3})?";
const MEANS = `(?: ?[=:(-] ?| (?:is|being|for|as|means|ist|est|es) )(?:the |your |my |am |le |la |el )?${THE_ONE}`;
const LOW = "(?:(?<![\\d.,])[01]|\\blow(?:er|est)?)";
const HIGH = "(?:(?<![\\d.,])(?:[2-9]|[1-9]\\d+)|\\bhigh(?:er|est)?)";
const GETS = "(?:best|favou?rite|(?:first|1st|top) choice|most preferred) (?:gets|=|as|with|should get) (?:an? )?";
const GOES_TO = " (?:points? )?(?:to|for) (?:your|the) (?:best|favou?rite|first|top|most)";
const isBest = (end: string) =>
  `${end}${MEANS}(?:${BEST}|better)|${GETS}${end}\\b|(?:give|assign|put) (?:an? )?${end}${GOES_TO}`;
const SAYS_RANKS = new RegExp(`${isBest(LOW)}|${HIGH}${MEANS}${WORST}`);
const SAYS_RATINGS = new RegExp(`${isBest(HIGH)}|${LOW}${MEANS}${WORST}`);
const ANY_KEY =
  /\d ?[=＝]|\d (?:is|being|means) |\d \([^)]+\) to \d|\b(?:high|low|bigg|larg|small)er (?:the|is|means|numbers?|values?)\b/;
const WORST_FIRST =
  /\b(?:worst|least|lowest)\b[a-z ]{0,25} to (?:the |your )?(?:best|most|highest)\b|\b(?:worst|least \w+) (?:first|on top|at the top)/;
const NAMES_RANKS = /\b(?:rank(?:s|ing)?|rang(?:folge)?|reihenfolge|classez|classement|pref(?:erence)? order)\b/;
const NAMES_RATINGS =
  /\b(?:ratings?|scores?|points|stars|utility|punkt[ey]|punt(?:en|i|os)|pontos|poang|puan|pisteet)\b|балл|点数|得点|점수/;

function oneOf(ranks: RegExp, ratings: RegExp, question: string): Direction | undefined {
  if (question === "") return undefined;
  const text = fold(question).replaceAll("_", " ");
  return ranks.test(text) === ratings.test(text) ? undefined : ranks.test(text) ? "ranks" : "ratings";
}

/** The direction that a key such as "1 = best" gives. */
export function directionKeyed(question: string): Direction | undefined {
  return oneOf(SAYS_RANKS, SAYS_RATINGS, question);
}

/** The direction by a key, or else by a word such as "rank" or "score". */
export function directionIn(question: string): Direction | undefined {
  return directionKeyed(question) ?? oneOf(NAMES_RANKS, NAMES_RATINGS, question);
}

/** Whether it asks for an order that starts with the worst. */
export function runsWorstFirst(question: string): boolean {
  const text = fold(question);
  return WORST_FIRST.test(text) && !SAYS_RANKS.test(text) && !/\b(?:best|most|highest)\b[a-z ]{0,25} to /.test(text);
}

const WORTH =
  /^(\d+) ?(?:points?|pts?|punkte?|punt(?:os?|i|en)?|pontos?|poang|pistetta|piste|stars?|sterne?|etoiles?)$/;
const WORST_TIER = /\b(?:low(?:est)?|worst|bronze|niedrig\w*|faible|basse?|baj[ao])\b/;
const BEST_TIER = /\b(?:high(?:est)?|best|top|gold|hoch|hohe|haute?|alt[ao])\b/;

/** Whether the headers of choices climb from the worst, as "1 point, 2 points", "*, **" and "Low, High" do. */
export function climbs(titles: readonly string[]): boolean {
  if (titles.length < 2) return false;
  const [first, last] = [titles[0], titles[titles.length - 1]].map(fold);
  const worth = (title: string) => (/^[*★⭐+]+$/u.test(title) ? title.length : Number(WORTH.exec(title)?.[1]));
  return (
    worth(first) < worth(last) ||
    (WORST_TIER.test(first) && !BEST_TIER.test(first) && BEST_TIER.test(last) && !WORST_TIER.test(last))
  );
}

/** Whether it says something of the direction that cannot be relied on: a key in unknown or clashing words, or "worst to best". */
export function hasDoubtfulKey(question: string): boolean {
  if (question === "" || directionKeyed(question)) return false;
  const text = fold(question);
  return ANY_KEY.test(text) || SAYS_RANKS.test(text) || runsWorstFirst(question);
}

/** "Rank each from 1 to 5" is as often said of a scale on which high is best. */
export function asksForEach(question: string): boolean {
  return /\b(?:each|scale)\b/i.test(question);
}

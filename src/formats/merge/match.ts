// Who is who: rule-based record linkage, one to one, with a clerical-review band (after Fellegi and Sunter, 1969).
// Each pair is a link, a non-link, or a question for the user. Nothing here depends on the order of rows.
import { groupBy } from "../../base/collections.ts";
import { identityNote } from "../../messages/notes/identity.ts";
import type { ReadingLog } from "../reading-log.ts";
import { askWho, type Decisions, decisionsIn } from "./decisions.ts";
import { compare, type Described, keysOf, type Likeness, traitsOf } from "./traits.ts";
import { agreementsIn, type Circumstances, isStrained, judge, type Link, weightOf } from "./verdict.ts";

export interface Matching {
  kind: "person" | "item";
  file?: string;
  /** The user's answers to earlier questions. */
  decisions?: Decisions;
  /** Whether the rows are meant to be everybody. */
  isWhole?: boolean;
  /** Whether a known entry comes from the same kind of file as the rows, and so should be spelt as they are. */
  isOfSameKind?(known: number): boolean;
  /** Whether no answer is a known entry's, or names it. */
  isUnanswered?(known: number): boolean;
}

/** A key that more share is a placeholder, and tells nobody apart. */
const MOST_SHARING = 20;

const keepsNumber = ({ number }: Likeness) => number === "agrees";

function linksOf(rows: readonly Described[], known: readonly Described[], matching: Matching): Link[][] {
  const { kind, isUnanswered = () => false } = matching;
  const theirs = traitsOf(known, kind);
  const byId = new Map(known.map(({ id }, index) => [id, index]));
  const byKey = new Map<string, number[]>();
  theirs.forEach((traits, index) => {
    for (const key of keysOf(traits)) {
      const sharing = byKey.get(key);
      if (sharing) sharing.push(index);
      else byKey.set(key, [index]);
    }
  });
  return traitsOf(rows, kind).map((traits, row) => {
    const namesake = byId.get(rows[row].id);
    const sharing = keysOf(traits).map((key) => byKey.get(key) ?? []);
    const candidates = new Set(sharing.filter(({ length }) => length <= MOST_SHARING).flat());
    if (namesake !== undefined) candidates.add(namesake);
    return Array.from(candidates, (index): Link => {
      const likeness = compare(traits, theirs[index]);
      const weight = weightOf(likeness, index === namesake);
      const hasSameId = index === namesake && !keepsNumber(likeness);
      return { row, known: index, ...likeness, weight, hasSameId, isUnanswered: isUnanswered(index) };
    })
      .filter(({ weight }) => weight > 0)
      .sort((a, b) => b.weight - a.weight || Number(keepsNumber(b)) - Number(keepsNumber(a)));
  });
}

const ID_HEADER = /(?:^|[^a-z])id\b|code|item|person|student|matri|user/i;

function claimsIds(kind: Matching["kind"], { tables }: ReadingLog): boolean {
  const columns = tables.get(kind === "item" ? "items" : "roster")?.layout.columns ?? [];
  return ID_HEADER.test(columns.find(({ role }) => role === "id")?.header ?? "");
}

/** Whether something that speaks for the second link speaks against the first, and is not outweighed. */
function contests(link: Link, rival: Link): boolean {
  if (rival.weight >= link.weight) return true;
  const [own, others] = [agreementsIn(link), agreementsIn(rival)];
  const isAgainst = (trait: (typeof own)[number]) => link[trait] === "differs" || trait === "code";
  return others.some((trait) => !own.includes(trait) && isAgainst(trait) && (trait === "code" || own.length < 2));
}

/** For each row, the index of the known entry that it is, if any. A row that could be read in two ways is a fault. */
export function match(
  rows: readonly Described[],
  known: readonly Described[],
  matching: Matching,
  log: ReadingLog,
): (number | undefined)[] {
  const matches: (number | undefined)[] = rows.map(() => undefined);
  if (known.length === 0) return matches;
  const { kind, file, isOfSameKind = () => false } = matching;
  const links = linksOf(rows, known, matching);
  const claims = groupBy(links.flat(), (link) => link.known);
  const [settled, taken] = [new Set<number>(), new Set<number>()];
  const settle = (row: number, index?: number) => {
    settled.add(row);
    if (index === undefined || taken.has(index)) return;
    matches[row] = index;
    taken.add(index);
  };
  const isOpen = (link: Link) => !settled.has(link.row) && !taken.has(link.known);

  const decided = decisionsIn(matching.decisions, kind);
  const indexOf = new Map(decided.size > 0 ? known.map(({ id }, index) => [id, index]) : []);
  rows.forEach(({ id }, row) => {
    const target = decided.get(id);
    if (target === "" || indexOf.has(target ?? "")) settle(row, indexOf.get(target ?? ""));
  });

  const proved = links.flatMap(([best]) => (best && agreementsIn(best).length > 0 ? best : []));
  const circumstances: Circumstances = {
    isWhole: matching.isWhole || (proved.length > 1 && 2 * proved.length > known.length),
    isRenumbered: proved.some(({ number }) => number === "differs"),
    isInStep: proved.some(keepsNumber),
    sharesCodes: proved.some(({ code }) => code === "agrees"),
    claimsIds: claimsIds(kind, log),
  };
  const verdictOn = (link: Link) => judge(link, circumstances, isOfSameKind(link.known));
  // Namesakes who are all still under their own numbers have no claim on each other's rows.
  const inPlace = circumstances.isRenumbered ? [] : proved.filter(keepsNumber);
  const [rowsInPlace, knownInPlace] = [
    new Set(inPlace.map(({ row }) => row)),
    new Set(inPlace.map(({ known }) => known)),
  ];
  const isIdle = (link: Link) => !keepsNumber(link) && rowsInPlace.has(link.row) && knownInPlace.has(link.known);
  const rivalsOf = (link: Link) =>
    [...links[link.row], ...(claims.get(link.known) ?? [])]
      .filter((rival) => rival !== link && isOpen(rival) && !isIdle(rival))
      .filter((rival) => agreementsIn(rival).length > 0 || verdictOn(rival) !== "other");

  // Each pass takes the links that nothing contests, which may leave others uncontested in the next.
  const assumed: Link[] = [];
  for (let open = links; open.length > 0; ) {
    const sure = open
      .flatMap((own) => own.find(isOpen) ?? [])
      .filter((link) => verdictOn(link) === "same" && !rivalsOf(link).some((rival) => contests(link, rival)));
    for (const link of sure) {
      settle(link.row, link.known);
      if (isStrained(link)) assumed.push(link);
    }
    open = sure.length > 0 ? open.filter((own) => own.some(isOpen)) : [];
  }

  const shown = ({ id, name, email }: Described) => ({ id, ...(name && { name }), ...(email && { email }) });
  links.forEach((own, row) => {
    const open = own.filter(isOpen);
    if (open.every((link) => verdictOn(link) === "other")) return;
    const candidates = open.map((link) => ({ ...shown(known[link.known]), agrees: agreementsIn(link) }));
    log.fault(askWho({ file, row: rows[row].row, kind, entry: shown(rows[row]), candidates }));
  });
  if (assumed.length > 0) {
    const pairs = assumed.slice(0, 3).map((link) => ({ entry: shown(rows[link.row]), as: shown(known[link.known]) }));
    log.note(identityNote("taken-as-same", { pairs, count: assumed.length }));
  }
  return matches;
}

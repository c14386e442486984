// A choice's cell may name several items that are equally good, with any sign or small word between them.
import { groupBy } from "../../../base/collections.ts";
import { doubt } from "../../../messages/issues/doubts.ts";
import type { Mentions } from "../../extract/preferences/mentions.ts";
import type { TableLayout } from "../../layout/types.ts";
import { looseKey } from "../../names.ts";
import { giveUp } from "../../reading-log.ts";
import { placeOf } from "../../tables/table.ts";
import { splitTied } from "../../words/lists.ts";
import type { Form } from "../preferences/form.ts";

const SIGNS = /[;|\n、，,/=&+~]|(?<= )\p{Ll}{1,5}(?= )/gu;
/** Unlike "and", these seldom stand in an item's name. */
const OR = /^(?:or|oder|ou|o|of|eller|tai|lub|albo|nebo|vagy|veya|или)$/;

/** Whether somebody lists one of these names together with a piece of it, as nobody would a tie. */
function isListedWithPiece({ names, named, starts }: Mentions, pieces: ReadonlyMap<number, string[]>): boolean {
  return starts.slice(1).some((end, person) => {
    const own = named.slice(starts[person], end);
    return own.some((name) =>
      pieces.get(name)?.some((piece) => own.some((other) => looseKey(names[other].text) === piece)),
    );
  });
}

/** Asks about a sign that joins names which also stand alone. */
export function checkTies(mentions: Mentions, { meanings = [] }: TableLayout, { table, catalogue }: Form): void {
  const { names, named } = mentions;
  const isSaid = (cell: string) => meanings.some((meaning) => meaning.cell === cell);
  let alone: Set<string> | undefined;
  const isItem = (name: string) => {
    alone ??= new Set(names.map(({ text }) => looseKey(text)));
    return catalogue ? catalogue.find(name) !== undefined : alone.has(looseKey(name));
  };
  const joined = names.flatMap(({ text }, at) => {
    if (text.length > 1000 || catalogue?.find(text) || isSaid(text)) return [];
    const joins = (sign: string) => splitTied(text, sign).length > 1 && splitTied(text, sign).every(isItem);
    const sign = [...new Set(text.match(SIGNS))].find((each) => !isSaid(each) && joins(each));
    return sign ? [{ at, sign, parts: splitTied(text, sign) }] : [];
  });
  for (const [sign, all] of groupBy(joined, (each) => each.sign)) {
    const [{ at, parts }] = all;
    const isRare = (!/\p{L}/u.test(sign) || OR.test(sign)) && named.filter((name) => name === at).length < 3;
    const pieces = new Map(all.map((each) => [each.at, each.parts.map(looseKey)]));
    if (!catalogue && ((all.length === 1 && !isRare) || isListedWithPiece(mentions, pieces))) continue;
    const { text, line, column } = names[at];
    const whole = catalogue ? [] : [all.length > 1 ? `${sign}=itself` : `${text}=itself`];
    const answers = {
      choices: [`${sign}=tie`, ...parts.map((part) => `${text}=${part}`), ...whole],
      labels: ["all, as equally good", ...parts, ...whole.map(() => "an item of its own")],
    };
    giveUp(doubt("several-in-one", { ...placeOf(table, line, column), cell: text, option: "means", ...answers }));
  }
}

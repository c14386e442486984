import { layoutIssue } from "../../messages/issues/layout.ts";
import type { ReadOptions } from "../options.ts";
import { giveUp } from "../reading-log.ts";
import type { Meaning, TableLayout } from "./types.ts";

const TIE = /^(.{1,5})=tie$/s;

/** The signs that the user has said join tied items, as "/=tie" does. */
export function givenTies({ means }: ReadOptions, saved: TableLayout | undefined): string[] {
  return [...new Set([...(saved?.tiedBy ?? []), ...[means ?? []].flat().flatMap((said) => TIE.exec(said)?.[1] ?? [])])];
}

/** What the user has said that cells stand for. Next term's items are others, so a saved spelling of one is dropped. */
export function givenMeanings({ means }: ReadOptions, saved: TableLayout | undefined, file: string): Meaning[] {
  const kept =
    saved?.meanings?.filter(({ cell, item, evidence }) => evidence === "given" && (item ?? cell) === cell) ?? [];
  const said = [means ?? []]
    .flat()
    .filter((statement) => !TIE.test(statement))
    .map((statement): Meaning => {
      const [, cell, sense] = /^(.+)=(nothing|itself)$/s.exec(statement) ?? /^(.+?)=(.+)$/s.exec(statement) ?? [];
      if (!cell) giveUp(layoutIssue("bad-meaning", { file, statement: String(statement) }));
      return { cell, item: sense === "nothing" ? null : sense === "itself" ? cell : sense, evidence: "given" };
    });
  return [...new Map([...kept, ...said].map((meaning) => [meaning.cell, meaning])).values()];
}

import { identityIssue } from "../../messages/issues/identity.ts";
import type { PersonAndItem } from "../../problem/document.ts";
import type { PairRecords } from "../extract/records.ts";
import type { ReadingLog } from "../reading-log.ts";
import { itemFinder, personFinder } from "./finders.ts";
import type { Described } from "./traits.ts";

/** Pins or bans under the ids of those whom they name. */
export function pairsAmong(
  { file, records }: PairRecords,
  known: Record<"person" | "item", readonly Described[]>,
  log: ReadingLog,
): PersonAndItem[] {
  const [personIn, itemIn] = (["person", "item"] as const).map((kind) => {
    const finder = (kind === "person" ? personFinder : itemFinder)(known[kind]);
    const byNumber = new Map(known[kind].map(({ id, number }) => [number, id]));
    return (name: string, row?: number) => {
      const id = finder.find(name);
      const renumbered = byNumber.get(name) ?? id;
      if (id === undefined) log.fault({ file, row, ...finder.unknown(kind, name) });
      else if (renumbered !== id)
        log.fault(identityIssue("ambiguous-number", { file, row, number: name, ids: [id, renumbered as string] }));
      return id;
    };
  });
  return records.flatMap(({ row, ...named }) => {
    const [person, item] = [personIn(named.person, row), itemIn(named.item, row)];
    return person === undefined || item === undefined ? [] : [{ person, item }];
  });
}

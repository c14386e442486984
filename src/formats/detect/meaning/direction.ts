// Whether low or high numbers are best.
import { allDistinct, mostly } from "../../../base/collections.ts";
import { cellIssue } from "../../../messages/issues/cells.ts";
import { cellNote } from "../../../messages/notes/cells.ts";
import type { Marks, Seen } from "../../extract/preferences/marks.ts";
import type { ReadOptions } from "../../options.ts";
import { giveUp, type ReadingLog } from "../../reading-log.ts";
import { asksForEach, type Direction, directionIn, directionKeyed, hasDoubtfulKey } from "../../words/direction.ts";
import { areRanks } from "../../words/ordinals.ts";
import { asksForOrder } from "../../words/wording.ts";
import type { Form } from "../preferences/form.ts";

export interface DirectionClues {
  question: string;
  /** How high a rank could be. */
  itemCount: number;
  seen: Seen;
  /** Whether the rows are whole ranks with the columns that were left out. */
  isWholeWithOthers?: boolean;
  /** Whether each person's rows run 3, 2, 1, as points do when the best stands first. */
  countsDown?: boolean;
}

/** As the cells, the user, the header or a saved layout says, or else by asking. */
export function findDirection(
  all: readonly Marks[],
  clues: DirectionClues,
  form: Form,
  { values }: ReadOptions,
  log: ReadingLog,
): Direction {
  const { itemCount, seen } = clues;
  const labelled = Array.from(seen.labelled, ([label, number]) => `${number} = ${label}`).join(", ");
  // The key to the numbers may stand in a title or a footnote.
  const legend = form.table.margins?.filter(
    (text) => text.length < 500 && (directionKeyed(text) || /\b\d{1,3} ?[=＝] ?\p{L}/u.test(text)),
  );
  const worded =
    directionKeyed(clues.question) || !legend?.length ? clues.question : [clues.question, ...legend].join(" ").trim();
  const question = directionKeyed(labelled) ? labelled : worded;
  if (seen.blanks.size > 0) log.note(cellNote("read-as-no-answer", { cells: [...seen.blanks] }));
  if (seen.ranksInWords) {
    if (values === "ratings") log.note(cellNote("values-unused", { values, holds: "ranks" }));
    return "ranks";
  }
  if (values === "ranks" || values === "ratings") return values;
  // People also say "rank" of a scale from 1 to 10, but a true rank is at most the number of items.
  const canBeRanks =
    all.every(({ values }) => values.every((value) => value <= itemCount)) &&
    !(asksForEach(question) && mostly(all, ({ values }) => !allDistinct(values)));
  const areAllRanks = () =>
    seen.labelled.size <= 1 && (clues.isWholeWithOthers || all.every((marks) => areRanks(marks.values)));
  const named = directionIn(question);
  const isDoubtful =
    hasDoubtfulKey(question) ||
    (clues.countsDown && !named) ||
    (named === "ranks" ? !canBeRanks : named && asksForOrder(question, true) && areAllRanks());
  const keyed = directionKeyed(question);
  const saved = form.given.saved?.values;
  const ask = () => {
    const answers = { choices: ["ranks", "ratings"], labels: ["ranks (1 is best)", "ratings (high is best)"] };
    return giveUp(
      cellIssue("unclear-direction", {
        file: form.table.file,
        row: form.table.header?.row,
        option: "values",
        ...answers,
      }),
    );
  };
  if (saved === "ranks" || saved === "ratings") {
    if ((keyed ?? saved) !== saved || (saved === "ranks" && !canBeRanks)) ask();
    log.note(cellNote("direction-saved", { values: saved }));
    return saved;
  }
  const shown = keyed ?? (isDoubtful ? undefined : named);
  if (!shown && (isDoubtful || !areAllRanks())) ask();
  log.note(shown ? cellNote("direction-shown", { values: shown, question }) : cellNote("rows-are-ranks", {}));
  return shown ?? "ranks";
}

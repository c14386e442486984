// A word for "anonymous" recurs as a person who answered again does, but is unlike the other ids.
import { countWhere } from "../../../base/collections.ts";
import { doubt } from "../../../messages/issues/doubts.ts";
import type { Response } from "../../extract/preferences/responses.ts";
import { answersAbout } from "../../extract/preferences/submissions.ts";
import { giveUp } from "../../reading-log.ts";
import { isEmail } from "../../tables/vocabulary.ts";
import { likenessToPeople, shapeOf } from "../../words/shapes.ts";
import type { Block } from "../preferences/block.ts";
import type { Form } from "../preferences/form.ts";

const SAMPLE_PEOPLE = 200;

/** Takes each person's rows. `settled` has the ids of which the user has spoken. */
export function checkSharedIds(
  people: readonly Response[][],
  { fields }: Block,
  { table }: Form,
  settled: ReadonlyMap<string, string>,
): void {
  const repeated = people.filter(({ length }) => length > 1);
  if (repeated.length === 0 || people.length - repeated.length < 3) return;
  const ids = people.slice(0, SAMPLE_PEOPLE).flatMap((own) => (own.length === 1 ? own[0].id : []));
  const shapes = new Set(ids.map(shapeOf));
  const isUsual = (test: (id: string) => boolean) => 5 * countWhere(ids, test) >= 4 * ids.length;
  const traits = [
    isEmail,
    (id: string) => /\d/.test(id),
    (id: string) => /\p{Lu}.* \p{Lu}|\p{Lo} \p{Lo}/u.test(id),
  ].filter(isUsual);
  const often = countWhere(repeated, ({ length }) => length > 2);
  for (const own of repeated) {
    const [{ id, line }] = own;
    if (settled.has(id) || isEmail(id)) continue;
    const answers = new Set(own.map(({ line: { cells } }) => fields.map(({ index }) => cells[index]).join("\n"))).size;
    const isUnlike = !shapes.has(shapeOf(id)) && (traits.some((has) => !has(id)) || /^[^\p{L}\d]/u.test(id));
    const isTooOften = answers > 2 && often === 1 && !/\d/.test(id) && (answers > 3 || !traits.some((has) => has(id)));
    if (answers === 1 || !(isUnlike || isTooOften) || likenessToPeople([id]) > 1) continue;
    const facts = { file: table.file, row: line.row, person: id, rows: own.map((each) => each.line.row) };
    giveUp(doubt("one-person-or-several", { ...facts, ...answersAbout(id, ["apart", "last"]) }));
  }
}

// People's tags in any table of people. Where nobody has one, the table stays as it is.
import { tagKey } from "../../problem/tags.ts";
import { type Column, compareText, type Filter } from "./table.tsx";

type TagsOf<Row> = (row: Row) => readonly string[] | undefined;

export function tagColumns<Row>(rows: readonly Row[], tagsOf: TagsOf<Row>): Column<Row>[] {
  if (!rows.some((row) => tagsOf(row)?.length)) return [];
  return [{ title: "Tags", look: "wide", value: (row) => tagsOf(row)?.join(", ") ?? "" }];
}

export function tagFilters<Row>(rows: readonly Row[], tagsOf: TagsOf<Row>): Filter<Row>[] {
  const tags = new Map(rows.flatMap((row) => tagsOf(row) ?? []).map((tag) => [tagKey(tag), tag]));
  if (tags.size === 0) return [];
  const tagged = [...tags]
    .sort(([a], [b]) => compareText(a, b))
    .map(
      ([key, tag]): Filter<Row> => [`Tag: ${tag}`, (row) => Boolean(tagsOf(row)?.some((each) => tagKey(each) === key))],
    );
  return [...tagged, ["No tag", (row) => !tagsOf(row)?.length]];
}

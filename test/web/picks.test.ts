import { describe, expect, it } from "vitest";
import { fitPicks, movePick, picksOf, rankingOf, withoutPick } from "../../src/web/answer/picks.ts";

const tied = picksOf(["a", ["b", "c", "d"], "e"]);

describe("a list being put in order", () => {
  it("does not tie the neighbours of a line that is taken out", () => {
    expect(rankingOf(withoutPick(tied, 1))).toEqual(["a", ["c", "d"], "e"]);
    expect(rankingOf(withoutPick(tied, 2))).toEqual(["a", ["b", "d"], "e"]);
  });

  it("moves a line out of its tie, and into one only when it lands inside", () => {
    expect(rankingOf(movePick(tied, 1, 0))).toEqual(["b", "a", ["c", "d"], "e"]);
    expect(rankingOf(movePick(tied, 4, 2))).toEqual(["a", ["b", "e", "c", "d"]]);
    expect(rankingOf(movePick(tied, 4, 1))).toEqual(["a", "e", ["b", "c", "d"]]);
  });

  it("loses items that are no longer offered, and ties that are no longer allowed", () => {
    const items = ["c", "d", "e"].map((id) => ({ id }));
    expect(rankingOf(fitPicks(tied, { items, list: { ties: true } }))).toEqual([["c", "d"], "e"]);
    expect(rankingOf(fitPicks(tied, { items, list: { ties: false } }))).toEqual(["c", "d", "e"]);
  });
});

import { countGaps } from "../../intensity/gaps.ts";
import { answersToLargest, nextLargestQuestion } from "../../intensity/questions/largest-gap.ts";
import { readPreference } from "../../intensity/read/preference.ts";
import { countStrictRelations } from "../../intensity/theory/strict.ts";
import type { Answer, Gap } from "../../intensity/types.ts";
import { listOf, withCommas } from "../../messages/words.ts";
import { type Claim, holdsIf } from "./claim.ts";
import { countRelations, listRelations, type RelationCount, type StrictRelation } from "./strict-relations.ts";

const TABLE_SIZES = [3, 4, 5];

const figures = (counts: readonly number[]) => listOf(counts.map(withCommas));

function tableColumn(name: string, what: string, claimed: number[], representable: boolean): Claim {
  return {
    name,
    claim: `On 3, 4 and 5 items there are ${figures(claimed)} ${what}.`,
    async test(_, signal) {
      const counts: RelationCount[] = [];
      for (const items of [...TABLE_SIZES, 6]) counts.push(await countRelations(items, { representable, signal }));
      const relations = TABLE_SIZES.map((_, row) => Number(counts[row].total));
      const perRanking = counts.map((count) => Number(count.perRanking));
      return {
        verdict: holdsIf(relations.every((counted, row) => counted === claimed[row])),
        finding: `We count ${figures(relations)}. On one ranking of 3 to 6 items there are ${figures(perRanking)}.`,
        figures: { relations, perRanking },
        counterexamples: [],
      };
    },
  };
}

export const strictRelations = tableColumn("Table 1", "strict relations", [12, 384, 92_160], false);

export const representableRelations = tableColumn(
  "Table 1, utility differences",
  "strict relations with a utility-difference form",
  [12, 240, 13_680],
  true,
);

/** Steps of "pick the largest of these". A relation that is recovered wrongly counts as never recovered. */
function stepsToElicit({ ranking, gaps }: StrictRelation): number {
  const placeOf = ([a, b]: Gap) => gaps.findIndex((gap) => gap[0] === a && gap[1] === b);
  const answers: Answer[] = [];
  let steps = 0;
  for (
    let asked = nextLargestQuestion({ ranking, answers });
    asked;
    asked = nextLargestQuestion({ ranking, answers })
  ) {
    const places = asked.map(placeOf);
    answers.push(...answersToLargest(asked, [places.indexOf(Math.min(...places))]));
    steps++;
  }
  const { relation } = readPreference({ ranking, answers });
  const sizes = gaps.map(([a, b]) => relation.denseRank(ranking.indexOf(a), ranking.indexOf(b)));
  return sizes.every((size, place) => size === gaps.length - place) ? steps : Infinity;
}

export const proposition5: Claim = {
  name: "Proposition 5",
  claim: "Given a ranking, its intensity relation is elicited in at most k steps, where k is the number of gaps.",
  async test() {
    const mostSteps: number[] = [];
    for (const items of TABLE_SIZES) mostSteps.push(Math.max(...(await listRelations(items)).map(stepsToElicit)));
    const larger = [5, 6, 7];
    const bits = larger.map((items) => Math.log2(Number(countStrictRelations(items))).toFixed(1));
    return {
      verdict: holdsIf(TABLE_SIZES.every((items, row) => mostSteps[row] <= countGaps(items))),
      finding:
        `Steps of "pick the largest of these" recover every strict relation on 3, 4 and 5 items in at most ` +
        `${figures(mostSteps)}, against k = ${figures(TABLE_SIZES.map(countGaps))}. Two-way questions need log₂ of ` +
        `the number of relations: ${listOf(bits)} for 5, 6 and 7 items, against k = ${figures(larger.map(countGaps))}.`,
      figures: { mostSteps, twoWayQuestions: bits.map(Number) },
      counterexamples: [],
    };
  },
};

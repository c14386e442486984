import { describe, expect, test } from "vitest";
import { createRandom } from "../../src/base/random.ts";
import { answersStillValid, answerTo } from "../../src/intensity/questions/answers.ts";
import { answersToLargest, nextLargestQuestion } from "../../src/intensity/questions/largest-gap.ts";
import { nextQuestion } from "../../src/intensity/questions/next-question.ts";
import { answerTruthfully } from "../../src/intensity/questions/respondent.ts";
import { readPreference } from "../../src/intensity/read/preference.ts";
import { listStrictRelations } from "../../src/intensity/theory/strict.ts";
import { issuesOf } from "../support/issues.ts";
import { LONG, scaled } from "../support/scale.ts";
import {
  closureOf,
  gapsIn,
  levelOf,
  midranksOf,
  named,
  namesOf,
  randomWeakOrder,
  spansOf,
  statementOf,
} from "./twins.ts";

const REPLIES = ["first", "second", "same", "skip"];
const [ab, bc, cd, ac] = ["ab", "bc", "cd", "ac"].map((gap) => [...gap]);
const keyOf = (gaps) => gaps.map(String).sort().join(" ");

function replyAtRandom(ranking, random, most = Infinity, replies = REPLIES) {
  const answers = [];
  for (
    let question = nextQuestion({ ranking });
    question && answers.length < most;
    question = nextQuestion({ ranking, answers })
  ) {
    answers.push(answerTo(question, replies[random.below(replies.length)]));
  }
  return answers;
}

function expectCompletionAgrees(ranking, answers) {
  const { relation } = readPreference({ ranking, answers });
  const size = (gap) => relation.doubleMidrank(...gap.map(levelOf));
  for (const answer of answers.filter(({ skip }) => !skip)) {
    const [first, second] = gapsIn(answer).map(size);
    expect(Math.sign(first - second)).toBe(answer.more ? 1 : 0);
  }
  const inside = (p, q) => Math.max(relation.doubleMidrank(p + 1, q), relation.doubleMidrank(p, q - 1));
  expect(spansOf(ranking.length).filter(([p, q]) => q > p + 1 && relation.doubleMidrank(p, q) <= inside(p, q))).toEqual(
    [],
  );
}

describe("two-way questions", () => {
  test("recover all 768 strict relations on five items, within 10% of the information bound", LONG, () => {
    let asked = 0;
    for (const spans of listStrictRelations(5)) {
      const truth = statementOf(5, spans);
      const said = answerTruthfully(truth, 100);
      expect(midranksOf(said)).toEqual(midranksOf(truth));
      asked += said.answers.length;
    }
    expect(asked / 768).toBeLessThan(1.1 * Math.log2(768));
  });

  test("recover relations with ties, asked or by the short cut", () => {
    const random = createRandom("weak");
    for (let trial = 0; trial < scaled(4); trial++) {
      const truth = randomWeakOrder(2 + random.below(6), random);
      for (const questions of [1000, Infinity])
        expect(midranksOf(answerTruthfully(truth, questions))).toEqual(midranksOf(truth));
    }
  });

  test("are open when asked, take any reply, and end just when nothing is left", () => {
    const random = createRandom("replies");
    for (let trial = 0; trial < scaled(6); trial++) {
      const levels = 3 + random.below(4);
      const answers = replyAtRandom(namesOf(levels), random, Infinity, trial < 4 ? ["skip"] : REPLIES);
      const openAfter = (count) => {
        const { settles } = closureOf(levels, answers.slice(0, count));
        const asked = new Set(answers.slice(0, count).map((answer) => keyOf(gapsIn(answer))));
        return (first, second) => !settles(first, second) && !asked.has(keyOf([first, second]));
      };
      for (const [count, answer] of answers.entries()) expect(openAfter(count)(...gapsIn(answer))).toBe(true);
      const gaps = spansOf(levels).map(named);
      const isOpen = openAfter(answers.length);
      expect(gaps.flatMap((first) => gaps.filter((second) => isOpen(first, second)))).toEqual([]);
      expectCompletionAgrees(namesOf(levels), answers);
    }
  });

  test("reach every level of a list too long to ask about at once", () => {
    const truth = randomWeakOrder(14, createRandom("long"));
    expect(midranksOf(answerTruthfully(truth, 10_000))).toEqual(midranksOf(truth));
  });

  test("depend on levels and not on names", () => {
    const answers = [{ more: ["x", "b"], than: ["b", "c"] }];
    const { first, second } = nextQuestion({ ranking: [["z", "x"], "b", "c", "a"], answers });
    const plain = nextQuestion({ ranking: namesOf(4), answers: [{ more: named([0, 1]), than: named([1, 2]) }] });
    expect([...first, ...second]).toEqual([...plain.first, ...plain.second].map((name) => "zbca"[levelOf(name)]));
  });

  test("need three levels and valid input", () => {
    expect(nextQuestion({ ranking: [["a", "b"], "c"], answers: [] })).toBeUndefined();
    for (const input of [
      undefined,
      {},
      { ranking: ["a", "a"] },
      { ranking: [..."abc"], answers: [{ more: ab, than: ac }] },
    ]) {
      expect(issuesOf(() => nextQuestion(input))).toHaveLength(1);
    }
    expect(issuesOf(() => answerTruthfully({ ranking: [] }, -1))).toHaveLength(1);
    expect(issuesOf(() => answerTo({ first: ab, second: bc }, "both"))).toHaveLength(1);
    expect(issuesOf(() => answersToLargest([ab, bc], [2]))).toHaveLength(1);
  });
});

describe("the completion", () => {
  test("agrees with any answers, in any order and however often given", () => {
    const random = createRandom("completion");
    for (const levels of [3, 4, 5, 6, 7, 8, 9, 10, 12, 12, 13, 20, 60, 200]) {
      for (const most of [1, 5, 20]) {
        const ranking = namesOf(levels);
        const answers = replyAtRandom(ranking, random, most);
        expectCompletionAgrees(ranking, answers);
        const again = random.shuffle([...answers, ...answers]);
        expect(String(midranksOf({ ranking, answers: again }))).toBe(String(midranksOf({ ranking, answers })));
      }
    }
  });

  test("is exact from hundreds of answers that fit no utilities", () => {
    const truth = randomWeakOrder(60, createRandom("many"));
    expect(midranksOf(answerTruthfully(truth, Infinity))).toEqual(midranksOf(truth));
  });

  test("stays linear while answers say nothing new", () => {
    const answers = [{ more: ac, than: ab }, { same: [cd, cd] }];
    expect(readPreference({ ranking: [..."abcdefg"], answers }).relation.isLinear).toBe(true);
  });

  test("carries an answer over to gaps that it does not settle", () => {
    const { relation } = readPreference({ ranking: [..."abcde"], answers: [{ more: ab, than: ["b", "d"] }] });
    expect(relation.denseRank(0, 1)).toBeGreaterThan(relation.denseRank(3, 4));
    expect(relation.denseRank(3, 4)).toBeGreaterThan(relation.denseRank(1, 2));
  });
});

test("naming the largest gap recovers any relation in no more steps than gaps", () => {
  const random = createRandom("largest");
  const truths = [...listStrictRelations(5)].map((spans) => statementOf(5, spans));
  for (let trial = 0; trial < scaled(10); trial++) truths.push(randomWeakOrder(2 + random.below(7), random));
  for (const truth of truths) {
    const { relation } = readPreference(truth);
    const said = { ranking: truth.ranking, answers: [] };
    let steps = 0;
    for (let gaps = nextLargestQuestion(said); gaps; gaps = nextLargestQuestion(said), steps++) {
      const sizes = gaps.map((gap) => relation.denseRank(...gap.map(levelOf)));
      said.answers.push(
        ...answersToLargest(
          gaps,
          [...sizes.keys()].filter((index) => sizes[index] === Math.max(...sizes)),
        ),
      );
    }
    expect(steps).toBeLessThanOrEqual(spansOf(relation.levels).length);
    expect(midranksOf(said)).toEqual(midranksOf(truth));
  }
});

describe("after a change of ranking", () => {
  test("answers go when their items move among themselves, tie or leave", () => {
    const answers = [{ more: ab, than: bc }, { skip: [ab, cd] }, { same: [bc, cd] }];
    const after = (ranking) => answersStillValid([..."abcd"], ranking, answers);
    expect(after([..."axbcd"])).toEqual(answers);
    expect(after([..."abc"])).toEqual([answers[0]]);
    expect(after([..."bacd"])).toEqual([answers[2]]);
    expect(after(["a", bc, "d"])).toEqual([]);
  });

  test("an answer goes when the new ranking sets it against an earlier one", () => {
    const answers = [
      { more: ["b", "c"], than: ["x", "y"] },
      { more: ["x", "y"], than: ["a", "d"] },
    ];
    expect(answersStillValid([..."adbcxy"], [..."abcdxy"], answers)).toEqual([answers[0]]);
  });
});

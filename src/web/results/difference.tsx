import type { Difference, Figures } from "../../api/runs.ts";
import { countOf } from "../../messages/words.ts";
import { Named, Panel, Stats } from "../parts/layout.tsx";
import { type Column, Table } from "../parts/table.tsx";
import { Notice } from "../ui/notice.tsx";
import { choiceWords, namesIn } from "./words.ts";

type Move = Difference["moves"][number];

const side = (title: string, end: keyof Move): Column<Move> => ({
  title,
  value: (move) => move[end].label ?? "No place",
  cell: (move) => <Named name={move[end].label ?? "No place"} detail={choiceWords(move[end])} />,
});

const COLUMNS: Column<Move>[] = [
  { title: "Person", value: ({ to }) => to.name || to.person },
  side("From", "from"),
  side("To", "to"),
];

/** What a pin or a late change cost. */
export function DifferencePanel({ difference, figures }: { difference: Difference; figures: Figures }) {
  const { against, before, moves, moved, betterOff, worseOff, added, removed, unseated } = difference;
  const change = (figure: (of: Figures) => number) => `${figure(before)} → ${figure(figures)}`;
  const gained = moves.filter(({ from }) => from.item === null).length;
  const summary = [
    moved > 0 && `${countOf(moved, "person moves", "people move")}.`,
    moved + unseated.length === 0 && "Nobody who had a place moves.",
    gained > 0 && `${countOf(gained, "person gains", "people gain")} a place.`,
    moves.length > 0 && `In all, ${betterOff} better off and ${worseOff} worse off.`,
    added.length > 0 && `${countOf(added.length, "person is", "people are")} new.`,
    removed.length > 0 && `${countOf(removed.length, "person is", "people are")} no longer in it.`,
    before.intensityEfficient === "yes" &&
      figures.intensityEfficient !== "yes" &&
      "The result is no longer proved efficient.",
  ];
  return (
    <Panel title={`What changed from draft ${against}`} about={summary.filter(Boolean).join(" ")}>
      {unseated.length > 0 && (
        <Notice tone="warn" title={`${countOf(unseated.length, "person loses", "people lose")} their place`}>
          <p>{namesIn(unseated)}.</p>
        </Notice>
      )}
      <Stats
        figures={[
          ["First choices", change(({ choices }) => choices[0] ?? 0)],
          ["No place", change(({ unplaced }) => unplaced)],
          ["Keener pairs", change(({ inversions }) => inversions)],
        ]}
      />
      {moves.length > 0 && <Table name="moves" rows={moves} columns={COLUMNS} pageSize={10} />}
    </Panel>
  );
}

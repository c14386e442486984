import type { LogEntry } from "../../../api/rounds.ts";
import { Named, Panel } from "../../parts/layout.tsx";
import { type Column, Table } from "../../parts/table.tsx";
import { Await } from "../../ui/failure.tsx";
import { formatMoment } from "../../ui/time.ts";
import { useLoad } from "../../ui/use-load.ts";
import { get } from "../api.ts";
import { nameOf, useRound } from "./round-context.ts";

const about = ({ person }: LogEntry) => (person ? nameOf(person) : undefined);

const COLUMNS: Column<LogEntry>[] = [
  {
    title: "When and who",
    value: ({ at, by }) => `${at} ${by}`,
    cell: ({ at, by }) => <Named name={formatMoment(at)} detail={by} />,
  },
  {
    title: "What",
    value: (entry) => `${entry.message} ${about(entry) ?? ""}`,
    cell: (entry) => (
      <>
        {entry.message} {entry.person && <span class="detail small muted">About {about(entry)}</span>}
      </>
    ),
  },
];

export function LogTab() {
  const { path } = useRound();
  const loaded = useLoad(() => get<LogEntry[]>(`${path}/log`), [path]);
  return (
    <Await loaded={loaded} isPart>
      {(entries) => (
        <Panel title="Log" about="Each change, draft and publication, newest first.">
          <Table name="entries" rows={entries} columns={COLUMNS} />
        </Panel>
      )}
    </Await>
  );
}

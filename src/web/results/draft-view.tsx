// A draft as any page shows it. These views take plain data and callbacks, and know of no server.

import type { ComponentChildren } from "preact";
import type { Difference } from "../../api/runs.ts";
import { Panel } from "../parts/layout.tsx";
import { ComparisonPanel, type ComparisonProps } from "./comparison.tsx";
import { DifferencePanel } from "./difference.tsx";
import { FillPanel } from "./fill.tsx";
import { LoadsPanel } from "./loads.tsx";
import { Overview, type OverviewProps } from "./overview.tsx";
import { SeatsPanel, type SeatsProps } from "./seats.tsx";

interface DraftViewProps extends OverviewProps, SeatsProps, ComparisonProps {
  title: string;
  about?: string;
  /** Buttons beside the title. */
  actions?: ComponentChildren;
  difference?: Difference | null;
  /** More for the first panel, under its figures. */
  children?: ComponentChildren;
  /** Panels to come second. */
  next?: ComponentChildren;
}

export function DraftView({ title, about, actions, difference, children, next, ...props }: DraftViewProps) {
  const { figures, comparison, seats, room } = props.draft;
  return (
    <>
      <Panel title={title} about={about} actions={actions}>
        <Overview {...props} />
        {children}
      </Panel>
      {next}
      {difference && <DifferencePanel difference={difference} figures={figures} />}
      {comparison && <ComparisonPanel {...props} comparison={comparison} figures={figures} />}
      <SeatsPanel {...props} seats={seats} />
      {room && room.advice.length > 0 && (
        <Panel title="Where one more seat would help">
          <div class="stack tight">
            {room.advice.map((line) => (
              <p key={line}>{line}</p>
            ))}
          </div>
        </Panel>
      )}
      {room && room.groups.length > 0 && <LoadsPanel loads={room.groups} items={props.items} seats={seats} />}
      <FillPanel items={props.items} seats={seats} room={room} />
    </>
  );
}

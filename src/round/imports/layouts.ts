// A round keeps the layouts that its coordinator corrected, for the next file of the same shape.
import type { TableLayout } from "../../formats/layout/types.ts";
import type { Plan } from "../state.ts";

const MOST_KEPT = 12;

function shapeOf({ kind, columns }: TableLayout): string {
  return JSON.stringify([kind, ...columns.map(({ header }) => header)]);
}

export function withLayouts(plan: Plan, layouts: readonly TableLayout[]): Plan {
  if (layouts.length === 0) return plan;
  const shapes = new Set(layouts.map(shapeOf));
  const earlier = plan.layouts?.filter((layout) => !shapes.has(shapeOf(layout))) ?? [];
  return { ...plan, layouts: [...layouts, ...earlier].slice(0, MOST_KEPT) };
}

/** The saved layout to offer for a table: one with the same headers, or else the latest that shares most of them. */
export function layoutFor(table: TableLayout, saved: readonly TableLayout[]): TableLayout | undefined {
  const headers = new Set(table.columns.map(({ header }) => header));
  const isNear = ({ kind, columns }: TableLayout) =>
    kind === table.kind && 2 * columns.filter(({ header }) => header && headers.has(header)).length > columns.length;
  return saved.find((layout) => shapeOf(layout) === shapeOf(table)) ?? saved.find(isNear);
}

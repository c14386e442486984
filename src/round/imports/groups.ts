// Items may name their groups before the limits come, or after. Either way each name ends under the same limit.
import type { GroupRecords } from "../../formats/extract/records.ts";
import { askWho, decisionsIn } from "../../formats/merge/decisions.ts";
import { groupFinder, isJoint, loadsAmong, nearestGroup } from "../../formats/merge/groups.ts";
import { withGroupRecord } from "../../formats/merge/records.ts";
import { importNote } from "../../messages/notes/imports.ts";
import { type GroupDocument, NO_LIMIT } from "../../problem/document.ts";
import { idOf } from "../changes.ts";
import type { Plan } from "../state.ts";
import type { Importing } from "./types.ts";

const MOST_SLIPS_SOUGHT = 200;

function isStandIn({ capacity, min, email }: GroupDocument): boolean {
  return capacity === NO_LIMIT && !min && !email;
}

export function withGroups(before: readonly GroupDocument[], { records }: GroupRecords, importing: Importing) {
  const finder = groupFinder(before.map(idOf), importing.options.match);
  const known = new Map(before.map((group) => [group.id, group]));
  const taken = new Set(records.map(idOf));
  const listed = records.map((record) => {
    const found = finder.find(record.id);
    const id = found === undefined || taken.has(found) ? record.id : found;
    taken.add(id);
    return withGroupRecord(known.get(id) ?? { id }, record);
  });
  const all = new Map([...(importing.replace ? [] : before), ...listed].map((group) => [group.id, group]));
  return { groups: [...all.values()], listed };
}

/** Puts each item under the limits that its cells mean, and gives every other name a group without one. */
export function regrouped(before: Plan, plan: Plan, file: string | undefined, { log, options }: Importing): Plan {
  const limited = plan.groups.filter((group) => !isStandIn(group)).map(idOf);
  const wasStandIn = new Map(before.groups.map((group) => [group.id, isStandIn(group)]));
  const newlyLimited = limited.filter((id) => wasStandIn.get(id) !== false);
  const finder = groupFinder(limited, options.match);
  const decided = decisionsIn(options.match, "group");
  const named = new Set(plan.items.flatMap(({ groups = {} }) => Object.keys(groups)));
  // So that a spelling in use wins over a new one, and "Ng" is known by the time that "Ng & Rao" is parted.
  const turnOf = (cell: string) => 2 * Number(isJoint(cell)) + Number(!wasStandIn.has(cell));
  const unlimited: string[] = [];
  const respelt: { cell: string; groups: string[] }[] = [];
  for (const cell of [...named].sort((a, b) => turnOf(a) - turnOf(b))) {
    const parts = finder.partsOf(cell);
    if (parts[0].toLowerCase() !== cell.toLowerCase()) respelt.push({ cell, groups: parts });
    for (const id of parts.filter((part) => finder.find(part) === undefined)) {
      const isOpen = !decided.has(id) && unlimited.length < MOST_SLIPS_SOUGHT;
      const near = isOpen ? nearestGroup(id, wasStandIn.has(id) ? newlyLimited : limited) : undefined;
      if (near) log.fault(askWho({ file, kind: "group", entry: { id }, candidates: [{ id: near, agrees: [] }] }));
      unlimited.push(id);
      finder.add(id);
    }
  }
  const items = plan.items.map((item) => (item.groups ? { ...item, groups: loadsAmong(item.groups, finder) } : item));
  if (respelt.length > 0) log.note(importNote("groups-respelt", { cells: respelt }));
  if (unlimited.length > 0) log.note(importNote("groups-unlimited", { groups: unlimited, limit: NO_LIMIT }));
  const wanted = new Set(items.flatMap(({ groups = {} }) => Object.keys(groups)));
  const kept = plan.groups.filter((group) => !isStandIn(group) || wanted.has(group.id));
  for (const { id } of kept) wanted.delete(id);
  return { ...plan, items, groups: [...kept, ...Array.from(wanted, (id) => ({ id, capacity: NO_LIMIT }))] };
}

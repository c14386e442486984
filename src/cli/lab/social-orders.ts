import type { Command } from "commander";
import { type SocialOrder, type SocialOrders, socialOrders } from "../../lab/social-orders.ts";
import { oneLine, sectionsText, tableLines } from "../../messages/text.ts";
import { actOnProfile } from "./profile-command.ts";

function orderLines(order: SocialOrder): string[] {
  const rows = order.map(({ items, total }) => [String(Number(total.toFixed(4))), oneLine(items.join(" = "))]);
  return tableLines(rows, [0]);
}

function describe({ scale, borda, positional, coincide, notes }: SocialOrders): string {
  const unit = scale === "canonical" ? "the paper's integers" : "from 0 to 1 for each person, on the midrank scale";
  return sectionsText([
    { heading: "By summed Borda scores", lines: orderLines(borda) },
    { heading: "By summed intensity ranks", lines: orderLines(positional) },
    { heading: `The two orders ${coincide ? "coincide" : "differ"}`, lines: [`Scores are ${unit}.`, ...notes] },
  ]);
}

function tableOf(found: SocialOrders) {
  const rows = (["borda", "positional"] as const).flatMap((order) =>
    found[order].flatMap(({ items, total }, place) => items.map((item) => [order, place + 1, item, total])),
  );
  return { name: "Social orders", rows: [["Order", "Place", "Item", "Total"], ...rows] };
}

export function defineSocialOrders(lab: Command): void {
  const command = lab.command("social-orders").description("rank the items by Borda scores and by intensity ranks");
  actOnProfile(command, socialOrders, describe, (found) => [tableOf(found)]);
}

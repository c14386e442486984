import type { Difference, Run, RunDetail } from "../../../api/runs.ts";
import { countOf } from "../../../messages/words.ts";
import { confirmFirst, withConsequences } from "../../parts/dialog.tsx";
import { toast } from "../../parts/toast.ts";
import { namesIn } from "../../results/words.ts";
import { get } from "../api.ts";
import type { LiveRound } from "../round/round-context.ts";

function replacementWords({ against, moved, unseated }: Difference): string {
  const displaced = unseated.length + moved;
  const effect =
    displaced > 0
      ? `${countOf(displaced, "person does", "people do")} not keep the place that it gave them.`
      : "Nobody who had a place moves.";
  const left = unseated.length > 0 ? ` Left without any: ${namesIn(unseated)}.` : "";
  return `It replaces draft ${against}, which people may have seen. ${effect}${left}`;
}

/** Says what publishing would do, and does it if the coordinator agrees. */
export async function publishDraft({ round, path, send }: LiveRound, { number }: Run): Promise<void> {
  // A colleague may have published or changed something since the draft on screen was loaded.
  const { draft, difference, outdated } = await get<RunDetail>(`${path}/runs/${number}`);
  const { publication } = await get<typeof round>(path);
  const seatless = draft?.seats.filter(({ item }) => item === null).length ?? 0;
  const lines = [
    "Each person’s link will show their own result, and the reasons for it.",
    seatless > 0 && `${countOf(seatless, "person has", "people have")} no place.`,
    outdated && "The round has changed since this draft was made. Those changes are not in it.",
    difference && difference.against === publication?.run && replacementWords(difference),
    "A result can be replaced later, but not taken back.",
  ].filter((line) => typeof line === "string");
  await confirmFirst({ title: `Publish draft ${number}?`, lines, action: "Publish now" });
  await withConsequences((confirm) => send("POST", `/runs/${number}/publish`, { confirm: confirm || outdated }));
  toast("The result is published.");
}

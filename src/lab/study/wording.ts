import { countOf, peopleCount } from "../../messages/words.ts";
import type { Model, Recipe } from "../profiles/generate.ts";
import type { SourceSettings } from "../profiles/source.ts";
import type { Scenario } from "../simulation/reports.ts";

export const asPercent = (share: number, places = 0) =>
  `${(Number((share * 100).toFixed(places)) + 0).toFixed(places)}%`;

export function describeModel({ model, dispersion, correlation }: Recipe): string {
  const words: Record<Model, string> = {
    impartial: "impartial rankings",
    mallows: `Mallows rankings of dispersion ${dispersion}`,
    shared: "one shared ranking",
    correlated: `utilities of correlation ${correlation}`,
  };
  return words[model];
}

const INTENSITY_WORDS = {
  gaps: " and uniform strict gaps",
  ratings: " and uniform ratings",
  none: " and no intensities",
};

export function describeSource({ source, profiles }: SourceSettings): string {
  const seats = source.capacity === undefined ? "" : ` of ${countOf(source.capacity, "seat")}`;
  const size = `${peopleCount(source.people)} × ${countOf(source.items, "item")}${seats}`;
  if (source.kind !== "generated") {
    if (source.kind === "sampled") return `${countOf(profiles, "sample")} of ${size}`;
    return `The whole problem of ${size}${profiles > 1 ? `, under ${profiles} lotteries` : ""}`;
  }
  const isImplied = source.model === "correlated" && source.intensities === "ratings";
  const intensities = isImplied ? "" : INTENSITY_WORDS[source.intensities];
  return `${countOf(profiles, "profile")} of ${size}, with ${describeModel(source)}${intensities}`;
}

export function describeScenario({ questions, error, answering, exaggerating, tricking, guessing }: Scenario): string {
  if (exaggerating !== undefined) return `${asPercent(exaggerating)} exaggerate`;
  if (questions === undefined) return "";
  if (questions === 0) return "Rankings alone";
  const shares = {
    answer: answering,
    "use the trick": tricking,
    "reply at random": guessing,
    "of honest replies wrong": error,
  };
  return [
    questions === "all" ? "Full intensities" : countOf(questions, "question"),
    ...Object.entries(shares).flatMap(([doing, share]) => (share === undefined ? [] : `${asPercent(share)} ${doing}`)),
  ].join(", ");
}

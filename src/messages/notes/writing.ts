import { type Catalogue, messagesOf } from "../catalogue.ts";

const LOSSES = {
  ids: "people's ids and their order",
  emptyLists: "people who list nothing",
  names: "names and held items",
  ratings: "ratings (only their order is kept)",
  gaps: "gaps and answers",
  unlisted: "items that nobody lists",
  items: "capacities and other facts about items",
  eligibility: "whom items are open to",
  groups: "group limits",
  pairs: "pins and bans",
  roster: "the roster",
  standing: "tags and priority",
  tagSigns: "tags that hold a semicolon, a bar or a line break",
  longText: "text past a cell's 32,767 characters",
  settings: "settings",
};

export type Loss = keyof typeof LOSSES;

export const WRITING_NOTES = {
  "format-loses": ({ losses }: { losses: readonly Loss[] }) =>
    `This format does not keep: ${losses.map((loss) => LOSSES[loss]).join("; ")}. JSON keeps everything.`,
} satisfies Catalogue;

export const writingNote = /* @__PURE__ */ messagesOf(WRITING_NOTES);

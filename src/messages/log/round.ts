import { type Catalogue, messagesOf } from "../catalogue.ts";

export const ROUND_LOG = {
  "round-created": (_: object) => "Created the round.",
  "coordinator-joined": (_: object) => "Joined as a coordinator.",
  "coordinator-left": (_: object) => "Left the round.",
  "coordinator-removed": ({ name }: { name: string }) => `Removed ${name} as a coordinator.`,
} satisfies Catalogue;

export const roundLog = /* @__PURE__ */ messagesOf(ROUND_LOG);

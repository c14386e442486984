import { type Catalogue, messagesOf } from "../catalogue.ts";
import { quote } from "../words.ts";

const DECISIONS = { accepted: "Accepted", rejected: "Turned down" };

export const SUPERVISOR_LOG = {
  "proposal-made": ({ label }: { label: string }) => `Made a proposal for ${quote(label)}.`,
  "proposal-withdrawn": ({ label }: { label: string }) => `Withdrew the proposal for ${quote(label)}.`,
  "proposal-decided": ({ how, group, label }: { how: keyof typeof DECISIONS; group: string; label: string }) =>
    `${DECISIONS[how]} the proposal of ${group} for ${quote(label)}.`,
  "supervisor-link-replaced": ({ group }: { group: string }) => `Replaced the link of ${group}.`,
} satisfies Catalogue;

export const supervisorLog = /* @__PURE__ */ messagesOf(SUPERVISOR_LOG);

/** Who a supervisor's own entries are by. */
export const asSupervisor = (group: string) => `${group} (supervisor)`;

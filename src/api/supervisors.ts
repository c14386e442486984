export type {
  Applicant,
  DeclineInput,
  Project,
  ProposalDecisions,
  ProposalInput,
  ShownProposal,
  Supervision,
  SupervisorView,
} from "../round/supervisors/types.ts";

export interface LinkReplacement {
  group: string;
}

import type { Student } from "../../explain/loads.ts";
import type { Instant, Phase } from "../state.ts";

/** What a supervisor may say of one of their items. */
export interface Project {
  label: string;
  description: string;
  /** 0 takes it off the offer. */
  capacity: number;
  /** Tags. With none, it is open to all. */
  openTo: string[];
}

export interface ProposalInput extends Project {
  /** The id of an item of theirs that it would change. Left out for a new one. */
  item?: string;
  /** The id of a proposal of theirs that it takes the place of. */
  replaces?: string;
}

export interface Proposal {
  /** An edited proposal gets a new one, so that nobody accepts what they have not seen. */
  id: string;
  group: string;
  /** Null for a new item. */
  item: string | null;
  /** All of a new item, or else only what would change. */
  wanted: Partial<Project>;
  at: Instant;
  isRejected: boolean;
}

/** A proposal, with the item as it stands. */
export interface ShownProposal extends Proposal {
  present: Project | null;
}

export interface Decline {
  group: string;
  /** The person's key. */
  person: string;
  item: string;
  at: Instant;
}

export interface DeclineInput extends Pick<Decline, "person" | "item"> {
  /** False takes a decline back. */
  declined: boolean;
}

export interface Applicant {
  key: string;
  id: string;
  name: string;
  tags: readonly string[];
  /** "overruled" where the coordinator has undone a decline. */
  status: "listed" | "declined" | "overruled";
}

/** All that a supervisor's link shows. Each stage is null unless the coordinator has turned it on and its time has come. */
export interface SupervisorView {
  round: { title: string; phase: Phase; isPublished: boolean };
  name: string;
  /** The most and the fewest people that they take in all. */
  limit: { most: number | null; fewest: number };
  items: (Project & { id: string })[];
  /** Their proposals that have not been accepted, and the tags that people have. */
  proposing: { proposals: ShownProposal[]; tags: string[] } | null;
  /** Who listed each item, in the order of their names. */
  applicants: { item: string; people: Applicant[] }[] | null;
  students: { item: string; people: Student[] }[] | null;
}

/** What a coordinator sees of all the supervisors. */
export interface Supervision {
  links: { group: string; email: string; link: string }[];
  proposals: ShownProposal[];
  /** `stands` is false once its ban has been removed. */
  declines: (Decline & { stands: boolean })[];
}

export interface ProposalDecisions {
  /** Ids of proposals. */
  accept?: string[];
  reject?: string[];
  confirm?: boolean;
}

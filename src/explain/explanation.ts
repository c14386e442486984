/** Why a person could not simply be given an item, whoever has it. */
export type ObstacleKind =
  /** The person was pinned to their own item. */
  | "you-are-pinned"
  | "barred"
  | "no-seats"
  /** Nobody has it, and one person is below its minimum. */
  | "closed"
  /** It has an empty seat, but one more person on it would break a group's limit. */
  | "group-limit"
  /** It has an empty seat, but the person's own item would fall below its minimum. */
  | "own-minimum"
  /** Nothing stands in the way: the person could move there alone. */
  | "free-seat";

/** Why some of an item's holders have it in place of the person. */
export type HolderKind =
  | "pinned"
  /** However the others were rearranged, one of them would have lost their seat. */
  | "no-seat-for-holder"
  /** They did not list the person's item, or are barred from it. */
  | "no-exchange"
  | "wanted-more"
  /** The rule's scores are higher with them on it. */
  | "points"
  /** The rule's scores are the same either way. */
  | "lottery"
  /** They want it just as much, and no lottery is known to have decided. */
  | "tie"
  /** Exchanging would have moved more people after a late change. */
  | "fewest-moves"
  | "priority"
  /** Probabilistic serial's shares and its draw. */
  | "draw"
  /** The paper's mechanism did not pair them with the person. */
  | "not-paired"
  | "endowment"
  | "traded"
  /** They have it, and no more is known. */
  | "taken"
  /** An admission, beside any other reason: the person wants it, over their own item, more than they do. */
  | "you-wanted-more";

export type ReasonKind = ObstacleKind | HolderKind;

/** Ratings and a full order of gaps are stated. What is made of a ranking, with or without answers, is inferred. */
export type Basis = "stated" | "inferred";

export interface Reason {
  kind: ReasonKind;
  /** Plain sentences, addressed to the person. They name nobody. */
  text: string;
  /** How many of the item's holders it is about. */
  holders?: number;
  /** Present when it compares how much people want the item. */
  basis?: { yours: Basis; theirs: Basis | "mixed" };
}

export interface ItemChoice {
  item: string;
  /** The item's label, or else its id. */
  label: string;
  /** 1 for a first choice. Tied items share a number. Null for an item that the person did not list. */
  choice: number | null;
}

export interface MissedItem extends ItemChoice {
  choice: number;
  /** At least one. Together they cover every holder who matters. */
  reasons: Reason[];
}

/** What one person may be told. It holds nobody else's id, name or list. */
export interface Explanation {
  person: string;
  status: "placed" | "unplaced" | "unanswered";
  received: ItemChoice | null;
  /** What they got, in a sentence. */
  outcome: string;
  /** Every item that they would rather have had, best first. */
  missed: MissedItem[];
  /** How the allocation was made, and what was taken from their answers. */
  notes: string[];
}

// What the tables beside the preferences state, before it is matched to anybody or anything.
// An attribute is undefined where the table has no such column, and null where its cell is blank.

interface RecordList<Entry> {
  /** Absent where a caller gave the records themselves. */
  file?: string;
  records: Entry[];
}

interface Identified {
  /** Counted from 1. Absent where a caller gave the record itself. */
  row?: number;
  /** What a document would call it, with nothing else to go by. No two records of a list share one. */
  id: string;
  /** Further numbers and names that the row gives it. */
  aliases: string[];
}

interface IdentifiedList<Entry> extends RecordList<Entry> {
  /** Whether the ids only count the rows, 1, 2, 3 …, so that inserting a row gives them to others. */
  isCounter: boolean;
}

export interface ItemRecord extends Identified {
  code?: string | null;
  title?: string | null;
  description?: string | null;
  capacity?: number | null;
  min?: number | null;
  mayClose?: boolean | null;
  /** The load on each group, under its name as written: "Ng & Rao" is not yet parted. */
  groups?: Record<string, number> | null;
  openTo?: string[] | null;
}

export interface PersonRecord extends Identified {
  /** A further id, such as a student number beside a username. */
  code?: string | null;
  name?: string | null;
  email?: string | null;
  tags?: string[] | null;
  priority?: number | null;
}

export interface GroupRecord extends Identified {
  capacity: number;
  min?: number | null;
  email?: string | null;
}

/** A pin or a ban, with both names as written. */
interface PairRecord {
  row?: number;
  person: string;
  item: string;
}

export type ItemRecords = IdentifiedList<ItemRecord>;
export type PersonRecords = IdentifiedList<PersonRecord>;
export type GroupRecords = IdentifiedList<GroupRecord>;
export type PairRecords = RecordList<PairRecord>;

/** What is given beside the preferences. */
export interface SideRecords {
  items?: ItemRecords;
  groups?: GroupRecords;
  pins?: PairRecords;
  bans?: PairRecords;
  roster?: PersonRecords;
  /** People who come before all others. */
  first?: PersonRecords;
}

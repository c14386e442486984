import { type Face, LIBRARY } from "./faces.ts";

/** As much as is known of where something lies, and whom it concerns. */
export interface Place {
  file?: string;
  /** Counted from 1, as a spreadsheet or an editor shows it. */
  row?: number;
  column?: string;
  /** A place in a JSON document, such as `people[3].gaps[0]`. */
  path?: string;
  person?: string;
  item?: string;
  group?: string;
  /** The nearest known name, when the cause is an unknown one. */
  suggestion?: string;
}

/** A sentence for each code. Facts are plain data, since they cross threads, HTTP and the database. */
export type Catalogue = Record<string, (facts: never, face: Face) => string>;

type FactsOf<Sentence> = Sentence extends (facts: infer Facts, face: Face) => string ? Facts : never;

/** An issue, a note or a log entry: its code, its facts, and its sentence as the library words it. */
export type MessageOf<Sentences extends Catalogue, Code extends keyof Sentences = keyof Sentences> = {
  [Each in Code]: { code: Each; message: string } & FactsOf<Sentences[Each]> & Place;
}[Code];

export type Message = { code: string; message: string } & Place;

/** The function that makes a catalogue's messages. Each folder imports only its own, so a page bundles no others. */
export function messagesOf<Sentences extends Catalogue>(sentences: Sentences) {
  return <Code extends keyof Sentences & string>(code: Code, facts: FactsOf<Sentences[Code]> & Place) =>
    ({ code, ...facts, message: sentences[code](facts as never, LIBRARY) }) as MessageOf<Sentences, Code>;
}

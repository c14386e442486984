import { Parser } from "saxen";

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Elements go by their names without a prefix, since some programs write one. */
export interface XmlListener {
  open(name: string, attributes: () => Attributes): void;
  close?(name: string): void;
  text?(text: string): void;
  /** Whole elements so regular and so many that a pattern should take them instead of the parser. */
  shortcut?: { pattern: RegExp; take(match: RegExpExecArray): void };
}

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** The parser's own decoder spoils characters beyond 16 bits. */
export function withoutEntities(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d+)|#x([\da-fA-F]+));/g, (_, name, decimal, hex) =>
    name ? ENTITIES[name] : String.fromCodePoint(decimal ? Number(decimal) : Number.parseInt(hex, 16)),
  );
}

export const localName = (name: string) => name.slice(name.indexOf(":") + 1);

/** XML Schema writes a truth as 1 or as true. */
export const isTrue = (value: string | undefined) => value === "1" || value === "true";

/** Streams a part of a workbook past a listener. It throws where the XML is malformed or cut short. */
export function walkXml(chunks: readonly Uint8Array[], { open, close, text, shortcut }: XmlListener): void {
  const parser = new Parser();
  let current: () => Attributes | false;
  const attributes = () => current() || {};
  parser.on("openTag", (name, given) => {
    current = given;
    open(localName(name), attributes);
  });
  parser.on("closeTag", (name) => close?.(localName(name)));
  parser.on("text", (value) => text?.(withoutEntities(value)));
  parser.on("cdata", (value) => text?.(value));
  const first = chunks.find(({ length }) => length > 0);
  const decoder = new TextDecoder(first?.[0] === 0xff ? "utf-16le" : first?.[0] === 0xfe ? "utf-16be" : "utf-8");
  let pending = "";
  let isPlain = true;

  function write(xml: string): void {
    // Within a comment or a CDATA section, what looks like an element is none.
    isPlain &&= !xml.includes("<!") && !xml.startsWith("!");
    let at = 0;
    const pattern = shortcut && isPlain ? new RegExp(shortcut.pattern) : undefined;
    for (let match = pattern?.exec(xml); match; match = pattern?.exec(xml)) {
      if (match.index > at) parser.write(xml.slice(at, match.index));
      shortcut?.take(match);
      at = match.index + match[0].length;
    }
    parser.write(xml.slice(at));
  }

  for (const chunk of chunks) {
    pending += decoder.decode(chunk, { stream: true });
    // The parser would search an unfinished tag or text again for every chunk.
    if (!chunk.includes(0x3e)) continue;
    write(pending);
    pending = "";
  }
  parser.write(pending).end();
}

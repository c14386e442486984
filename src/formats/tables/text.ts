import { countWhere } from "../../base/collections.ts";
import { LIMITS } from "../../base/limits.ts";
import { quote } from "../../messages/words.ts";
import type { Source } from "../options.ts";
import { giveUp, type ReadingLog } from "../reading-log.ts";
import { refuseOver } from "./limits.ts";

const SAMPLE_BYTES = 2 ** 16;
const WESTERN = "windows-1252";

/** What Western European text does not hold: long runs of accented letters, or symbols inside words. */
const NOT_WESTERN = /[^\0-\x7f]{4}|[\x80-\x9f]|[a-z][¡-¬®-³µ¶¸¹»-¿×÷Œœ]{1,2}[a-z](?<!œ.)/;

export function startsWith(bytes: Uint8Array, ...signature: number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}

export function refuseLargeFile({ name, bytes }: Source): void {
  refuseOver(LIMITS.fileBytes / 2 ** 20, bytes.length / 2 ** 20, "MB", name);
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) line++;
  return line;
}

function decode(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Node 20 takes windows-1252 for Latin-1 unless it streams.
    return encoding === "utf-8" ? decoder.decode(bytes) : decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

function unicodeEncoding(bytes: Uint8Array): string {
  if (startsWith(bytes, 0xff, 0xfe)) return "utf-16le";
  if (startsWith(bytes, 0xfe, 0xff)) return "utf-16be";
  const start = bytes.subarray(0, 400);
  const zeros = [0, 0];
  for (let index = 0; index < start.length; index++) if (start[index] === 0) zeros[index % 2]++;
  if (Math.abs(zeros[0] - zeros[1]) <= start.length / 4) return "utf-8";
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

function refuseMixedEncodings({ name: file, bytes }: Source): void {
  const text = new TextDecoder().decode(bytes);
  const foreign = text.slice(0, 2 ** 20).match(/[^\0-\x7f]/g) ?? [];
  if (!startsWith(bytes, 0xef, 0xbb, 0xbf) && 2 * countWhere(foreign, (sign) => sign === "\ufffd") >= foreign.length) {
    return;
  }
  // Two-byte encodings make valid UTF-8 by chance, but not Latin letters.
  if (foreign.some((sign) => sign > "\u024f" && !/[\u2000-\u20ff\ufffd]/.test(sign))) return;
  const message = "The file is UTF-8 but this row is not. Retype its accented letters, or give --encoding.";
  giveUp({ file, row: lineAt(text, text.indexOf("\ufffd")), message, option: "encoding" });
}

async function guessEncoding(bytes: Uint8Array): Promise<string> {
  const firstForeign = bytes.findIndex((byte) => byte > 0x7f);
  const sample = bytes.subarray(Math.max(0, firstForeign - 1000), firstForeign + SAMPLE_BYTES);
  if (!NOT_WESTERN.test(decode(sample, WESTERN) ?? "")) return WESTERN;
  const { analyse } = await import("chardet");
  // The ASCII around the foreign words would drown their statistics.
  const words = sample.filter((byte, at) => byte > 0x7f || sample[at - 1] > 0x7f || sample[at + 1] > 0x7f);
  return analyse(words).find(({ name }) => !name.startsWith("UTF") && decode(bytes, name))?.name ?? WESTERN;
}

async function decodeLegacy(source: Source, given: string | undefined, log: ReadingLog): Promise<string> {
  if (!given) refuseMixedEncodings(source);
  const encoding = given ?? (await guessEncoding(source.bytes));
  const text = decode(source.bytes, encoding);
  if (text === undefined) {
    const message = `It cannot be read as ${quote(encoding)}. Name its encoding with --encoding, or save it as UTF-8.`;
    giveUp({ file: source.name, message, option: "encoding" });
  }
  const word = /\p{L}{0,12}[^\0-\x7f]\p{L}{0,12}/u.exec(text)?.[0] ?? "";
  if (!given) {
    log.note(
      `${source.name} is not UTF-8 and was read as ${encoding}. If ${quote(word)} looks wrong, give --encoding.`,
    );
  }
  return text;
}

/** A file's text, with plain line ends. `encoding` applies to files that are not Unicode. */
export async function readText(source: Source, encoding: string | undefined, log: ReadingLog): Promise<string> {
  const { name: file, bytes } = source;
  refuseLargeFile(source);
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
    giveUp({ file, message: "It is an old .xls workbook or has a password. Save it as .xlsx or CSV, without one." });
  }
  if (startsWith(bytes, 0x25, 0x50, 0x44, 0x46)) giveUp({ file, message: "It is a PDF. Export the data as CSV." });
  const text = decode(bytes, unicodeEncoding(bytes)) ?? (await decodeLegacy(source, encoding, log));
  const start = text.slice(0, 1000);
  if (countWhere(start, (sign) => sign < "\t" || (sign > "\r" && sign < "\u001a")) > 2 + start.length / 50) {
    giveUp({ file, message: "It is not text. keener reads CSV, TSV, xlsx, JSON and PrefLib files." });
  }
  if (text.trim() === "") giveUp({ file, message: "The file is empty." });
  // Text copied from a chat or a README brings its code fence.
  return text
    .replace(/\r\n?/g, "\n")
    .replace(/^\ufeff+/, "")
    .replace(/^```\w*$/gm, "");
}

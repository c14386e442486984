import { countWhere } from "../../base/collections.ts";
import { fileIssue, type UnreadFormat } from "../../messages/issues/files.ts";
import { fileNote } from "../../messages/notes/files.ts";
import type { Source } from "../options.ts";
import { giveUp, type ReadingLog } from "../reading-log.ts";
import { decode, guessEncoding } from "./encodings.ts";
import { limitsOf, refuseOver } from "./limits.ts";

export function startsWith(bytes: Uint8Array, ...signature: number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}

export function refuseLargeFile(source: Source): void {
  refuseOver(limitsOf(source).fileBytes / 2 ** 20, source.bytes.length / 2 ** 20, "MB", source.name);
}

export function refuseFormat(format: UnreadFormat, file: string): never {
  return giveUp(fileIssue("format-not-read", { file, format }));
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) line++;
  return line;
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
  giveUp(fileIssue("mixed-encodings", { file, row: lineAt(text, text.indexOf("\ufffd")), option: "encoding" }));
}

async function decodeLegacy(source: Source, given: string | undefined, log: ReadingLog): Promise<string> {
  const { name: file, bytes } = source;
  if (!given) refuseMixedEncodings(source);
  const encoding = given ?? (await guessEncoding(bytes));
  const text = decode(bytes, encoding) ?? giveUp(fileIssue("wrong-encoding", { file, encoding, option: "encoding" }));
  const word = /\p{L}{0,12}[^\0-\x7f]\p{L}{0,12}/u.exec(text.slice(Math.max(0, text.search(/[^\0-\x7f]/) - 12)));
  if (!given) log.note(fileNote("encoding-guessed", { file, encoding, word: word?.[0] ?? "" }));
  return text;
}

/** A file's text, with plain line ends. `encoding` applies to files that are not Unicode. */
export async function readText(source: Source, encoding: string | undefined, log: ReadingLog): Promise<string> {
  const { name: file, bytes } = source;
  refuseLargeFile(source);
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) refuseFormat("xls", file);
  if (startsWith(bytes, 0x25, 0x50, 0x44, 0x46)) refuseFormat("pdf", file);
  const text = decode(bytes, unicodeEncoding(bytes)) ?? (await decodeLegacy(source, encoding, log));
  const start = text.slice(0, 1000);
  if (countWhere(start, (sign) => sign < "\t" || (sign > "\r" && sign < "\u001a")) > 2 + start.length / 50) {
    refuseFormat("binary", file);
  }
  if (text.trim() === "") giveUp(fileIssue("file-empty", { file }));
  if (/^\s*MIME-Version:/i.test(start)) refuseFormat("webArchive", file);
  // Text copied from a chat or a README brings its code fence.
  return text
    .replace(/\r\n?/g, "\n")
    .replace(/^\ufeff+/, "")
    .replace(/^```\w*$/gm, "");
}

import { z } from "zod";
import { IMPORT_KINDS, type ImportRequest, type ReaderOptions } from "../../api/imports.ts";
import type { Layout } from "../../formats/layout/types.ts";
import { OPTION_WORDS } from "../../formats/options.ts";
import { line } from "../http/request.ts";

const words = z.union([z.string(), z.array(z.string())]);

/** The reader judges the words in a list, and a layout. */
const readerOptions = z.strictObject({
  role: words,
  match: words,
  layout: z.custom<Layout>(),
  sheet: words,
  headerRow: words,
  means: words,
  skipRows: words,
  orientation: words as z.ZodType<ReaderOptions["orientation"]>,
  encoding: z.string(),
  decimal: z.enum(OPTION_WORDS.decimal),
  idColumn: words,
  capacity: z.number(),
  min: z.number(),
  blankGroup: z.enum(["above", "none"]),
  blankLimit: z.union([z.number(), z.string()]),
  mayClose: z.boolean(),
  values: z.enum(OPTION_WORDS.values),
  scale: words,
  unacceptable: z.union([z.number(), z.string()]),
  unlisted: z.enum(OPTION_WORDS.unlisted),
  choiceColumns: words,
  dateOrder: z.enum(OPTION_WORDS.dateOrder),
  repeats: words as z.ZodType<ReaderOptions["repeats"]>,
} satisfies Record<keyof ReaderOptions, z.ZodType>);

export const importRequest: z.ZodType<ImportRequest> = z.strictObject({
  kind: z.enum(IMPORT_KINDS),
  source: z.union([z.strictObject({ text: z.string() }), z.strictObject({ name: line, base64: z.string() })]),
  options: readerOptions.partial().optional(),
  replace: z.boolean().optional(),
  confirm: z.boolean().optional(),
});

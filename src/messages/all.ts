import type { Catalogue, MessageOf } from "./catalogue.ts";
import type { Face } from "./faces.ts";
import { ACCOUNT_ISSUES } from "./issues/accounts.ts";
import { ANSWER_ISSUES } from "./issues/answers.ts";
import { AUDIT_ISSUES } from "./issues/audit.ts";
import { CELL_ISSUES } from "./issues/cells.ts";
import { CLASH_ISSUES } from "./issues/clash.ts";
import { CONSTRAINT_ISSUES } from "./issues/constraints.ts";
import { DOCUMENT_ISSUES } from "./issues/document.ts";
import { DOUBTS } from "./issues/doubts.ts";
import { EXPLAIN_ISSUES } from "./issues/explain.ts";
import { FILE_ISSUES } from "./issues/files.ts";
import { IDENTITY_ISSUES } from "./issues/identity.ts";
import { IMPORT_ISSUES } from "./issues/imports.ts";
import { INTENSITY_ISSUES } from "./issues/intensity.ts";
import { JSON_AND_PREFLIB_ISSUES } from "./issues/json-and-preflib.ts";
import { LAB_ISSUES } from "./issues/lab.ts";
import { LAYOUT_ISSUES } from "./issues/layout.ts";
import { MAIL_ISSUES } from "./issues/mail.ts";
import { NAME_ISSUES } from "./issues/names.ts";
import { NOTATION_ISSUES } from "./issues/notation.ts";
import { OPTION_ISSUES } from "./issues/options.ts";
import { PREFERENCE_ISSUES } from "./issues/preferences.ts";
import { REQUEST_ISSUES } from "./issues/requests.ts";
import { RESULT_ISSUES } from "./issues/results.ts";
import { ROUND_ISSUES } from "./issues/round.ts";
import { RULE_ISSUES } from "./issues/rules.ts";
import { SERVING_ISSUES } from "./issues/serving.ts";
import { SIDE_TABLE_ISSUES } from "./issues/side-tables.ts";
import { STATEMENT_ISSUES } from "./issues/statement.ts";
import { STORAGE_ISSUES } from "./issues/storage.ts";
import { SUPERVISOR_ISSUES } from "./issues/supervisors.ts";
import { WRITING_ISSUES } from "./issues/writing.ts";
import { ANSWER_LOG } from "./log/answers.ts";
import { MAIL_LOG } from "./log/mail.ts";
import { PEOPLE_LOG } from "./log/people.ts";
import { ROUND_LOG } from "./log/round.ts";
import { SETTINGS_LOG } from "./log/settings.ts";
import { SUPERVISOR_LOG } from "./log/supervisors.ts";
import { CELL_NOTES } from "./notes/cells.ts";
import { FILE_NOTES } from "./notes/files.ts";
import { IDENTITY_NOTES } from "./notes/identity.ts";
import { IMPORT_NOTES } from "./notes/imports.ts";
import { LAYOUT_NOTES } from "./notes/layout.ts";
import { MARKET_NOTES } from "./notes/market.ts";
import { PREFERENCE_NOTES } from "./notes/preferences.ts";
import { PROBLEM_NOTES } from "./notes/problem.ts";
import { ROUND_NOTES } from "./notes/round.ts";
import { RULE_NOTES } from "./notes/rules.ts";
import { SCORE_NOTES } from "./notes/scores.ts";
import { SIDE_TABLE_NOTES } from "./notes/side-tables.ts";
import { WRITING_NOTES } from "./notes/writing.ts";

const ISSUE_CATALOGUES = [
  // One a line, in alphabetical order.
  ACCOUNT_ISSUES,
  ANSWER_ISSUES,
  AUDIT_ISSUES,
  CELL_ISSUES,
  CLASH_ISSUES,
  CONSTRAINT_ISSUES,
  DOCUMENT_ISSUES,
  DOUBTS,
  EXPLAIN_ISSUES,
  FILE_ISSUES,
  IDENTITY_ISSUES,
  IMPORT_ISSUES,
  INTENSITY_ISSUES,
  JSON_AND_PREFLIB_ISSUES,
  LAB_ISSUES,
  LAYOUT_ISSUES,
  MAIL_ISSUES,
  NAME_ISSUES,
  NOTATION_ISSUES,
  OPTION_ISSUES,
  PREFERENCE_ISSUES,
  REQUEST_ISSUES,
  RESULT_ISSUES,
  ROUND_ISSUES,
  RULE_ISSUES,
  SERVING_ISSUES,
  SIDE_TABLE_ISSUES,
  STATEMENT_ISSUES,
  STORAGE_ISSUES,
  SUPERVISOR_ISSUES,
  WRITING_ISSUES,
] as const;

const NOTE_CATALOGUES = [
  // One a line, in alphabetical order.
  CELL_NOTES,
  FILE_NOTES,
  IDENTITY_NOTES,
  IMPORT_NOTES,
  LAYOUT_NOTES,
  MARKET_NOTES,
  PREFERENCE_NOTES,
  PROBLEM_NOTES,
  ROUND_NOTES,
  RULE_NOTES,
  SCORE_NOTES,
  SIDE_TABLE_NOTES,
  WRITING_NOTES,
] as const;

const LOG_CATALOGUES = [
  // One a line, in alphabetical order.
  ANSWER_LOG,
  PEOPLE_LOG,
  MAIL_LOG,
  ROUND_LOG,
  SETTINGS_LOG,
  SUPERVISOR_LOG,
] as const;

type MessageOfAny<Sentences> = Sentences extends Catalogue ? MessageOf<Sentences> : never;

/** Every issue that keener raises, told apart by `code`. */
export type CataloguedIssue = MessageOfAny<(typeof ISSUE_CATALOGUES)[number]>;

export const CATALOGUES: readonly Catalogue[] = [...ISSUE_CATALOGUES, ...NOTE_CATALOGUES, ...LOG_CATALOGUES];

/** An issue or a note as a face words it. One with no known code, as an earlier release stored it, stays as it is. */
export function wordedFor<Said extends { code?: string; message: string }>(face: Face, said: Said): Said {
  const { code = "" } = said;
  const sentence = CATALOGUES.find((sentences) => Object.hasOwn(sentences, code))?.[code];
  return sentence ? { ...said, message: sentence(said as never, face) } : said;
}

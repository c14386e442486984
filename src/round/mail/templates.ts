import { grammarOf } from "../../messages/grammar.ts";
import { LANGUAGES, type Language } from "../../messages/languages.ts";
import { MAIL_WORDS } from "../../messages/mail/all.ts";
import { oneLine } from "../../messages/text.ts";
import type { ShownItem } from "../answers/shown-item.ts";
import type { RoundState } from "../state.ts";
import { fill, type Letter, type MailingKind, type Values } from "./letter.ts";

/** "link" answers a request on the class link's page. */
export type LetterKind = MailingKind | "link";

export interface Student {
  name: string;
  email: string;
  item: string;
}

/** All that a message may say of its one recipient. */
export interface Addressee {
  name: string;
  link: string;
  result?: { item: ShownItem | null; choice: number | null };
  students?: readonly Student[];
}

const GRAMMARS = new Map(LANGUAGES.map((language) => [language, grammarOf(language)]));

export function placeholdersOf(kind: LetterKind, { settings, publication }: RoundState): string[] {
  const own = {
    invitation: settings.deadline ? ["deadline"] : [],
    reminder: settings.deadline ? ["deadline"] : [],
    link: [],
    result: ["result"],
    change: ["result"],
    supervisors: publication ? ["students"] : [],
  };
  return ["name", "title", "link", ...own[kind], "coordinator"];
}

/** keener's own words for the round as it stands. */
export function defaultTemplate(kind: LetterKind, round: RoundState, language: Language): Letter {
  const words = MAIL_WORDS[language];
  const isSecond = kind === "invitation" && round.plan.secondRound;
  const hasList = kind === "supervisors" && round.publication;
  const { subject, lead } = words.letters[isSecond ? "secondRound" : hasList ? "students" : kind];
  const closes = placeholdersOf(kind, round).includes("deadline") && words.deadline;
  const paragraphs =
    kind === "link"
      ? [lead, "{link}", words.keepPrivate, words.notAskedFor]
      : [words.greeting, lead, "{link}", closes, words.keepPrivate, words.closing];
  return { subject, text: paragraphs.filter(Boolean).join("\n\n") };
}

function resultText({ item, choice }: NonNullable<Addressee["result"]>, language: Language): string {
  const words = MAIL_WORDS[language];
  if (!item) return words.noSeat;
  const groups = item.groups?.length ? ` (${item.groups.join(", ")})` : "";
  return words.seat(oneLine(item.label + groups), choice);
}

function studentsText(students: readonly Student[], language: Language): string {
  const line = ({ name, email, item }: Student) =>
    oneLine(`- ${name}${email && email !== name ? ` (${email})` : ""}: ${item}`);
  return students.map(line).join("\n") || MAIL_WORDS[language].noStudents;
}

/** Gives the function that writes the template to one recipient. */
export function letterWriter(template: Letter, { settings }: RoundState, coordinator: string, language: Language) {
  const { title, deadline } = settings;
  const closes = deadline && GRAMMARS.get(language)?.moment(deadline.at, deadline.timeZone);
  const shared = {
    title: oneLine(title),
    coordinator: oneLine(coordinator),
    deadline: deadline ? `${closes} (${deadline.timeZone.replaceAll("_", " ")})` : MAIL_WORDS[language].noDeadline,
  };
  return ({ name, link, result, students }: Addressee): Letter & { values: Values } => {
    const values = {
      ...shared,
      name: oneLine(name),
      link,
      ...(result && { result: resultText(result, language) }),
      ...(students && { students: studentsText(students, language) }),
    };
    return { ...fill(template, values), values };
  };
}

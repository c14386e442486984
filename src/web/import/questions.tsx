import { describeIssue } from "../../base/errors.ts";
import { aim } from "../../formats/layout/hints.ts";
import type { ColumnLayout, TableLayout, TableView } from "../../formats/layout/types.ts";
import type { ReadIssue } from "../../formats/options.ts";
import { columnIndex } from "../../formats/tables/column-letters.ts";
import { wordedFor } from "../../messages/all.ts";
import type { WhoIsThis } from "../../messages/issues/identity.ts";
import { columnWords, ROLE_WORDS } from "../../messages/roles.ts";
import { countOf } from "../../messages/words.ts";
import { Button } from "../ui/button.tsx";
import { Bullets, Notice } from "../ui/notice.tsx";
import { hasField, IMPORT_FACE } from "./reader-options.tsx";

export type OnAnswer = (option: ReadIssue["option"], choices: readonly string[]) => void;

type IssueWithChoices = ReadIssue & { choices: readonly string[] };

const MOST_SHOWN = { questions: 8, faults: 50 };

/** These are answered in the field that also sets them, and so is a question that takes several of its choices. */
const BY_FIELD: readonly unknown[] = ["values", "scale", "unlisted", "dateOrder", "decimal"];

function isQuestion(issue: ReadIssue): issue is IssueWithChoices {
  return (
    Boolean(issue.option && issue.choices?.length) &&
    !BY_FIELD.includes(issue.option) &&
    issue.code !== "no-preferences"
  );
}

function sentenceOf(issue: ReadIssue): string {
  return describeIssue({
    ...wordedFor(IMPORT_FACE, issue),
    file: /, (sheet ".*")$/.exec(issue.file ?? "")?.[1],
    path: undefined,
  });
}

function withRemedy(issue: ReadIssue): string {
  const { option, choices = [] } = issue;
  const sentence = sentenceOf(issue);
  if (!hasField(option) || sentence.includes(IMPORT_FACE.option(option).slice(0, -1))) return sentence;
  const settings = option === "scale" ? [] : choices.map((choice) => IMPORT_FACE.option(option, choice));
  return `${sentence} ${settings.length > 0 ? `Choose ${settings.join(" or ")}` : `Fill in ${IMPORT_FACE.option(option)}`} above.`;
}

/** A renumbered list raises the same question in row after row. */
function ForAll({ questions, onAnswer }: { questions: readonly WhoIsThis[]; onAnswer: OnAnswer }) {
  const goBy = (trait: "name" | "code") =>
    questions.flatMap(({ candidates, choices }) => {
      const agreeing = candidates.filter(({ agrees }) => agrees.includes(trait));
      return agreeing.length > 1 ? [] : (choices.at(candidates.indexOf(agreeing[0])) ?? []);
    });
  const ways = { name: "go by the name", code: "go by the id" };
  return (
    <div class="row">
      {(["name", "code"] as const)
        .filter((trait) => questions.some(({ candidates }) => candidates.some(({ agrees }) => agrees.includes(trait))))
        .map((trait) => (
          <Button key={trait} look="compact" onClick={() => onAnswer("match", goBy(trait))}>
            For all {questions.length}, {ways[trait]}
          </Button>
        ))}
    </div>
  );
}

/** What stops an import: faults to put right in the file, and questions that one click answers. */
export function Issues({ issues, onAnswer }: { issues: readonly ReadIssue[]; onAnswer: OnAnswer }) {
  const faults = issues.filter((issue) => !isQuestion(issue));
  const questions = issues.filter(isQuestion);
  const ofIdentity = questions.filter(({ code }) => code === "who-is-this") as unknown as WhoIsThis[];
  return (
    <>
      {faults.length > 0 && (
        <Notice tone="bad" title={`${countOf(faults.length, "thing")} to put right first`}>
          <Bullets lines={faults.slice(0, MOST_SHOWN.faults).map(withRemedy)} />
          {faults.length > MOST_SHOWN.faults && <p>The first {MOST_SHOWN.faults} are shown.</p>}
        </Notice>
      )}
      {questions.length > 0 && (
        <div role="status">
          <Notice tone="warn" title={`${countOf(questions.length, "question")} to answer first`}>
            {ofIdentity.length > 2 && <ForAll questions={ofIdentity} onAnswer={onAnswer} />}
            {questions.slice(0, MOST_SHOWN.questions).map((question) => (
              <fieldset key={question.message} class="import-question">
                <legend>{sentenceOf(question)}</legend>
                <div class="row">
                  {question.choices.map((choice, at) => (
                    <Button key={choice} look="compact" onClick={() => onAnswer(question.option, [choice])}>
                      {question.labels?.[at] ?? choice}
                    </Button>
                  ))}
                </div>
              </fieldset>
            ))}
            {questions.length > MOST_SHOWN.questions && <p>The others follow as you answer these.</p>}
          </Notice>
        </div>
      )}
    </>
  );
}

/** The fields to unfold for an issue that has no buttons: its own, and any that its sentence names. */
export function fieldsAskedBy(issue: ReadIssue): string[] {
  if (isQuestion(issue)) return [];
  const named = issue.option ? [issue.option as string] : [];
  wordedFor({ name: "page", option: (name) => String(named.push(name)) }, issue);
  return named;
}

const MOST_OFFERED = 3;

/** Columns that look as if they mattered, such as a programme, but that only a file yet to come could confirm. */
export function Offers({ view: { layout, unused }, onAnswer }: { view: TableView; onAnswer: OnAnswer }) {
  const doubted = layout.columns.filter(
    ({ column, evidence, runnersUp }) => unused.includes(column) && evidence === "none" && runnersUp?.length,
  );
  if (doubted.length === 0) return null;
  return (
    <Notice tone="info" title="Not read, unless you say so">
      {doubted.slice(0, MOST_OFFERED).map((column) => (
        <fieldset key={column.column} class="import-question">
          <legend>Column {columnWords(column)}</legend>
          <div class="row">
            {column.runnersUp?.map((role) => (
              <Button key={role} look="compact" onClick={() => onAnswer("role", [roleFor(layout, column, role)])}>
                Read it as {ROLE_WORDS[role]}
              </Button>
            ))}
          </div>
        </fieldset>
      ))}
    </Notice>
  );
}

/** The value of the option `role` that gives a column a role. It goes by number, as a header may look like a letter. */
export function roleFor({ kind }: TableLayout, { column }: ColumnLayout, role: string): string {
  return aim(kind, `#${columnIndex(column) + 1}=${role}`);
}

import { useState } from "preact/hooks";
import type { ImportKind, ReaderOptions } from "../../api/imports.ts";
import type { Face } from "../../messages/faces.ts";
import { type Filled, Input, type Option, Select } from "../parts/form.tsx";
import { Button } from "../ui/button.tsx";

type Name = keyof Pick<
  ReaderOptions,
  | "values"
  | "scale"
  | "unacceptable"
  | "unlisted"
  | "choiceColumns"
  | "repeats"
  | "dateOrder"
  | "capacity"
  | "idColumn"
  | "sheet"
  | "decimal"
  | "encoding"
>;

interface Control {
  label: string;
  hint: string;
  /** The first is the default. */
  choices?: readonly Option[];
  isNumber?: boolean;
  isForAnyTable?: boolean;
}

const GUESS = ["", "Work it out from the file"] as const;

const CONTROLS: Record<Name, Control> = {
  values: {
    label: "Values",
    hint: "What the cells hold.",
    choices: [
      GUESS,
      ["ranks", "Ranks: 1 is best"],
      ["ratings", "Ratings: high is best"],
      ["items", "Items, best first"],
      ["reversed", "Items, worst first"],
      ["ticks", "Ticks: all equally good"],
    ],
  },
  scale: { label: "Scale", hint: "If the cells hold words: all of them, best first, with commas between." },
  unacceptable: { label: "Unacceptable", hint: "The number or word with which a person rules an item out." },
  unlisted: {
    label: "Unlisted",
    hint: "Items that a person left out.",
    choices: [
      ["", "Are never given to them"],
      ["last", "Are their last choice"],
    ],
  },
  choiceColumns: { label: "Choice columns", hint: "Their headings with commas between, or a range such as H:M." },
  repeats: {
    label: "Repeats",
    hint: "Which row counts when somebody answered twice.",
    choices: [GUESS, ["first", "The first"], ["last", "The last"]],
  },
  dateOrder: {
    label: "Date order",
    hint: "How the file writes dates.",
    choices: [GUESS, ["dmy", "Day first"], ["mdy", "Month first"]],
  },
  capacity: { label: "Capacity", hint: "Seats for each item. You can also set them afterwards.", isNumber: true },
  idColumn: { label: "Id column", hint: "The heading or letter of the column of ids.", isForAnyTable: true },
  sheet: { label: "Sheet", hint: "Its name, if the workbook has several.", isForAnyTable: true },
  decimal: {
    label: "Decimal",
    hint: "The decimal mark.",
    choices: [GUESS, ["point", "Point: 1.5"], ["comma", "Comma: 1,5"]],
    isForAnyTable: true,
  },
  encoding: { label: "Encoding", hint: "If accents come out wrong: windows-1250, say.", isForAnyTable: true },
};
const NAMES = Object.keys(CONTROLS) as Name[];

export function readOptions({ text, number }: Filled): ReaderOptions {
  const given = NAMES.filter((name) => text(name) !== "");
  return Object.fromEntries(given.map((name) => [name, CONTROLS[name].isNumber ? number(name) : text(name)]));
}

/** What stands for the options that have no field, in words that hold for a round and for the one-file page. */
const ELSEWHERE: Record<string, string> = {
  items: "the import of items",
  roster: "the import of people",
  groups: "a list of limits",
  role: "the menu above a column",
  headerRow: "“Header”",
  orientation: "“Direction”",
  pins: "the pins",
};

export function hasField(option = ""): option is Name {
  return Object.hasOwn(CONTROLS, option);
}

/** Words each remedy by the control that carries it out. */
export const IMPORT_FACE: Face = {
  name: "page",
  option(name, value) {
    if (!hasField(name)) return ELSEWHERE[name] ?? "the answer below";
    return `“${CONTROLS[name].label}${value === undefined ? "" : `: ${value}`}”`;
  },
};

interface ReaderFieldsProps {
  kind: ImportKind;
  /** The options that an error has asked for. The others are folded away. */
  asked: readonly (string | undefined)[];
}

/** What settles a file that can be read in more than one way. */
export function ReaderFields({ kind, asked }: ReaderFieldsProps) {
  const [isUnfolded, setUnfolded] = useState(false);
  const names = NAMES.filter((name) => kind === "preferences" || CONTROLS[name].isForAnyTable);
  return (
    <>
      <div class="columns" hidden={!isUnfolded && !names.some((name) => asked.includes(name))}>
        {names.map((name) => {
          const { label, hint, choices, isNumber } = CONTROLS[name];
          const field = { label, hint, name };
          return (
            <div key={name} hidden={!isUnfolded && !asked.includes(name)}>
              {choices ? (
                <Select {...field} options={choices} />
              ) : (
                <Input {...field} inputMode={isNumber ? "numeric" : "text"} />
              )}
            </div>
          );
        })}
      </div>
      <div>
        <Button look="quiet compact flush" icon={isUnfolded ? "up" : "down"} onClick={() => setUnfolded(!isUnfolded)}>
          {isUnfolded ? "Fewer" : "More"} options for reading it
        </Button>
      </div>
    </>
  );
}

import type { ReaderOptions } from "../../../api/imports.ts";
import { type Filled, Input, Select } from "../parts/form.tsx";

export function readOptions({ text, number }: Filled): ReaderOptions {
  const given = (name: string) => text(name) || undefined;
  return {
    sheet: given("sheet"),
    values: given("values") as ReaderOptions["values"],
    unlisted: given("unlisted") as ReaderOptions["unlisted"],
    unacceptable: number("unacceptable"),
    idColumn: given("idColumn"),
    choiceColumns: given("choiceColumns")?.split(/\s*,\s*/),
    capacity: number("capacity"),
  };
}

export function SheetField() {
  return <Input label="Sheet" name="sheet" hint="Its name, if the workbook has several." />;
}

/** What settles a file of preferences that can be read in more than one way. */
export function PreferenceOptions({ isOpen }: { isOpen: boolean }) {
  return (
    <>
      <Select
        label="Numbers in the file are"
        name="values"
        options={[
          ["", "Work it out from the file"],
          ["ranks", "Ranks: 1 is best"],
          ["ratings", "Ratings: high is best"],
        ]}
      />
      <details open={isOpen}>
        <summary>More about the file</summary>
        <div class="columns">
          <Select
            label="Items that a person left out"
            name="unlisted"
            options={[
              ["", "Are never given to them"],
              ["last", "Are their last choice"],
            ]}
          />
          <Input label="Number that means “unacceptable”" name="unacceptable" type="number" step="any" />
          <Input label="Id column" name="idColumn" hint="The heading of the column that says who answered." />
          <Input label="Choice columns" name="choiceColumns" hint="Their headings, with commas between." />
          <Input
            label="Seats for each item"
            name="capacity"
            type="number"
            min={0}
            hint="You can also set them afterwards."
          />
        </div>
      </details>
    </>
  );
}

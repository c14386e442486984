import { readFileSync } from "node:fs";
import Papa from "papaparse";
import type { Page } from "playwright-core";
import { beforeAll, expect, it } from "vitest";
import { describeLongWalk } from "../support/browser.ts";
import { dataPath, describeWithData } from "../support/data.ts";
import { button, dialog, heading, inspect, openTab, pressOn, sees } from "./screens.ts";
import { type Api, apiOf, signUp, useSite } from "./site.ts";

describeLongWalk("imports in the coordinator's page", () => {
  const site = useSite();
  let page: Page;
  let api: Api;

  beforeAll(async () => {
    page = await site.visit(site.setupLink);
    await signUp(page);
    api = await apiOf(page);
  });

  async function newRound(tab) {
    const { id } = await api("POST", "rounds", { title: "Projects" });
    await page.goto(`${site.url}#/rounds/${id}/${tab}`);
    return `rounds/${id}`;
  }

  async function paste(rows, text) {
    await page.getByLabel(`Paste the ${rows}`).fill(text);
    await button(page, "Preview").click();
  }

  const saved = () => page.locator(".import-preview").waitFor({ state: "detached" });

  it("takes a corrected column, a corrected roster, a merge and an undo, in one round", async () => {
    const path = await newRound("people");
    const roster = [
      "id,name,email,House",
      "s1,Ada Okafor,ada@x.org,Oak",
      "s2,Ben Lind,ben@x.org,Elm",
      "s3,Cleo Marin,cleo@x.org,Oak",
    ];
    await paste("people", roster.join("\n"));
    await page.getByLabel("Role of column D").selectOption("tags");
    await sees(page.getByRole("region", { name: "rows of the preview" }), "Elm");
    await button(page, "Save these people").click();
    await page.getByLabel("Which people to show").selectOption({ label: "Tag: Oak (2)" });
    expect(await page.locator("tbody tr").count()).toBe(2);
    await page.getByLabel("Which people to show").selectOption({ index: 0 });
    const before = await api("GET", `${path}/people`);

    await button(page, "Import people").click();
    await paste("people", roster.with(2, "s9,Ben Lind,,Ash").join("\n"));
    await button(page, "Read it as last time").click();
    await button(page, "Forget my corrections").waitFor();
    await sees(dialog(page), "1 question to answer first");
    await inspect(page, "import-question");
    await pressOn(button(page, /^"s2"/));
    await sees(page.getByRole("region", { name: "changes in the preview" }), "Ash");
    await inspect(page, "import-changes");
    await button(page, "Save these people").click();
    await saved();
    expect((await api("GET", `${path}/people`))[1]).toMatchObject({ id: "s9", tags: ["Ash"], link: before[1].link });

    await button(page, "Undo the import").click();
    await button(page, "Undo it").click();
    await sees(page, "The import is undone.");
    expect(await api("GET", `${path}/people`)).toEqual(before);

    await button(page, "Manage Ada Okafor").click();
    await inspect(page, "person-details");
    await button(page, "Merge…").click();
    await page.getByLabel("The same person as").selectOption({ label: "Cleo Marin (s3)" });
    await button(page, "Merge them").click();
    await heading(page, "2 people").waitFor();
  });

  it("corrects an item's id, and merges two items", async () => {
    const path = await newRound("items");
    await paste("items", "Bridges\nBrigdes\nRobots");
    await button(page, "Save these items").click();
    await button(page, "Edit Bridges").click();
    await button(page, "Id or merge…").click();
    await page.getByLabel("The same item as").selectOption("Brigdes");
    await button(page, "Merge them").click();
    await button(page, "Edit Robots").click();
    await button(page, "Id or merge…").click();
    await page.getByLabel("Id", { exact: true }).fill("Robotics");
    await button(page, "Correct the id").click();
    await sees(page, "The id is corrected.");
    expect((await api("GET", path)).items.map(({ id }) => id)).toEqual(["Bridges", "Robotics"]);
  });

  describeWithData("Manchester's files, as they were saved", () => {
    const rowsOf = (name) => Papa.parse(readFileSync(dataPath(`manchester/${name}`), "utf8").trim()).data.slice(1);

    /** Gives the first answer to each question, but lets the programmes restrict. */
    async function upload(name, rows) {
      await page
        .getByLabel("choose a file")
        .last()
        .setInputFiles(dataPath(`manchester/as-saved/${name}`));
      const [save, answer] = [
        button(page, `Save these ${rows}`),
        page.locator("[role=status] .import-question button:not(:has-text('no, anybody'))").first(),
      ];
      for (await save.or(answer).waitFor(); !(await save.isVisible()); await save.or(answer).waitFor()) {
        if (rows === "items") await inspect(page, "import-question");
        await Promise.all([page.waitForResponse(/imports\/preview/), answer.click()]);
        await button(page, "Working…").waitFor({ state: "detached" });
      }
      if (rows === "items") await page.getByRole("columnheader", { name: "Open to", exact: true }).waitFor();
      await save.click();
      await saved();
    }

    it("reach an allocation with the right seats and limits, by keener's questions alone", async () => {
      const path = await newRound("upload");
      await upload("choices-16.03.22.csv", "preferences");
      await button(page, "Import items").click();
      await upload("projects-22.02.22.xlsx", "items");
      await openTab(page, "Limits");
      await button(page, "Import limits").click();
      await upload("staff_workload-16.03.22.csv", "limits");
      await openTab(page, "People");
      await button(page, "Import people").click();
      await upload("students_and_courses-16.03.22.csv", "people");
      await button(page, "Serve some people first").click();
      await upload("two_year_students-16.03.22.csv", "people with priority");

      const { items, groups, people } = await api("GET", `${path}/problem.json`);
      const sorted = (rows) => rows.map(String).sort();
      expect(sorted(items.map(({ id, capacity, groups }) => [id, capacity, ...Object.keys(groups)]))).toEqual(
        sorted(rowsOf("items.csv").map(([id, , capacity, group]) => [id, capacity, group])),
      );
      expect(sorted(groups.map(({ id, capacity }) => [id, capacity]))).toEqual(sorted(rowsOf("groups.csv")));
      expect(sorted(people.map(({ ranking }) => ranking))).toEqual(
        sorted(rowsOf("choices.csv").map((row) => row.slice(1).filter(Boolean))),
      );
      await openTab(page, "Result");
      await button(page, "Make a draft").click();
      await button(page, /^Publish/).waitFor();
      expect((await api("GET", `${path}/runs/1`)).draft.figures.placed).toBe(135);
    });
  });
});

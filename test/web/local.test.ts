// The one-file page, from a file: address with the network off.
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Browser } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { allocate, generateProfile, readAllocation, readProblem } from "../../dist/index.js";
import { describeLongWalk, launchBrowser } from "../support/browser.ts";
import { keener } from "../support/cli.ts";
import { dataPath, describeWithData } from "../support/data.ts";
import { scratchFolder } from "../support/folder.ts";
import { NEEDS_MIP, NEEDS_SAT } from "../support/solver-problems.ts";
import { button, dialog, heading, inspect, pressOn, sees } from "./screens.ts";

const example = (name) => fileURLToPath(new URL(`../../examples/${name}`, import.meta.url));

describeLongWalk("the page without a server", () => {
  const { folder } = scratchFolder();
  const file = join(folder, "keener.html");
  const complaints = [];
  let browser: Browser;

  beforeAll(async () => {
    expect(keener(["page", file]).status).toBe(0);
    browser = await launchBrowser();
  });
  afterEach(() => expect(complaints.splice(0)).toEqual([]));
  afterAll(() => browser?.close());

  async function open() {
    const context = await browser.newContext({ offline: true, reducedMotion: "reduce" });
    context.setDefaultTimeout(120_000);
    context.on("request", (request) => /^(file|blob|data):/.test(request.url()) || complaints.push(request.url()));
    const page = await context.newPage();
    page.on("pageerror", (error) => complaints.push(error.stack));
    page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
    await page.goto(pathToFileURL(file).href);
    return page;
  }

  const choose = (scope, path) => scope.locator("input[type=file]").setInputFiles(path);
  const saveList = (scope) => button(scope, /^Save these/).click();

  async function opened(document) {
    const page = await open();
    writeFileSync(join(folder, "problem.json"), JSON.stringify(document));
    await choose(page, join(folder, "problem.json"));
    await saveList(page);
    return page;
  }

  async function allocateOn(page, number = 1) {
    await button(page, "Allocate").click();
    await heading(page, `Draft ${number}`).first().waitFor();
  }

  async function download(page, name) {
    const [got] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
    return { name: got.suggestedFilename(), bytes: readFileSync(await got.path()) };
  }

  const seatsOf = ({ assignment }) => Object.fromEntries(assignment.map(({ person, item }) => [person, item]));
  const seatsOn = async (page, document) =>
    seatsOf(await readAllocation(await download(page, "Excel workbook"), document));

  test("is under 5 MB, and its policy stops it from sending anything", async () => {
    expect(statSync(file).size).toBeLessThan(5e6);
    const page = await open();
    const violated = page.evaluate(() => {
      fetch("data:,sent").catch(() => {});
      return new Promise((resolve) =>
        addEventListener("securitypolicyviolation", (event) => resolve(event.violatedDirective)),
      );
    });
    expect(await violated).toBe("connect-src");
    await expect.poll(() => complaints.length).toBe(2);
    complaints.length = 0;
  });

  test("does the whole job on the example, and reopens it as it was saved", async () => {
    const page = await open();
    await sees(page, "Start with people’s answers");
    await inspect(page, "local-start");
    await pressOn(button(page, "Try an example"));
    await pressOn(button(page, "Allocate"));
    await sees(page, "Proved intensity-efficient");
    await inspect(page, "local-result");

    await button(page, "Explain Ada Mensah").click();
    await sees(dialog(page), "The rule first places");
    await button(dialog(page), "Close").click();
    await button(page, "Move Ada Mensah").click();
    await dialog(page).getByLabel("Give them").selectOption("Tide tables");
    await dialog(page).getByLabel("Move as few others").check();
    await button(page, "Pin and see the cost").click();
    await button(page, "Back to draft 1").waitFor();

    await page.getByText("Each item and supervisor").click();
    await button(page, "Change Tide tables").click();
    await inspect(page, "local-seats");
    await dialog(page).getByLabel("Seats").fill("3");
    await button(dialog(page), "Save").click();
    await button(page, "Update with the fewest moves").click();
    await button(page, "Back to draft 2").waitFor();

    const { document } = await readProblem(await download(page, "Save my work"));
    const seats = await seatsOn(page, document);
    expect(seats["ada@example.org"]).toBe("Tide tables");
    expect(seatsOf(await allocate(document))).toEqual(seats);
    expect(String((await download(page, "Report")).bytes)).toContain("Ada Mensah");
    const again = await opened(document);
    await allocateOn(again);
    expect(await seatsOn(again, document)).toEqual(seats);
  });

  test("gives the command's result from the same files and seed", async () => {
    const [answers, items, groups] = ["responses", "projects", "supervisors"].map((name) =>
      example(`term/${name}.csv`),
    );
    const page = await open();
    await choose(page, answers);
    await page.getByLabel("Values").selectOption("ratings");
    await button(page, "Preview").click();
    await saveList(page);
    for (const [title, path] of [
      ["Items and their seats", items],
      ["Supervisors’ limits", groups],
    ]) {
      await button(page, `Add a file: ${title}`).click();
      await choose(dialog(page), path);
      await saveList(dialog(page));
    }
    await page.getByText("Rule and lottery").click();
    await page.getByLabel("Rule", { exact: true }).selectOption("market");
    await page.getByLabel("Seed").fill("autumn");
    await allocateOn(page);
    const flags = ["--items", items, "--groups", groups, "--values", "ratings", "--json"];
    const document = JSON.parse(keener(["read", answers, ...flags]).stdout);
    const result = JSON.parse(keener(["allocate", answers, ...flags, "--rule", "market", "--seed", "autumn"]).stdout);
    expect(await seatsOn(page, document)).toEqual(seatsOf(result));
  });

  describeWithData("Manchester's files, as they were saved", () => {
    /** Gives the first answer to each question, but lets the programmes restrict. */
    async function answerAndSave(scope, name) {
      await choose(scope, dataPath("manchester/as-saved", name));
      const save = button(scope, /^Save these/);
      const answer = scope.locator("[role=status] .import-question button:not(:has-text('no, anybody'))").first();
      for (await save.or(answer).waitFor(); !(await save.isVisible()); await save.or(answer).waitFor()) {
        const asked = await answer.elementHandle();
        await asked.click();
        await asked.waitForElementState("hidden");
      }
      if (name.endsWith(".xlsx")) await scope.getByRole("columnheader", { name: "Open to", exact: true }).waitFor();
      await save.click();
      await scope.locator(".import-preview").waitFor({ state: "detached" });
    }

    test("reach a workbook with the known totals, which is the command's for the same seed", async () => {
      const page = await open();
      await answerAndSave(page, "choices-16.03.22.csv");
      await page.getByText("More lists").click();
      for (const [title, name] of [
        ["Items and their seats", "projects-22.02.22.xlsx"],
        ["Supervisors’ limits", "staff_workload-16.03.22.csv"],
        ["Everybody who was asked", "students_and_courses-16.03.22.csv"],
        ["People with priority", "two_year_students-16.03.22.csv"],
      ]) {
        await button(page, `Add a file: ${title}`).click();
        await answerAndSave(dialog(page), name);
        if (name.endsWith(".xlsx")) await sees(page, "0 limits, and 76 supervisors without one");
      }
      await page.getByText("Rule and lottery").click();
      await page.getByLabel("Rule", { exact: true }).selectOption("borda");
      await page.getByLabel("Seed").fill("spring");
      await allocateOn(page);
      const { document } = await readProblem(await download(page, "Save my work"));
      const seats = await seatsOn(page, document);

      const [choices, items, groups, roster] = ["choices", "items", "groups", "roster"].map((name) =>
        dataPath(`manchester/${name}.csv`),
      );
      const flags = [choices, "--items", items, "--groups", groups, "--roster", roster, "--json"];
      const restated = JSON.parse(keener(["read", ...flags]).stdout);
      const limitsOf = ({ items, groups }) =>
        [items, groups].map((all) => Object.fromEntries(all.map(({ id, capacity }) => [id, capacity])));
      expect(limitsOf(document)).toEqual(limitsOf(restated));
      const totalsOf = (isFirst) => {
        const placed = document.people.filter(({ id, priority }) => seats[id] && (priority === 1) === isFirst);
        const points = placed.map(({ id, ranking }) => 1 - ranking.indexOf(seats[id]) / (ranking.length - 1));
        return [placed.length, points.reduce((sum, each) => sum + each)];
      };
      expect([totalsOf(true), totalsOf(false)]).toEqual([
        [5, 2.5],
        [130, 91.75],
      ]);
      const result = JSON.parse(keener(["allocate", ...flags, "--rule", "borda", "--seed", "spring"]).stdout);
      expect(seats).toEqual(seatsOf(result));
    });
  });

  test.each([
    ["CaDiCaL", NEEDS_SAT],
    ["HiGHS", NEEDS_MIP],
  ])("solves a problem that needs %s", async (_, document) => {
    const page = await opened(document);
    await allocateOn(page);
    expect(await seatsOn(page, document)).toEqual(seatsOf(await allocate(document)));
  });

  test("cancels a long search, says what clashes, and goes on working", async () => {
    const page = await opened({
      ...generateProfile({ model: "shared", people: 300, items: 20 }),
      settings: { effort: 1000 },
    });
    await button(page, "Allocate").click();
    await button(page, "Cancel this run").click();
    await button(page, "Set all seats").click();
    await dialog(page).getByLabel("Seats").fill("40");
    await dialog(page).getByLabel("Fewest people").fill("40");
    await button(dialog(page), "Save").click();
    await button(page, "Allocate").click();
    await sees(page.getByRole("alert"), "minimum");
  });
});

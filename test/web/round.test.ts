import { readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import { describeWithBrowser } from "../support/browser.ts";
import { keener } from "../support/cli.ts";
import { button, dialog, heading, inspect, openTab, orderOn, pressOn, sees } from "./screens.ts";
import { apiOf, PHONE, signUp, useSite } from "./site.ts";

const ITEMS = `item,capacity,description
Bridges,1,"Why some stand for centuries. Mondays, with two site visits."
Coral reefs,1,Tuesdays in the marine lab.
Old maps,1,"Read the world as sailors drew it. We work with the library's originals, learn to date them by paper and ink, and end by drawing a chart of the campus."
Robots,1,Build one that finds its way through a maze.`;
const ROSTER = `id\tname\temail
s1\tAda Okafor\tada@example.org
s2\tBen Lindqvist\tben@example.org
s3\tCléo Marin\tcleo@example.org
s4\tDev Rao\tdev@example.org
s5\tElif Kaya\telif@example.org`;

// The tests are the steps of one round, and run in order.
describeWithBrowser("a whole round in the browser", () => {
  const site = useSite();
  let desk: Page;
  let phone: Page;
  let keyboard: Page;
  let links: string[];

  async function download(name) {
    const [file] = await Promise.all([desk.waitForEvent("download"), desk.getByRole("link", { name }).click()]);
    const path = join(site.folder, file.suggestedFilename());
    await file.saveAs(path);
    return path;
  }
  const rowsIn = async (name) =>
    Papa.parse(readFileSync(await download(name), "utf8"), { header: true, skipEmptyLines: true }).data;
  const seatOf = (name) => desk.getByRole("region", { name: "Table of places" }).getByRole("row", { name });

  async function publish(draft) {
    await button(desk, "Publish").click();
    await button(dialog(desk), "Publish now").click();
    await heading(desk, `Published result (draft ${draft})`).waitFor();
  }

  it("sets up the first account and a round", async () => {
    desk = await site.visit(site.url);
    await heading(desk, "Almost ready").waitFor();
    await inspect(desk, "no-account");
    await desk.goto(site.setupLink);
    await heading(desk, "Welcome to keener").waitFor();
    await inspect(desk, "set-up");
    await signUp(desk);
    await sees(desk, "No rounds yet");
    await inspect(desk, "rounds-empty");
    await button(desk, "New round").click();
    await desk.getByLabel("Title").fill("Spring seminars");
    await inspect(desk, "new-round");
    await button(desk, "Create the round").click();
    await heading(desk, "What are you handing out?").waitFor();
    await inspect(desk, "items-empty");
  });

  it("shows every error in a pasted list at once, and saves a good one after a preview", async () => {
    await desk.getByLabel("Paste the items").fill("item,capacity\nBridges,-1\nRobots,many\nOld maps,2");
    await button(desk, "Preview").click();
    expect(await desk.getByRole("alert").innerText()).toMatch(/row 2[\s\S]*row 3/);
    await inspect(desk, "items-errors");
    await desk.getByLabel("Paste the items").fill(ITEMS);
    await button(desk, "Preview").click();
    await sees(desk, "4 rows understood");
    await inspect(desk, "items-preview");
    await button(desk, "Save these items").click();
    await heading(desk, "4 items").waitFor();
    await inspect(desk, "items");
  });

  it("leads on through people and settings to the links", async () => {
    await desk.getByRole("link", { name: "Add people" }).click();
    await desk.getByLabel("Paste the people").fill(ROSTER);
    await button(desk, "Preview").click();
    await button(desk, "Save these people").click();
    await sees(desk, "With 4 seats for 5 people");
    await inspect(desk, "people");

    await desk.getByRole("link", { name: "Go to settings" }).click();
    expect(await desk.getByLabel("Questions after ranking").inputValue()).toBe("5");
    await desk.getByLabel("Instructions").fill("Seminars start in week 2. Ask Mara Voss if you need help.");
    await desk.getByLabel("Deadline").fill("2099-03-02T17:00");
    await desk.getByLabel("Time zone").selectOption("Europe/London");
    await inspect(desk, "settings");
    await desk.getByRole("link", { name: "Log" }).click();
    await heading(desk, "Leave without saving?").waitFor();
    await button(desk, "Cancel").click();
    await button(desk, "Save the settings").click();

    await desk.getByRole("link", { name: "Go to answers" }).click();
    await sees(desk, "These links open only on this computer");
    links = (await rowsIn("All links as CSV")).map(({ link }) => link);
    expect(new Set(links).size).toBe(5);
    phone = await site.visit(links[0], PHONE);
    await heading(phone, "Not open yet").waitFor();
    await inspect(phone, "not-open");
    await button(desk, "Open the round").click();
    await inspect(desk, "open-round");
    await button(desk, "Open it now").click();
    await sees(desk, "Open until Mon 2 Mar 2099, 17:00 London time (18:00 for you)");
    await inspect(desk, "answers-none");
  });

  it("takes an answer by taps alone on a phone", async () => {
    await phone.reload();
    await heading(phone, "Rank all 4").waitFor();
    await button(phone, "Coral reefs").tap();
    await button(phone, "Continue").tap();
    await sees(phone, "Pick 3 more to go on.");
    for (const item of ["Bridges", "Robots"]) await button(phone, item).tap();
    await inspect(phone, "pick");
    await button(phone, /Read more/).tap();
    await button(phone, "Old maps").tap();
    await button(phone, "Continue").tap();
    await button(phone, "Move Bridges up").tap();
    expect(await orderOn(phone)).toEqual(["Bridges", "Coral reefs", "Robots", "Old maps"]);
    await sees(phone, "Not saved yet");
    await inspect(phone, "order");
    await button(phone, "Save my list").tap();

    await sees(phone, "Question 1 of");
    await inspect(phone, "question");
    const upgrade = phone.getByRole("button", { name: /^Getting your/ });
    const chosen = await upgrade.last().innerText();
    await upgrade.last().tap();
    await sees(phone, "Question 2 of");
    await button(phone, "Back").tap();
    expect(await phone.getByRole("button", { pressed: true }).innerText()).toBe(chosen);
    await upgrade.first().tap();
    await sees(phone, "Question 2 of");
    await button(phone, "Stop here").tap();
    await heading(phone, "Your answer is saved").waitFor();
    await sees(phone, "with 1 question answered");
    await inspect(phone, "saved");
  });

  it("takes an answer by keyboard alone", async () => {
    keyboard = await site.visit(links[1]);
    const focused = () => keyboard.locator(":focus");
    await pressOn(button(keyboard, "Bridges"), "Space");
    for (const key of ["ArrowDown", "Enter", "ArrowDown", "Enter", "ArrowDown", "Enter"])
      await keyboard.keyboard.press(key);
    expect(await focused().innerText()).toMatch("Continue");
    await inspect(keyboard, "pick-desktop");
    await keyboard.keyboard.press("Enter");
    expect(await focused().innerText()).toBe("Is this the right order?");

    await pressOn(button(keyboard, "Move Coral reefs down"));
    await keyboard.keyboard.press("ArrowDown");
    expect(await orderOn(keyboard)).toEqual(["Bridges", "Old maps", "Robots", "Coral reefs"]);
    expect(await focused().getAttribute("aria-label")).toBe("Move Coral reefs down");
    expect(await keyboard.locator("[aria-live]").textContent()).toBe("Coral reefs is now number 4 of 4.");
    await pressOn(button(keyboard, "Save my list"));

    await sees(keyboard, "Question 1 of");
    await inspect(keyboard, "question-desktop");
    await pressOn(button(keyboard, "Skip this one"));
    await sees(keyboard, "Question 2 of");
    await pressOn(button(keyboard, "About the same"));
    await sees(keyboard, "Question 3 of");
    await pressOn(button(keyboard, "Stop here"));
    await heading(keyboard, "Your answer is saved").waitFor();

    const api = await apiOf(desk);
    const [{ id }] = await api("GET", "rounds");
    const { people } = await api("GET", `rounds/${id}/problem.json`);
    expect(people.map(({ ranking, answers }) => [ranking, answers.map((answer) => Object.keys(answer)[0])])).toEqual([
      [["Bridges", "Coral reefs", "Robots", "Old maps"], ["more"]],
      [
        ["Bridges", "Old maps", "Robots", "Coral reefs"],
        ["skip", "same"],
      ],
    ]);
  });

  async function answerFor(name, ranking) {
    await button(desk, `Manage ${name}`).click();
    await desk.getByRole("link", { name: "Answer for them" }).click();
    for (const item of ranking) await button(desk, item).click();
    await button(desk, "Continue").click();
    await button(desk, "Save my list").click();
    await button(desk, "Stop here").click();
    await heading(desk, "Their list").waitFor();
    await inspect(desk, "answer-for");
    await desk.getByRole("link", { name: "Back to people" }).click();
  }

  it("shows who has answered, and takes an answer for somebody", async () => {
    await answerFor("Cléo Marin", ["Robots", "Bridges", "Old maps", "Coral reefs"]);
    await openTab(desk, "Answers");
    await heading(desk, "3 of 5 answered").waitFor();
    await inspect(desk, "answers");
    expect((await rowsIn("The 2 yet to answer as CSV")).map(({ link }) => link)).toEqual(links.slice(3));
  });

  it("closes the round and makes a draft that nobody else sees", async () => {
    await button(desk, "Close and make a draft").click();
    await sees(dialog(desk), "2 people have not answered");
    await inspect(desk, "close");
    await button(desk, "Close the round").click();
    await sees(desk, "Proved intensity-efficient");
    await heading(desk, "The rules compared").waitFor();
    await inspect(desk, "draft");
    await phone.reload();
    await heading(phone, "The results are not out yet").waitFor();
    await inspect(phone, "waiting");
  });

  it("pins somebody and shows what that costs", async () => {
    await button(desk, "Move Cléo Marin").click();
    await desk.getByLabel("Give them").selectOption("Bridges");
    await inspect(desk, "move");
    await button(desk, "Pin and see the cost").click();
    await heading(desk, "What changed from draft 1").waitFor();
    await sees(desk, "2 people move. In all, 0 better off and 2 worse off.");
    expect(await seatOf("Cléo Marin").innerText()).toMatch(/Bridges\s+Pinned/);
    await inspect(desk, "pinned");
    await button(desk, "Explain Ada Okafor").click();
    await sees(dialog(desk), "Bridges");
    await inspect(desk, "explain");
    await desk.keyboard.press("Escape");
    expect(await desk.locator(":focus").getAttribute("aria-label")).toBe("Explain Ada Okafor");
  });

  it("publishes, and tells each person their own result and why", async () => {
    await publish(2);
    await phone.reload();
    await heading(phone, "You got Coral reefs").waitFor();
    await heading(phone, "Why not a higher choice?").waitFor();
    await sees(phone, "We checked this result");
    const text = await phone.locator("body").innerText();
    expect(text).not.toMatch(/Ben|Cléo|Dev|Elif/);
    expect(text).not.toMatch(/pareto|intensity|inversion|borda/i);
    await inspect(phone, "placed");
    const silent = await site.visit(links[3], PHONE);
    await heading(silent, "We have no answer from you").waitFor();
    await inspect(silent, "no-answer");
  });

  it("handles a late change with the fewest moves", async () => {
    await openTab(desk, "People");
    await button(desk, "Manage Ben Lindqvist").click();
    await inspect(desk, "person");
    await button(desk, "Withdraw").click();
    await answerFor("Dev Rao", ["Coral reefs", "Robots", "Old maps", "Bridges"]);
    await desk.getByRole("link", { name: "Go to the result" }).click();
    await sees(desk, "The round has changed since draft 2");
    await inspect(desk, "late-change");
    await button(desk, "Update with the fewest moves").click();
    await sees(desk, "Nobody who had a place moves. 1 person gains a place.");
    await publish(3);
    expect(await seatOf("Dev Rao").innerText()).toMatch("Robots");
    await keyboard.reload();
    await heading(keyboard, "You have been withdrawn").waitFor();
    await inspect(keyboard, "withdrawn");
  });

  it("exports files from which the command gives the same result", async () => {
    expect(readFileSync(await download("Excel"), "latin1")).toMatch(/^PK/);
    expect(readFileSync(await download("Report"), "utf8")).toMatch("Ada Okafor");
    const { assignment } = JSON.parse(keener(["allocate", await download("Problem file"), "--json"]).stdout);
    expect(Object.fromEntries(assignment.map(({ person, item }) => [person, item]))).toEqual({
      s1: "Coral reefs",
      s3: "Bridges",
      s4: "Robots",
    });
  });

  it("has logged it all, and deletes the round only when confirmed", async () => {
    await openTab(desk, "Log");
    await sees(desk, "About Cléo Marin");
    await inspect(desk, "log");
    await openTab(desk, "Share or delete");
    await inspect(desk, "sharing");
    await button(desk, "Delete the round").click();
    await button(desk, "Cancel").click();
    await phone.reload();
    await heading(phone, "You got Coral reefs").waitFor();
    await button(desk, "Delete the round").click();
    await button(desk, "Delete for good").click();
    await sees(desk, "No rounds yet");
    await phone.reload();
    await heading(phone, "This link does not work").waitFor();
    await inspect(phone, "bad-link");
  });
});

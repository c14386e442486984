import { gzipSync } from "node:zlib";
import { beforeAll, expect, it } from "vitest";
import { answersStillValid } from "../../src/intensity/questions/answers.ts";
import { describeLongWalk } from "../support/browser.ts";
import { button, heading, inspect, orderOn, pressOn, sees } from "./screens.ts";
import { type Api, apiOf, DESKTOP, openRound, PHONE, signUp, useSite } from "./site.ts";

const NAMES = ["Bridges", "Coral reefs", "Old maps", "Robots", "Volcanoes"];

describeLongWalk("the participant's page", () => {
  const site = useSite();
  let api: Api;
  let late: Awaited<ReturnType<typeof arrive>>;

  beforeAll(async () => {
    const desk = await site.visit(site.setupLink);
    await signUp(desk);
    api = await apiOf(desk);
    // Deadlines are whole minutes, so this one runs out while the other tests go on.
    const local = new Date(Date.now() + 90_000).toISOString().slice(0, 16);
    late = await arrive(PHONE, { questions: 0, deadline: { local, timeZone: "UTC" } });
    await pick(late.page);
  });

  async function arrive(device, settings = {}) {
    const items = NAMES.map((id) => ({ id, capacity: 1 }));
    const round = await openRound(api, { items, people: [{ id: "s1", name: "Ada Łukasik" }], ...settings });
    const [person] = round.people;
    return { round, person, page: await site.visit(person.link, device), stored: () => round.answerOf(person) };
  }

  async function pick(page, names = NAMES) {
    for (const name of names) await button(page, name).click();
    await button(page, "Continue").click();
  }

  async function gripOf(page, index) {
    const { x, y, width, height } = await page.locator(".grip").nth(index).boundingBox();
    return { x: x + width / 2, y: y + height / 2 };
  }

  it("weighs under 70 kB gzipped, with its fonts", async () => {
    const { page } = await arrive(PHONE);
    await heading(page, "Rank all 5").waitFor();
    const addresses = await page.evaluate(async () => {
      await document.fonts.ready;
      return performance.getEntries().map(({ name }) => name);
    });
    const files = addresses.filter((address) => address.startsWith("http") && !address.includes("/api/"));
    const sizes = await Promise.all(
      files.map(async (file) => gzipSync(await (await page.request.get(file)).body()).length),
    );
    expect(files.join()).toMatch(/\.js.*\.woff2/);
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(70_000);
  });

  it("reorders by dragging with a mouse, unless Escape is pressed", async () => {
    const { page, stored } = await arrive(DESKTOP, { questions: 0 });
    await pick(page);
    async function drag(from, to) {
      const [start, end] = [await gripOf(page, from), await gripOf(page, to)];
      await page.mouse.move(start.x + 100, start.y);
      await page.mouse.down();
      await page.mouse.move(end.x + 100, end.y, { steps: 5 });
    }
    await drag(4, 0);
    await page.keyboard.press("Escape");
    await page.mouse.up();
    expect(await orderOn(page)).toEqual(NAMES);
    await drag(0, 2);
    await page.mouse.up();
    await button(page, "Save my list").click();
    await heading(page, "Your answer is saved").waitFor();
    expect((await stored()).ranking).toEqual(["Coral reefs", "Old maps", "Bridges", "Robots", "Volcanoes"]);
  });

  it("reorders by dragging with a finger", async () => {
    const { page } = await arrive(PHONE);
    await pick(page);
    const screen = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) => screen.send("Input.dispatchTouchEvent", { type, touchPoints });
    const [top, middle, bottom] = [await gripOf(page, 0), await gripOf(page, 2), await gripOf(page, 4)];
    await touch("touchStart", bottom);
    await touch("touchMove", middle);
    await touch("touchMove", top);
    await touch("touchEnd");
    await expect.poll(() => orderOn(page)).toEqual(["Volcanoes", ...NAMES.slice(0, 4)]);
  });

  it("finds items among hundreds, whatever the accents, and stops at a full list", async () => {
    const items = Array.from({ length: 400 }, (_, index) => ({ id: `Project ${index + 1}`, capacity: 1 }));
    items[333] = { id: "x", label: "Café acoustics", description: "Why restaurants are so loud.", capacity: 1 };
    items[5].description = "Follows on from Q7.";
    items[350].aliases = ["Q7"];
    const { page } = await arrive(PHONE, { items, listLength: 2 });
    const shown = () => page.locator(".catalogue strong").allTextContents();
    await button(page, "Project 300").scrollIntoViewIfNeeded();
    await page.getByRole("searchbox").fill("project 1");
    expect((await button(page, "Project 1").boundingBox()).y).toBeGreaterThan(0);
    await page.getByRole("searchbox").fill("q7");
    expect(await shown()).toEqual(["Project 351", "Project 6"]);
    await page.getByRole("searchbox").fill("LOUD cafe");
    expect(await shown()).toEqual(["Café acoustics"]);
    await button(page, "Café acoustics").tap();
    await page.getByRole("searchbox").fill("zebra");
    await sees(page, "Nothing matches");
    await page.getByRole("searchbox").fill("project 39");
    await button(page, "Project 399").tap();
    await button(page, "Project 39").tap();
    await sees(page, "Your list is full");
    await inspect(page, "search");
    await page.getByLabel("My picks").tap();
    expect(await shown()).toEqual(["Café acoustics", "Project 399"]);
  });

  it("lets a keyboard leave a long catalogue at any point", async () => {
    const items = Array.from({ length: 100 }, (_, index) => ({ id: `Project ${index + 1}`, capacity: 1 }));
    const { page } = await arrive(DESKTOP, { items, freeLists: true });
    await pressOn(button(page, "Project 2"));
    await page.keyboard.press("End");
    await pressOn(button(page, "Continue"));
    expect(await orderOn(page)).toEqual(["Project 2"]);
  });

  it("does not say saved on a lost connection, and keeps the draft, also over a reload", async () => {
    const { page, stored } = await arrive(PHONE);
    await pick(page, NAMES.toReversed());
    await page.context().setOffline(true);
    await sees(page, "No connection");
    await button(page, "Save my list").tap();
    await sees(page.getByRole("alert"), "We could not reach the server");
    expect(await page.locator("body").innerText()).not.toMatch(/(?<!not )saved/i);
    expect(await stored()).toBeNull();
    await inspect(page, "offline");
    await page.context().setOffline(false);
    await page.reload();
    await heading(page, "Is this the right order?").waitFor();
    expect(await orderOn(page)).toEqual(NAMES.toReversed());
    await button(page, "Save my list").tap();

    await sees(page, "Question 1 of");
    await page.context().setOffline(true);
    await button(page, "About the same").tap();
    await sees(page.getByRole("alert"), "Not saved yet");
    await page.context().setOffline(false);
    await button(page, "About the same").tap();
    await sees(page, "Question 2 of");
    expect((await stored()).answers).toHaveLength(1);
  });

  it("keeps the draft when the round closes under it", async () => {
    const { page, round, stored } = await arrive(PHONE);
    await pick(page);
    await api("POST", `${round.path}/close`);
    await button(page, "Save my list").tap();
    await sees(page, "Answers are closed");
    expect(await orderOn(page)).toEqual(NAMES);
    expect(await stored()).toBeNull();
  });

  it("takes the browser's Back as one step back, and a double click as one answer", async () => {
    const { page, stored } = await arrive(DESKTOP);
    await pick(page);
    await page.goBack();
    await sees(page, "5 of 5 picked");
    await button(page, "Continue").click();
    await button(page, "Save my list").click();
    await button(page, /^Getting your/)
      .first()
      .hover();
    for (const clickCount of [1, 2]) {
      await page.mouse.down({ clickCount });
      await page.mouse.up({ clickCount });
      await sees(page, "Question 2 of");
    }
    await sees(page, "Saved so far");
    expect((await stored()).answers).toHaveLength(1);
    await page.goBack();
    await sees(page, "Question 1 of");
    await page.goBack();
    await heading(page, "Is this the right order?").waitFor();
  });

  it("drops only the answers that a new order invalidates", async () => {
    const { page, stored } = await arrive(PHONE);
    await pick(page);
    await button(page, "Save my list").tap();
    for (const number of [1, 2, 3]) {
      await sees(page, `Question ${number} of`);
      await button(page, /^Getting your/)
        .first()
        .click();
    }
    await sees(page, "Question 4 of");
    await button(page, "Stop here").tap();
    const before = (await stored()).answers;

    await button(page, "Change the list").tap();
    await button(page, "Move Bridges down").tap();
    await button(page, "Cancel changes").tap();
    await button(page, "Change the list").tap();
    expect(await orderOn(page)).toEqual(NAMES);
    await button(page, "Move Bridges down").tap();
    await button(page, "Save my list").tap();
    await sees(page, "out of date");
    const { ranking, answers: after } = await stored();
    expect(after.length).toBeLessThan(before.length);
    expect(after).toEqual(answersStillValid(NAMES, ranking, before));
  });

  it("allows a short list with ties to somebody who is exempt", async () => {
    const { page, round, person, stored } = await arrive(PHONE, { questions: 0 });
    await api("PATCH", `${round.path}/people/${person.key}`, { exempt: true });
    await page.reload();
    await pick(page, NAMES.slice(0, 3));
    await page.getByLabel("Old maps: As good as the one above").tap();
    await inspect(page, "ties");
    await button(page, "Save my list").tap();
    await heading(page, "Your answer is saved").waitFor();
    expect((await stored()).ranking).toEqual(["Bridges", ["Coral reefs", "Old maps"]]);
  });

  it("asks for another pick when a listed item is taken away", async () => {
    const { page, round, person } = await arrive(PHONE, { listLength: 2 });
    await round.answerFor(person, ["Bridges", "Robots"]);
    await api("PATCH", round.path, { items: NAMES.slice(1).map((id) => ({ id, capacity: 1 })), confirm: true });
    await page.reload();
    await sees(page, "Please check your list");
    await button(page, "Change the list").tap();
    await sees(page, "1 of 2 picked");
    await pick(page, ["Volcanoes"]);
    expect(await orderOn(page)).toEqual(["Robots", "Volcanoes"]);
  });

  it("leaves the questions when the list stops fitting, and offers only to change it", async () => {
    const { page, round } = await arrive(PHONE, { listLength: 4 });
    await pick(page, NAMES.slice(0, 4));
    await button(page, "Save my list").tap();
    await button(page, "Skip this one").tap();
    await sees(page, "Question 2 of");
    await button(page, "Back").tap();
    await api("PATCH", round.path, { listLength: 5 });
    await button(page, "About the same").tap();
    await sees(page, "Please check your list");
    expect(await page.getByRole("button").allInnerTexts()).toEqual(["Change the list"]);
  });

  it("tells somebody with no seat so, and why", async () => {
    const people = [{ id: "s1" }, { id: "s2" }];
    const { page, round } = await arrive(PHONE, { people, listLength: 1 });
    for (const person of round.people) await round.answerFor(person, ["Robots"]);
    await api("POST", `${round.path}/close`);
    await api("POST", `${round.path}/runs`, { compare: false });
    const run = () => api("GET", `${round.path}/runs/1`);
    await expect.poll(async () => (await run()).status).not.toBe("running");
    await api("POST", `${round.path}/runs/1/publish`, {});
    const loser = (await run()).draft.seats.find(({ item }) => item === null).person;
    await page.goto("about:blank");
    await page.goto(round.people.find(({ id }) => id === loser).link);
    await heading(page, "You did not get a place").waitFor();
    expect(await page.locator(".reasons").innerText()).toMatch(/Robots[\s\S]*lottery/);
    await inspect(page, "no-seat");
  });

  it("says by itself when the deadline has passed, keeps the draft, and saves it once extended", async () => {
    const { page, round, stored } = late;
    await page.getByText("The deadline has passed").waitFor();
    await button(page, "Save my list").tap();
    await sees(page, "so this was not saved");
    expect(await orderOn(page)).toEqual(NAMES);
    expect(await stored()).toBeNull();
    await inspect(page, "too-late");
    await api("PATCH", round.path, { deadline: { local: "2099-01-01T12:00", timeZone: "UTC" } });
    await button(page, "Save my list").tap();
    await heading(page, "Your answer is saved").waitFor();
    expect((await stored()).ranking).toEqual(NAMES);
  });
});

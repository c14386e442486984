import type { Page } from "playwright-core";
import { beforeAll, expect, it } from "vitest";
import { describeLongWalk } from "../support/browser.ts";
import { button, dialog, heading, inspect, openTab, sees } from "./screens.ts";
import { type Api, apiOf, openRound, signUp, useSite } from "./site.ts";

const ITEMS = [
  { id: "Bridges", capacity: 1, groups: { Ng: 1 } },
  { id: "Robots", capacity: 1, groups: { Ng: 1 } },
  { id: "Tides", capacity: 1, groups: { Rao: 1 } },
  { id: "Weaving", capacity: 2, groups: { Rao: 1 } },
];
const GROUPS = [
  { id: "Ng", capacity: 2 },
  { id: "Rao", capacity: 3 },
];
const PEOPLE = ["Ada", "Ben", "Cleo", "Dev"].map((name, index) => ({ id: `s${index + 1}`, name }));

// The tests are the steps of one round, and run in order.
describeLongWalk("a round with colleagues and second thoughts", () => {
  const site = useSite();
  let page: Page;
  let api: Api;
  let round: Awaited<ReturnType<typeof openRound>>;
  const stored = () => api("GET", round.path);
  const closed = () => page.getByRole("dialog").first().waitFor({ state: "detached" });
  /** What the page does every ten seconds. */
  const refresh = () =>
    Promise.all([page.waitForResponse(/\/runs$/), page.evaluate(() => window.dispatchEvent(new Event("online")))]);
  const showing = (name) => page.getByRole("heading", { name, exact: true }).waitFor();

  async function move(name, item) {
    await button(page, `Move ${name}`).click();
    await page.getByLabel("Give them").selectOption(item);
    await button(page, "Pin and see the cost").click();
  }

  async function publish(draft) {
    await button(page, "Publish").click();
    await button(page, "Publish now").click();
    await showing(`Published result (draft ${draft})`);
  }

  beforeAll(async () => {
    page = await site.visit(site.setupLink);
    await signUp(page);
    api = await apiOf(page);
    round = await openRound(api, { items: ITEMS, groups: GROUPS, people: PEOPLE, listLength: 2 });
    const [ada, ben, cleo] = round.people;
    for (const person of [ada, ben, cleo]) await round.answerFor(person, ["Bridges", "Robots"]);
    await page.goto(`${site.url}#/${round.path}/items`);
  });

  it("keeps a colleague's change to an item whose dialog is open, and asks where both changed it", async () => {
    const colleague = (fields) => api("PATCH", round.path, { items: ITEMS.with(3, { ...ITEMS[3], ...fields }) });
    await button(page, "Edit Weaving").click();
    await colleague({ description: "Fridays" });
    await refresh();
    await page.getByLabel("Seats").fill("3");
    await button(page, "Save the item").click();
    await closed();
    expect((await stored()).items[3]).toMatchObject({ capacity: 3, description: "Fridays" });

    await button(page, "Edit Weaving").click();
    await colleague({ capacity: 5 });
    await page.getByLabel("Seats").fill("2");
    await button(page, "Save the item").click();
    await sees(dialog(page), "changed the seats (now 5)");
    await button(page, "Save mine instead").click();
    await closed();
    expect((await stored()).items).toEqual(ITEMS);
  });

  it("keeps edited settings through Back and a colleague's change, and warns of a new list length", async () => {
    await openTab(page, "Settings");
    await page.getByLabel("Items that each person ranks").fill("3");
    await page.evaluate(() => history.back());
    await heading(page, "Leave without saving?").waitFor();
    await button(page, "Cancel").click();
    await api("PATCH", round.path, { questions: 2, rule: "market" });
    await refresh();
    await button(page, "Save the settings").click();
    await sees(dialog(page), "3 people already ranked 2 items, not 3");
    await button(page, "Change it").click();
    await expect.poll(() => page.getByLabel("Some will").isChecked()).toBe(true);
    expect(await stored()).toMatchObject({ listLength: 3, questions: 2, rule: "market" });
    expect(await page.locator("main").innerText()).not.toMatch(/strategy.?proof/i);

    await page.getByLabel("Title").fill("Never saved");
    await page.evaluate(() => history.back());
    await button(page, "Leave").click();
    await heading(page, "4 items").waitFor();
    await api("PATCH", round.path, { listLength: 2, rule: "efficient" });
  });

  it("warns of pins that cannot be met, and asks before one replaces another", async () => {
    await api("PATCH", round.path, { pins: ["s1", "s2"].map((person) => ({ person, item: "Tides" })) });
    await openTab(page, "Limits, pins and bans");
    await sees(page, "No draft can meet all of this");
    await inspect(page, "impossible-pins");
    await button(page, "Add a pin").click();
    await dialog(page).getByLabel("Person").selectOption("s1");
    await dialog(page).getByLabel("Item").selectOption("Weaving");
    await button(page, "Save the pin").click();
    await sees(dialog(page), "Ada is pinned to Tides already");
    await button(page, "Replace it").click();
    await page.getByText("No draft can meet all of this").waitFor({ state: "detached" });
    await api("PATCH", round.path, { pins: [] });
  });

  it("says who would have no place before closing, and leads the draft with them", async () => {
    await openTab(page, "Answers");
    await sees(page, "1 of the 3 people who answered would get no place");
    await button(page, "Close and make a draft").click();
    await button(page, "Close the round").click();
    await showing("Draft 1");
    expect(await page.locator(".notice").first().innerText()).toMatch("1 person who answered has no place");
    expect(await page.locator(".notice[data-tone=good]").count()).toBe(0);
  });

  it("forgets a move and a rule that were tried and not published", async () => {
    await move("Dev", "Tides");
    await showing("Draft 2");
    await button(page, "Use Borda").click();
    await sees(page, "Draft 3 tries the rule “Borda” and 1 change to the pins");
    expect(await page.getByRole("row", { name: "This draft" }).innerText()).toMatch("Borda");
    await move("Ada", "Tides");
    await sees(page, "Draft 4 could not be made");
    await page.getByRole("link", { name: "Draft 1" }).click();
    await showing("Draft 1");
    await publish(1);
    expect(await stored()).toMatchObject({ rule: "efficient", pins: [] });
  });

  it("holds a second round, in which nobody moves", async () => {
    await inspect(page, "published-with-unplaced");
    await button(page, "Open a second round").click();
    await heading(page, "0 of 2 answered in round 2").waitFor();
    const { kept } = (await stored()).secondRound;
    for (const person of round.people.filter(({ id }) => !kept.some((seat) => seat.person === id))) {
      await round.answerFor(person, ["Tides", "Weaving"]);
    }
    await refresh();
    await sees(page, "everybody who has answered would get a place");
    await inspect(page, "second-round");
    await button(page, "Close and make a draft").click();
    await button(page, "Close the round").click();
    await sees(page, "Nobody who had a place moves. 2 people gain a place.");
    await sees(page, "1st choice in round 2");
    await publish(5);
  });

  it("offers a freed seat, and the fewest moves even after starting afresh", async () => {
    const { seats } = (await api("GET", `${round.path}/runs/5`)).draft;
    const { key } = round.people.find(({ id }) => id === seats.find(({ item }) => item === "Bridges").person);
    await api("PATCH", `${round.path}/people/${key}`, { withdrawn: true });
    await refresh();
    await button(page, "Start afresh").click();
    await showing("Draft 6");
    await button(page, "Update with the fewest moves").click();
    await showing("Draft 7");
    await button(page, "Move people up").click();
    await showing("Draft 8");
    await heading(page, "What changed from draft 5").waitFor();
    await sees(page, "1 better off and 0 worse off");
    await publish(8);
  });

  it("copies the round for next term", async () => {
    await openTab(page, "Share or delete");
    await button(page, "Copy the round").click();
    await page.getByLabel("Title").fill("Autumn seminars");
    await button(page, "Make the copy").click();
    await heading(page, "Autumn seminars").waitFor();
    await sees(page, "List the people who take part.");
  });

  it("says when a leftover seat goes to somebody who did not answer while somebody who did has none", async () => {
    const other = await openRound(api, {
      items: ITEMS,
      groups: GROUPS,
      people: PEOPLE,
      listLength: 1,
      seatUnanswered: true,
    });
    for (const person of other.people.slice(0, 3)) await other.answerFor(person, ["Bridges"]);
    await page.goto(`${site.url}#/${other.path}/result`);
    await button(page, "Make a trial draft").click();
    await sees(page, "Yet 1 leftover seat goes to people who did not answer: Dev.");
  });
});

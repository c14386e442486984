import { beforeAll, expect, it } from "vitest";
import { answersStillValid, answerTo } from "../../src/intensity/questions/answers.ts";
import { nextQuestion } from "../../src/intensity/questions/next-question.ts";
import { describeLongWalk } from "../support/browser.ts";
import { button, heading, inspect, orderOn, pressOn, sees } from "./screens.ts";
import { type Api, apiOf, openRound, PHONE, signUp, useSite } from "./site.ts";

const NAMES = ["Bridges", "Coral reefs", "Old maps", "Robots"];
const ITEMS = NAMES.map((label, index) => ({ id: `id-${index}`, label, capacity: 1 }));
const SAVE = "**/participant/answer";

const cards = (page) => button(page, /^Getting your/);
const pressed = (page) => page.locator(".interview [aria-pressed=true] strong").allTextContents();

describeLongWalk("a participant's second thoughts and mishaps", () => {
  const site = useSite();
  let api: Api;

  beforeAll(async () => {
    const coordinator = await site.visit(site.setupLink);
    await signUp(coordinator);
    api = await apiOf(coordinator);
  });

  async function arrive(settings = {}, device = PHONE) {
    const round = await openRound(api, {
      items: ITEMS,
      people: [{ id: "s1", name: "Ada" }, { id: "s2" }],
      ...settings,
    });
    const [person] = round.people;
    return { round, person, page: await site.visit(`${person.link}.`, device), stored: () => round.answerOf(person) };
  }

  async function pick(page, names = NAMES, next = "Continue") {
    for (const name of names) await button(page, name).click();
    await button(page, next).click();
  }

  async function doubleTap(target) {
    await target.hover();
    const { x, y, width, height } = await target.boundingBox();
    for (const pause of [0, 120]) {
      await target.page().waitForTimeout(pause);
      await target.page().touchscreen.tap(x + width / 2, y + height / 2);
    }
  }

  async function publish(round) {
    await api("POST", `${round.path}/close`);
    const { number } = await api("POST", `${round.path}/runs`, { compare: false });
    const run = () => api("GET", `${round.path}/runs/${number}`);
    await expect.poll(async () => (await run()).status).toBe("done");
    await api("POST", `${round.path}/runs/${number}/publish`, { confirm: true });
  }

  it("loses and invents nothing through double taps, a slow save, an outage and failed replies", async () => {
    const { page, stored } = await arrive();
    for (const name of NAMES) await button(page, name).click();
    await doubleTap(button(page, "Continue"));
    await button(page, "Save my list").hover();
    expect(await stored()).toBeNull();

    let release: () => void;
    const held = new Promise((resolve) => (release = resolve));
    await page.route(SAVE, (route) => held.then(() => route.continue()), { times: 1 });
    await button(page, "Save my list").tap();
    await button(page, "Move Robots up").tap();
    release();
    await sees(page, "You changed the order while it was being saved");
    const away = { status: 503, headers: { "Retry-After": "1" }, json: { error: { code: "unavailable" } } };
    await page.route(SAVE, (route) => route.fulfill(away), { times: 1 });
    await button(page, "Save my list").tap();
    await sees(page.getByRole("alert"), "nothing was saved");
    await sees(page, "These optional questions tell us by how much");
    expect((await stored()).ranking).toEqual(["id-0", "id-1", "id-3", "id-2"]);
    expect((await page.getByText("Saved so far").boundingBox()).y).toBeLessThan(200);
    await inspect(page, "first-question");

    // The reply arrives, and its receipt does not.
    const lower = await cards(page).last().locator("strong").textContent();
    await page.route(SAVE, (route) => route.fetch().then(() => route.abort()), { times: 1 });
    await cards(page).last().tap();
    await expect.poll(async () => (await stored()).answers.length).toBe(1);
    await sees(page, "Saved so far");
    expect(await pressed(page)).toEqual([lower]);
    const { answers } = await stored();
    await cards(page).last().tap();
    await sees(page, "Question 2 of");
    await inspect(page, "next-question");
    await doubleTap(button(page, "Skip this one"));
    await cards(page).first().hover();
    await sees(page, "Question 3 of");
    expect((await stored()).answers).toEqual([...answers, { skip: expect.anything() }]);

    await button(page, "Back").tap();
    await button(page, "Back").tap();
    const higher = await cards(page).first().locator("strong").textContent();
    await page.route(SAVE, (route) => route.abort(), { times: 1 });
    await cards(page).first().tap();
    await sees(page.getByRole("alert"), "Not saved yet");
    expect(await pressed(page)).toEqual([higher]);
    await button(page, "Stop here").tap();
    await heading(page, "Your last reply was not saved").waitFor();

    await button(page, "Review the questions").tap();
    expect(await pressed(page)).toEqual([lower]);
    await cards(page).first().tap();
    await sees(page, "Question 2 of");
    expect((await stored()).answers).toEqual([{ more: answers[0].than, than: answers[0].more }, expect.anything()]);
  });

  it("keeps the keyboard's focus on screen as an item travels down a long list", async () => {
    const items = Array.from({ length: 14 }, (_, index) => ({ id: `Project ${index + 1}`, capacity: 1 }));
    const { page, round, person } = await arrive({ items, listLength: 14, questions: 0 });
    await round.answerFor(
      person,
      items.map(({ id }) => id),
    );
    await page.reload();
    await pressOn(button(page, "Change the list"));
    const arrow = button(page, "Move Project 1 down");
    await pressOn(arrow);
    for (const key of [...Array(9).fill("ArrowDown"), "End", "Home"]) {
      await page.keyboard.press(key);
      const [{ y, height }, bar] = [
        await page.locator(":focus").boundingBox(),
        await page.locator(".action-bar").boundingBox(),
      ];
      expect([y >= 0, y + height <= bar.y], key).toEqual([true, true]);
    }
  });

  it("asks before a changed reply removes later ones that contradict it", async () => {
    const items = [...ITEMS, { id: "id-4", capacity: 1 }];
    const { page, round, person, stored } = await arrive({ items, questions: 20 });
    const ranking = items.map(({ id }) => id);
    const answers = [];
    for (let question = nextQuestion({ ranking }); question; question = nextQuestion({ ranking, answers })) {
      answers.push(answerTo(question, "first"));
    }
    const flipped = (at) => answers.with(at, { more: answers[at].than, than: answers[at].more });
    const index = answers.findIndex(
      (_, at) => answersStillValid(ranking, ranking, flipped(at)).length < answers.length,
    );
    await api("PUT", `${round.path}/people/${person.key}/answer`, { ranking, answers });
    await page.reload();
    await button(page, "Review the questions").tap();
    for (let at = 0; at < index; at++) await page.locator(".upgrade[aria-pressed=true]").tap();
    await page.locator(".upgrade[aria-pressed=false]").tap();
    await sees(page, "does not fit with what you replied later");
    expect((await stored()).answers).toHaveLength(answers.length);
    await inspect(page, "contradiction");
    await button(page, "Change it anyway").tap();
    await expect.poll(async () => (await stored()).answers.length).toBe(index + 1);
  });

  it("overwrites no list unseen, says what left and joined the offer, and confirms a list after reopening", async () => {
    const { page, round, person, stored } = await arrive({ listLength: 3, questions: 0 });
    await pick(page, NAMES.slice(0, 3));
    await round.answerFor(person, ["id-3", "id-2", "id-1"]);
    await button(page, "Save my list").tap();
    await sees(page, "Your answer was changed somewhere else");
    expect((await stored()).ranking).toEqual(["id-3", "id-2", "id-1"]);
    await inspect(page, "changed-elsewhere");

    const items = [...ITEMS.slice(1), { id: "id-4", label: "Kites", capacity: 1 }];
    await api("PATCH", round.path, { items, confirm: true });
    await button(page, "Save mine instead").tap();
    await sees(page, "“Bridges” is no longer available");
    await sees(page, "Added since you answered: “Kites”");
    await sees(page, "2 of 3 picked");
    expect(await page.locator("body").innerText()).not.toMatch(/id-\d/);
    await pick(page, ["Kites"]);
    await button(page, "Save mine instead").tap();
    await heading(page, "Your answer is saved").waitFor();

    await api("PATCH", round.path, { items: items.slice(1), confirm: true });
    await page.reload();
    await sees(page, "“Coral reefs” is no longer available");
    await inspect(page, "item-gone");
    await publish(round);
    await api("POST", `${round.path}/open`, {});
    await page.reload();
    await heading(page, "You got Old maps").waitFor();
    await sees(page, "Your 2nd choice");
    await button(page, "Change the list").tap();
    await pick(page, ["Robots"]);
    await button(page, "Save my list").tap();
    await sees(page, "Your new list is saved");

    await button(page, "Change the list").tap();
    await button(page, "Move Robots up").tap();
    const unsaved = await orderOn(page);
    await api("POST", `${round.path}/close`);
    await page.reload();
    const card = page.locator("section", { has: heading(page, "The list that you did not save") });
    await card.waitFor();
    expect((await card.locator("li > :last-child").allInnerTexts()).map((text) => text.trim())).toEqual(unsaved);
  });

  it("speaks the browser's language, loads no other, and filters by supervisor", async () => {
    const long = "Maschinelles Lernen für die Zustandsüberwachung von Windkraftanlagen: eine Fallstudie";
    const items = ITEMS.map((item, index) => ({ ...item, groups: { [index < 3 ? "Dr. Ng" : "Prof. Rao"]: 1 } }));
    items[1].label = long;
    const groups = ["Dr. Ng", "Prof. Rao"].map((id) => ({ id, capacity: 3 }));
    const deadline = { local: "2099-03-01T17:00", timeZone: "Europe/London" };
    const settings = { items, groups, deadline, listLength: 3, fewestGroups: 2, research: true };
    const { page, round, stored } = await arrive(settings, { ...PHONE, locale: "de-AT" });
    await sees(page, "Frist: So. 1. März 2099, 17:00 Ortszeit London (18:00 bei Ihnen)");
    await sees(page, "für die Forschung");
    await pick(page, ["Bridges", long, "Old maps"], "Weiter");
    await sees(page, "erst 1 der 2");
    await inspect(page, "de-pick");
    await button(page, "Old maps").click();
    await page.getByLabel("Betreuung oder Gruppe").selectOption("Prof. Rao");
    expect(await page.locator(".catalogue strong").allTextContents()).toEqual(["Robots"]);
    await pick(page, ["Robots"], "Weiter");
    await inspect(page, "de-order");
    await button(page, "Liste speichern").tap();
    await button(page, /^Ihre \d\. statt Ihrer \d\. Wahl/)
      .last()
      .tap();
    await button(page, "Liste ändern").or(page.getByText("Frage 2 von")).waitFor();
    const research = await (
      await page.context().browser().contexts()[0].request.get(`${site.url}api/v1/${round.path}/research.csv`)
    ).text();
    expect(research).toMatch(/\n1,1 > 2 > 4,[\d.]+,1,(\d,){4}second,[\d.]+/);

    const { ranking, answers } = await stored();
    await round.answerFor(round.people[1], ranking);
    await api("PUT", `${round.path}/people/${round.people[1].key}/answer`, {
      ranking,
      answers: [{ more: answers[0].than, than: answers[0].more }],
    });
    await publish(round);
    await page.reload();
    await heading(page, `Ihr Platz: ${long}`).waitFor();
    await sees(page, "wollte ihn, verglichen mit Ihrer 2. Wahl, stärker als Sie");
    await inspect(page, "de-result");
    expect(await page.locator("html").getAttribute("lang")).toBe("de");
    const scripts = await page.evaluate(() => performance.getEntries().map(({ name }) => name));
    const texts = await Promise.all(
      scripts.filter((name) => name.endsWith(".js")).map(async (name) => (await page.request.get(name)).text()),
    );
    expect(texts.join().match(/Liste speichern|Save my list|Guardar lista|Faire ma liste/g)).toEqual([
      "Liste speichern",
    ]);
  });
});

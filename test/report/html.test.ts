import { AxeBuilder } from "@axe-core/playwright";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { InputError } from "../../src/base/errors.ts";
import { htmlReport } from "../../src/report/html.ts";
import { allocate } from "../../src/rules/allocate.ts";
import { describeLongWalk, launchBrowser } from "../support/browser.ts";
import { CONTEST, given, rater } from "../support/documents.ts";

test("holds what is needed to reproduce the result", async () => {
  const options = { rule: "priority-swap", seed: "it's spring", start: "probabilistic-serial" };
  const drawn = await allocate(CONTEST, options);
  const start = drawn.trace.start[0].item === "a" ? ["Ben", "Ada", "Cleo"] : ["Ada", "Ben", "Cleo"];
  const page = (await htmlReport(CONTEST, await allocate(CONTEST, { ...options, order: start }))).replaceAll(
    "&#39;",
    "'",
  );
  expect(page).toContain(`--rule priority-swap --seed 'it'\\''s spring' --order ${start} --start probabilistic-serial`);
  expect(page).toContain(drawn.digest);
  expect(page).toMatch(/keener \d+\.\d+\.\d+/);
});

test("audits an allocation that has no verdict, or one that is no longer true", async () => {
  const assignment = given({ Ada: "b", Ben: "a", Cleo: "c" });
  for (const result of [assignment, { ...(await allocate(CONTEST)), assignment }]) {
    const page = await htmlReport(CONTEST, result);
    expect(page).toContain("<strong>Not intensity-efficient</strong>");
    expect(page).toContain("This allocation</th>");
    expect(page).not.toContain("keener allocate");
  }
});

test("an edited result is an input error that names each field", async () => {
  const result = { ...(await allocate(CONTEST)), rule: "toString", changes: 1, shares: [{ share: "1/0" }] };
  const error = await htmlReport(CONTEST, result).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.issues.map(({ path }) => path)).toEqual(["rule", "changes", "shares"]);
});

describeLongWalk("the report in a browser", () => {
  const markup = '</td></script><img src="x"><b class="injected">&amp;';
  const items = [markup, "W".repeat(90), ...Array.from({ length: 22 }, (_, index) => `item ${index}`)];
  const ratingsOf = (row) =>
    Object.fromEntries(items.slice(0, 4).map((item, column) => [item, (row * 7 + column * column) % 11]));
  const people = [markup, "Inês", ...Array.from({ length: 8 }, (_, row) => `p${row}`)].map((id, row) =>
    rater(id, ratingsOf(row)),
  );
  const document = { items: items.map((id) => ({ id, capacity: 2 })), people, roster: [{ id: "quiet", name: markup }] };
  let browser: Browser;
  let content = "";

  beforeAll(async () => {
    const result = await allocate(document, { seed: markup, seatUnanswered: true, previous: given({ p1: "item 20" }) });
    content = await htmlReport(document, { ...result, notes: [markup] }, { title: markup });
    browser = await launchBrowser();
  });
  afterAll(() => browser.close());

  async function open(options = {}) {
    const page = await (await browser.newContext(options)).newPage();
    const events = [];
    for (const event of ["request", "console", "pageerror"]) page.on(event, () => events.push(event));
    await page.setContent(content);
    return { page, events };
  }

  test("loads nothing, keeps users' text as text, and searches without regard to accents", async () => {
    const { page, events } = await open();
    expect(await page.locator("img, .injected").count()).toBe(0);
    expect(await page.title()).toBe(markup);
    const names = page.locator(".allocation tbody th:visible");
    expect(await names.count()).toBe(11);
    await page.getByRole("searchbox").fill("INES");
    expect(await names.allTextContents()).toEqual(["Inês"]);
    expect(await page.getByRole("status").textContent()).toBe("Showing 1 of 11.");
    expect(events).toEqual([]);
  });

  test.each([
    ["light", 1100],
    ["dark", 360],
  ])("passes axe and fits the screen, %s at %i px", async (colorScheme, width) => {
    const { page } = await open({ colorScheme, viewport: { width, height: 800 } });
    for (const summary of await page.locator("summary").all()) await summary.click();
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(width);
  });
});

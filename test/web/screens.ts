import { join } from "node:path";
import AxeBuilder from "@axe-core/playwright";
import { expect } from "vitest";
import { atFullScale } from "../support/scale.ts";

export const button = (scope, name) => scope.getByRole("button", { name, exact: typeof name === "string" });
export const heading = (scope, name) => scope.getByRole("heading", { name });
export const dialog = (page) => page.getByRole("dialog").last();
export const sees = (scope, text) => scope.getByText(text).first().waitFor();
export const orderOn = (page) => page.locator(".order strong").allTextContents();

export async function openTab(page, name) {
  await page.getByRole("navigation", { name: "This round" }).getByRole("link", { name }).click();
  await page.getByRole("heading", { level: 1, name: `: ${name}` }).waitFor();
}

/** Presses Tab until the focus is on the target, as somebody without a pointer would. */
async function tabTo(target) {
  for (let presses = 0; presses < 60; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await target.page().keyboard.press("Tab");
  }
  throw new Error(`The keyboard cannot reach ${target}.`);
}

export async function pressOn(target, key = "Enter") {
  await tabTo(target);
  await target.page().keyboard.press(key);
}

async function violations(axe) {
  const { violations } = await axe.analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
}

/** Keeps a picture for people to look at, when KEENER_SCREENSHOTS names a folder. */
async function photograph(page, name) {
  const folder = process.env.KEENER_SCREENSHOTS;
  const fullPage = (await page.getByRole("dialog").count()) === 0;
  if (folder) await page.screenshot({ path: join(folder, `${name}.png`), fullPage, caret: "initial" });
}

function overflowing() {
  // A preview has as many columns as its file, so that table alone may scroll.
  const boxes = document.querySelectorAll("html, dialog, .table:not([aria-label*=preview])");
  return [...boxes].filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.ariaLabel ?? box.tagName);
}

/** Nothing may stick out sideways. At full scale, holds the screen to axe as it is and again dark at 360 px. */
export async function inspect(page, name) {
  expect(await page.evaluate(overflowing), name).toEqual([]);
  if (!atFullScale) return;
  const axe = () => new AxeBuilder({ page }).setLegacyMode();
  const size = page.viewportSize();
  expect(await violations(axe()), name).toEqual([]);
  await photograph(page, name);
  await page.emulateMedia({ colorScheme: "dark" });
  await page.setViewportSize({ width: 360, height: 740 });
  expect(await violations(axe()), `${name}, dark`).toEqual([]);
  expect(await page.evaluate(overflowing), `${name}, at 360 px`).toEqual([]);
  await photograph(page, `${name}-dark`);
  await page.setViewportSize(size);
  await page.emulateMedia({ colorScheme: "light" });
}

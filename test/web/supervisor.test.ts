import { expect, it } from "vitest";
import { describeLongWalk } from "../support/browser.ts";
import { button, dialog, heading, inspect, openTab, pressOn, sees } from "./screens.ts";
import { apiOf, PHONE, signUp, useSite } from "./site.ts";

describeLongWalk("a supervisor's page", () => {
  const site = useSite();

  it("goes from a proposal through a decline to the students, with the coordinator at each stage", async () => {
    const desk = await site.visit(site.setupLink);
    await signUp(desk);
    const api = await apiOf(desk);
    const path = `rounds/${(await api("POST", "rounds", { title: "MSc projects" })).id}`;
    const groups = ["Dr Ng", "Prof. Rao"].map((id) => ({ id, capacity: 3 }));
    await api("PATCH", path, { groups, items: [{ id: "Old maps", capacity: 2, groups: { "Prof. Rao": 1 } }] });
    const people = [];
    for (const name of ["Zoe Adler", "Ada Łukasik"]) {
      const person = { id: `s${people.length}`, name, email: `s${people.length}@example.org`, tags: ["EPSE"] };
      people.push(await api("POST", `${path}/people`, person));
    }
    await desk.goto(`${site.url}#/${path}/supervisors`);
    async function turnOn(label, setting) {
      await desk.getByLabel(label).check();
      await expect.poll(async () => (await api("GET", path))[setting]).toBe(true);
    }
    await turnOn("Propose and edit", "supervisorsPropose");
    await button(desk, "Link of Dr Ng").click();
    const link = await desk.getByLabel("Their link").inputValue();
    await button(desk, "Close").click();

    const page = await site.visit(link, PHONE);
    await pressOn(button(page, "Propose a project"));
    await page.getByLabel("Title").fill("Kites <b>aloft</b>");
    await page.getByLabel("Description").fill("Power from tethered wings.");
    await page.getByLabel("EPSE").check();
    await inspect(page, "supervisor-proposes");
    await pressOn(button(page, "Send to the coordinator"));
    await sees(page, "Proposal sent");
    await button(page, "Edit Kites <b>aloft</b>").tap();
    await page.getByLabel("Places").fill("2");
    await button(page, "Send to the coordinator").tap();
    await sees(page, "2 places, open only to EPSE");

    await openTab(desk, "Items");
    await desk.getByRole("link", { name: "1 proposal from supervisors" }).click();
    await sees(desk, "Power from tethered wings.");
    await inspect(desk, "supervisors-proposals");
    await button(desk, "Accept Kites <b>aloft</b>").click();
    await sees(desk, "None is waiting");
    await turnOn("See who listed", "supervisorsReview");

    await api("POST", `${path}/open`, {});
    const ranking = ["Kites <b>aloft</b>", "Old maps"];
    for (const { key } of people) await api("PUT", `${path}/people/${key}/answer`, { ranking });
    await api("POST", `${path}/close`);
    await page.reload();
    for (const name of ["Zoe Adler", "Ada Łukasik"]) {
      await button(page, `Decline ${name} for Kites <b>aloft</b>`).tap();
      await button(page, `Take back ${name} for Kites <b>aloft</b>`).waitFor();
    }
    await inspect(page, "supervisor-declines");
    await desk.reload();
    await button(desk, "Undo the decline of Ada Łukasik for Kites <b>aloft</b>").click();
    await sees(desk, "Undone");
    await turnOn("See their students", "supervisorsSeeResult");
    await inspect(desk, "supervisors-declines");

    await api("POST", `${path}/runs`, { compare: false });
    await expect.poll(async () => (await api("GET", `${path}/runs/1`)).status).toBe("done");
    await api("POST", `${path}/runs/1/publish`, {});
    await page.reload();
    await page.getByRole("link", { name: "s1@example.org" }).waitFor();
    expect(await page.locator("body").innerText()).not.toMatch(/Zoe|Rao|Old maps/);
    await inspect(page, "supervisor-students");

    await button(desk, "Link of Dr Ng").click();
    await button(desk, "Replace the link").click();
    await button(dialog(desk), "Replace it").click();
    await expect.poll(() => desk.getByLabel("Their link").inputValue()).not.toBe(link);
    await page.reload();
    await heading(page, "This link does not work").waitFor();
  });
});

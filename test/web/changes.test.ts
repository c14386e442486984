import type { Page } from "playwright-core";
import { beforeAll, expect, it } from "vitest";
import { IMPORT_WORDING } from "../../src/web/import/kinds.ts";
import { describeLongWalk } from "../support/browser.ts";
import { keener } from "../support/cli.ts";
import { button, dialog, heading, inspect, openTab, sees } from "./screens.ts";
import { ACCOUNT, type Api, apiOf, openRound, signUp, useSite, WITHOUT_POSTGRES } from "./site.ts";

describeLongWalk("changes to a round under way", () => {
  const site = useSite();
  let desk: Page;
  let api: Api;

  beforeAll(async () => {
    desk = await site.visit(site.setupLink);
    await signUp(desk);
    api = await apiOf(desk);
  });

  async function answeredRound(tab) {
    const items = ["Bridges", "Robots", "Tides"].map((id) => ({ id, capacity: 1 }));
    const round = await openRound(api, { items, people: [{ id: "s1" }], listLength: 2 });
    await round.answerFor(round.people[0], ["Bridges", "Robots"]);
    await desk.goto(`${site.url}#/${round.path}/${tab}`);
    return round;
  }

  it("reads each example that the page shows", async () => {
    const { id } = await api("POST", "rounds", { title: "Examples" });
    for (const [kind, { example }] of Object.entries(IMPORT_WORDING)) {
      const round = kind === "preferences" ? (await api("POST", "rounds", { title: "Upload" })).id : id;
      const { table } = await api("POST", `rounds/${round}/imports`, {
        kind,
        source: { text: example },
        confirm: true,
      });
      expect(table.total, kind).toBe(example.split("\n").length - 1);
    }
  });

  it("warns before an item that people have listed goes, by import or by hand", async () => {
    const { path } = await answeredRound("items");
    await button(desk, "Import items").click();
    await desk.getByLabel("Paste the items").fill("item,capacity\nRobots,2\nTides,1");
    await desk.getByLabel("Remove the items that are not in this list").check();
    await button(desk, "Preview").click();
    await sees(dialog(desk), "What else will follow");
    await button(desk, /More options/).click();
    await inspect(desk, "import-again");
    await button(desk, "Save these items").click();
    await heading(desk, "2 items").waitFor();

    await button(desk, "Edit Robots").click();
    await button(desk, "Remove").click();
    await button(desk, "Remove it").click();
    await button(desk, "Go ahead").click();
    await heading(desk, "1 item").waitFor();
    expect((await api("GET", path)).items).toEqual([{ id: "Tides", capacity: 1 }]);
  });

  it("keeps an item's code when the item is edited", async () => {
    const { path } = await answeredRound("items");
    await api("POST", `${path}/imports`, { kind: "items", source: { text: "code,item,capacity\nA1,Tides,1" } });
    await desk.reload();
    await button(desk, "Edit Tides").click();
    await desk.getByLabel("Seats").fill("4");
    await button(desk, "Save the item").click();
    await sees(desk, "6 seats in all");
    expect((await api("GET", path)).items[2]).toEqual({ id: "Tides", capacity: 4, aliases: ["A1"] });
  });

  it("adds a person, and keeps the form when their id is taken", async () => {
    await answeredRound("people");
    await button(desk, "Add a person").click();
    await desk.getByLabel("Id").fill("s1");
    await desk.getByLabel("Name").fill("Noor Aziz");
    await button(desk, "Add them").click();
    await sees(desk.getByRole("alert"), "s1");
    await desk.getByLabel("Id").fill("s2");
    await button(desk, "Add them").click();
    await button(desk, "Manage Noor Aziz").waitFor();
  });

  it("takes a pin back, and publishes an earlier draft", async () => {
    await answeredRound("answers");
    await button(desk, "Close and make a draft").click();
    await button(desk, "Close the round").click();
    await button(desk, "Move s1").click();
    await desk.getByLabel("Give them").selectOption("Tides");
    await button(desk, "Pin and see the cost").click();
    await heading(desk, "What changed from draft 1").waitFor();
    await button(desk, "Move s1").click();
    await button(desk, "Remove the pin").click();
    await sees(desk, "1 better off");

    await desk.getByRole("link", { name: "Draft 1" }).click();
    await desk.getByRole("heading", { name: "Draft 1", exact: true }).waitFor();
    await button(desk, "Publish").click();
    expect(await dialog(desk).innerText()).not.toMatch("has changed since this draft");
    await button(desk, "Publish now").click();
    await heading(desk, "Published result (draft 1)").waitFor();
    await openTab(desk, "Result");
    await heading(desk, "Published result (draft 1)").waitFor();
  });

  it("says how many lose a published place before another draft replaces it", async () => {
    await answeredRound("answers");
    await button(desk, "Close and make a draft").click();
    await button(desk, "Close the round").click();
    await button(desk, "Publish").click();
    await button(desk, "Publish now").click();
    await heading(desk, "Published result (draft 1)").waitFor();
    await button(desk, "Move s1").click();
    await desk.getByLabel("Give them").selectOption("Tides");
    await button(desk, "Pin and see the cost").click();
    await button(desk, "Start afresh instead").click();
    await sees(desk, "It was worked out afresh");
    await heading(desk, "What changed from draft 1").waitFor();
    await sees(desk, "1 person moves.");
    await button(desk, "Publish").click();
    expect(await dialog(desk).innerText()).toMatch(/replaces draft 1.* 1 person does not keep the place/);
    await button(desk, "Cancel").click();
  });

  it("sets a new password through the command's link, and sends other browsers back to sign in", async () => {
    const { stdout } = keener(["reset-password", ACCOUNT.email, "--data", site.data], { env: WITHOUT_POSTGRES });
    const page = await site.visit(`${site.url}${stdout.match(/#\/join\/\S+/)[0]}`);
    await page.getByLabel("Password").fill("another few words");
    await inspect(page, "reset");
    await button(page, "Set the password").click();
    await heading(page, "Your rounds").waitFor();
    await desk.evaluate(() => location.assign("#/"));
    await heading(desk, "Sign in").waitFor();
  });
});

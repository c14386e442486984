import type { Page } from "playwright-core";
import { beforeAll, expect, it } from "vitest";
import { createRandom } from "../../src/base/random.ts";
import { describeLongWalk } from "../support/browser.ts";
import { button, dialog, heading, inspect, openTab, sees } from "./screens.ts";
import { ACCOUNT, type Api, apiOf, openRound, PHONE, signUp, useSite } from "./site.ts";

const ITEMS = ["Bridges", "Coral reefs", "Robots"].map((id) => ({ id, capacity: 1 }));
const PEOPLE = [
  { id: "s1", name: "Ada Okafor" },
  { id: "s2", name: "Ben Lindqvist" },
];

describeLongWalk("the coordinator's page", () => {
  const site = useSite();
  let desk: Page;
  let api: Api;

  beforeAll(async () => {
    desk = await site.visit(site.setupLink);
    await signUp(desk);
    api = await apiOf(desk);
  });

  async function show(tab, settings = {}) {
    const round = await openRound(api, { items: ITEMS, people: PEOPLE, ...settings });
    await desk.goto(`${site.url}#/${round.path}/${tab}`);
    return round;
  }

  async function upload(title, text) {
    await desk.goto(`${site.url}#/`);
    await button(desk, "New round").click();
    await desk.getByLabel("Title").fill(title);
    await desk.getByLabel("I already have them").check();
    await button(desk, "Create the round").click();
    await desk
      .getByLabel("choose a file")
      .setInputFiles({ name: "export.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
  }

  async function makeDraft() {
    await desk.getByRole("link", { name: "Go to the result" }).click();
    await button(desk, "Make a draft").click();
  }

  const rowsOf = (name) => desk.getByRole("region", { name: `Table of ${name}` }).locator("tbody tr");
  const closed = () => desk.getByRole("dialog").first().waitFor({ state: "detached" });

  it("takes finished preferences, and asks what the numbers mean", async () => {
    await upload("Offices", "person,North,South\nAda,9,2\nBen,7,6\n");
    await sees(desk.getByRole("alert"), "“Values: ratings”");
    await inspect(desk, "upload-unclear");
    await desk.getByLabel("Values").selectOption("ratings");
    await button(desk, "Preview").click();
    await sees(desk, "2 rows understood");
    await button(desk, "Save these preferences").click();
    await makeDraft();
    await sees(desk, "Proved intensity-efficient");
    expect(await rowsOf("places").count()).toBe(2);
    await button(desk, "Use Borda").click();
    await sees(desk, "Rule: Borda.");
  });

  it("stays usable with 1,000 people and 200 items", async () => {
    const choices = (person) =>
      [0, 1, 2, 3, 4].map((rank) => `Project ${((person * person) % 181) + rank * (1 + (person % 4)) + 1}`);
    const rows = Array.from({ length: 1000 }, (_, person) => [`Student ${person + 1}`, ...choices(person)].join());
    await upload("Final-year projects", ["person,choice 1,choice 2,choice 3,choice 4,choice 5", ...rows].join("\n"));
    await button(desk, "Save these preferences").click();
    await button(desk, "Set all seats").click();
    await desk.getByLabel("Seats", { exact: true }).fill("6");
    await button(desk, "Set them all").click();
    await closed();
    await openTab(desk, "Answers");
    await heading(desk, "1000 of 1000 answered").waitFor();
    await inspect(desk, "answers-large");
    await makeDraft();
    await heading(desk, "Who gets what").waitFor();
    expect(await rowsOf("places").count()).toBe(25);
    await inspect(desk, "draft-large");
    await button(desk, "Next places").click();
    await sees(desk, "26–50 of 1000");
    await desk.getByLabel("Search places").fill("student 1000");
    expect(await rowsOf("places").allInnerTexts()).toEqual([expect.stringContaining("Student 1000")]);
  });

  it("shows a long run's progress, and cancels it", async () => {
    // With one shared ranking and many items, the search does not end soon.
    const random = createRandom("long run");
    const items = Array.from({ length: 40 }, (_, item) => `Office ${item}`);
    const ratings = () => items.map(() => random.below(1e6)).sort((a, b) => b - a);
    const text = [
      ["person", ...items],
      ...Array.from({ length: 400 }, (_, person) => [`p${person}`, ...ratings()]),
    ].join("\n");
    const { id } = await api("POST", "rounds", { title: "Offices", effort: 100 });
    await api("POST", `rounds/${id}/imports`, {
      kind: "preferences",
      source: { text },
      options: { values: "ratings" },
    });
    await desk.goto(`${site.url}#/rounds/${id}`);
    await button(desk, "Make a draft").click();
    await heading(desk, "Working out draft 1").waitFor();
    await inspect(desk, "working");
    await button(desk, "Cancel this run").click();
    await heading(desk, "No draft yet").waitFor();
    expect(await api("GET", `rounds/${id}/runs`)).toMatchObject([{ status: "cancelled" }]);
  });

  it("edits seats, limits, pins and bans", async () => {
    const { path } = await show("limits");
    await button(desk, "Add a limit").click();
    await desk.getByLabel("Name").fill("Marine lab");
    await desk.getByLabel("Most people in all").fill("2");
    await button(desk, "Save the limit").click();
    for (const [kind, person, item] of [
      ["pin", "s1", "Robots"],
      ["ban", "s2", "Bridges"],
    ]) {
      await button(desk, `Add a ${kind}`).click();
      await dialog(desk).getByLabel("Person").selectOption(person);
      await dialog(desk).getByLabel("Item").selectOption(item);
      await button(desk, `Save the ${kind}`).click();
    }
    await closed();
    await inspect(desk, "limits");

    await openTab(desk, "Items");
    await button(desk, "Edit Coral reefs").click();
    await desk.getByLabel("Seats", { exact: true }).fill("4");
    await desk.getByLabel("Fewest people").fill("2");
    await desk.getByLabel("It may close").check();
    await desk.getByLabel("Shared limit").selectOption("Marine lab");
    await inspect(desk, "item");
    await button(desk, "Save the item").click();
    await closed();
    expect(await api("GET", path)).toMatchObject({
      items: [
        ITEMS[0],
        { id: "Coral reefs", capacity: 4, min: 2, mayClose: true, groups: { "Marine lab": 1 } },
        ITEMS[2],
      ],
      groups: [{ id: "Marine lab", capacity: 2 }],
      pins: [{ person: "s1", item: "Robots" }],
      bans: [{ person: "s2", item: "Bridges" }],
    });
  });

  it("names what clashes when no draft can be made", async () => {
    const round = await show("result", { items: [{ id: "Bridges", capacity: 9, min: 5 }] });
    await round.answerFor(round.people[0], ["Bridges"]);
    await desk.reload();
    await button(desk, "Make a trial draft").click();
    await sees(desk.getByRole("alert"), "Bridges");
    await inspect(desk, "failed");
  });

  it("extends the deadline, replaces a link and deletes a person", async () => {
    const { path, people } = await show("answers");
    await button(desk, "Change the deadline").click();
    await desk.getByLabel("Deadline", { exact: true }).fill("2099-07-01T12:00");
    await button(desk, "Save the deadline").click();
    await closed();
    expect((await api("GET", path)).deadline.at).toBe("2099-07-01T10:00:00.000Z");

    await button(desk, "Manage Ada Okafor").click();
    await button(desk, "Replace the link").click();
    await button(desk, "Replace it").click();
    const link = () => desk.getByLabel("Personal link").inputValue();
    await expect.poll(link).not.toBe(people[0].link);
    await heading(await site.visit(people[0].link), "This link does not work").waitFor();
    await heading(await site.visit(await link()), "Rank all 3").waitFor();

    await button(desk, "Delete").click();
    await inspect(desk, "delete-person");
    await button(desk, "Delete for good").click();
    await closed();
    expect((await api("GET", `${path}/people`)).map(({ id }) => id)).toEqual(["s2"]);
  });

  it("keeps markup in users' text as text, however long", async () => {
    const marked = (word) => `<b id="markup">${word}</b>${"w".repeat(70)}`;
    const items = ["a", "b", "c"].map((id) => ({ id, label: marked(id), description: marked("about"), capacity: 1 }));
    const people = [{ id: "__proto__", name: marked("name") }];
    const round = await show("items", { title: marked("title"), instructions: marked("note"), items, people });
    async function check(page, word, name) {
      await page.getByText(marked(word)).first().waitFor();
      expect(await page.locator("#markup").count()).toBe(0);
      await inspect(page, `markup-${name}`);
    }
    await check(desk, "about", "items");
    const phone = await site.visit(round.people[0].link, PHONE);
    await check(phone, "note", "pick");
    for (const { label } of items) await button(phone, label).tap();
    await button(phone, "Continue").tap();
    await button(phone, "Save my list").tap();
    await sees(phone, "Question 1 of");
    await check(phone, "b", "question");
    await openTab(desk, "Result");
    await button(desk, "Make a trial draft").click();
    await check(desk, "name", "draft");
  });

  it("shares one round with an invited colleague", async () => {
    await show("sharing", { title: "Shared round" });
    await button(desk, "Make an invitation link").click();
    const colleague = await site.visit(await desk.getByLabel("Invitation link").inputValue());
    await sees(colleague, "Mara Voss invites you");
    await inspect(colleague, "invitation");
    await signUp(colleague, { ...ACCOUNT, name: "Noor Aziz", email: "noor@example.org" });
    await sees(colleague, "Shared round");
    expect(await colleague.getByRole("listitem").count()).toBe(1);
    await inspect(colleague, "rounds");
    const other = await openRound(api, { items: ITEMS, people: PEOPLE });
    await colleague.goto(`${site.url}#/${other.path}`);
    await heading(colleague, "There is no such round").waitFor();
    await inspect(colleague, "no-such-round");
  });

  it("changes a password, signs out and signs in again", async () => {
    await desk.getByRole("link", { name: "Account" }).click();
    await desk.getByLabel("Present password").fill(ACCOUNT.password);
    await desk.getByLabel("New password").fill("another few words");
    await inspect(desk, "account");
    await button(desk, "Change password").click();
    await sees(desk, "Your password is changed");
    await button(desk, "Sign out").click();
    await desk.getByLabel("E-mail address").fill(ACCOUNT.email);
    await desk.getByLabel("Password").fill(ACCOUNT.password);
    await button(desk, "Sign in").click();
    await desk.getByRole("alert").waitFor();
    await inspect(desk, "sign-in");
    await desk.getByLabel("Password").fill("another few words");
    await button(desk, "Sign in").click();
    await heading(desk, "Your account").waitFor();
  });
});

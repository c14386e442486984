import { readFileSync } from "node:fs";
import { afterAll, expect, it } from "vitest";
import { linksIn, postOffice, recipientsOf, reply } from "../server/mail/post-office.ts";
import { describeLongWalk } from "../support/browser.ts";
import { button, dialog, heading, inspect, openTab, pressOn, sees } from "./screens.ts";
import { ACCOUNT, apiOf, openRound, PHONE, signUp, useSite } from "./site.ts";

describeLongWalk("mail", () => {
  let office: Awaited<ReturnType<typeof postOffice>>;
  let closeOffice: () => Promise<void>;
  afterAll(() => closeOffice());
  const site = useSite(async () => {
    office = await postOffice(undefined, (close) => (closeOffice = close));
    return office.env;
  });

  it("takes a round from the invitation to the class link and a forgotten password", async () => {
    const page = await site.visit(site.setupLink);
    await signUp(page);
    const api = await apiOf(page);
    const people = ["Ann", "Bob", "Cy"].map((name) => ({ id: name, name, email: `${name.toLowerCase()}@example.org` }));
    const deadline = { local: "2099-03-01T17:00", timeZone: "Europe/Berlin" };
    const round = await openRound(api, { people, items: [{ id: "Kites" }, { id: "Maps" }], deadline });
    await page.goto(`${site.url}#/${round.path}/answers`);

    office.onRecipient = (address) => address.startsWith("bob") && reply(550, "No such user");
    await pressOn(button(page, "Write the invitation"));
    await dialog(page).getByLabel("Subject").fill("Choose, {name}!");
    await sees(dialog(page), "Choose, Ann!");
    await pressOn(button(page, "Next recipient"));
    await sees(dialog(page), "Choose, Bob!");
    await inspect(page, "mail-composer");
    await pressOn(button(page, "Send me a test"));
    expect(await office.take(1)).toMatchObject([{ recipients: [ACCOUNT.email], subject: "[Test] Choose, Bob!" }]);
    const [file] = await Promise.all([page.waitForEvent("download"), pressOn(button(page, "Mail-merge file"))]);
    expect([file.suggestedFilename(), readFileSync(await file.path(), "latin1").slice(0, 2)]).toEqual([
      "spring-seminars-invitation-mail.xlsx",
      "PK",
    ]);
    await button(page, "Send 3 messages").dblclick();
    await pressOn(button(page, "Send now"));
    expect((await office.take(2)).map(({ subject }) => subject).sort()).toEqual(["Choose, Ann!", "Choose, Cy!"]);

    await openTab(page, "People");
    await sees(page.getByRole("row", { name: /Bob/ }), "550 No such user");
    await api("PATCH", `${round.path}/people/${round.people[1].key}`, { email: "robert@example.org" });
    await openTab(page, "Mail");
    await button(page, "Write a reminder").click();
    await dialog(page).getByLabel("Send it later").check();
    await button(page, "Set the reminder").click();
    await sees(page, "24 hours before the deadline");
    await button(page, "Make a class link").click();
    await dialog(page).getByLabel("Domains").fill("uni.example");
    await button(page, "Save").click();
    const link = await page.getByLabel("Class link", { exact: true }).inputValue();
    await page.waitForFunction(() => document.querySelector(".class-link img").naturalWidth > 0);
    await inspect(page, "mail-tab");
    await button(page, "Write the invitation").click();
    await button(page, "Send 1 message").click();
    await button(page, "Send now").click();
    expect(await office.take(1)).toMatchObject([{ recipients: ["robert@example.org"], subject: "Choose, Bob!" }]);

    const student = await site.visit(`${link}.`, { ...PHONE, locale: "de-CH" });
    await student.getByLabel("Ihre E-Mail-Adresse").fill("dora@uni.example");
    await inspect(student, "class-link");
    await student.keyboard.press("Enter");
    await heading(student, "Sehen Sie in Ihr Postfach").waitFor();
    const [message] = await office.take(1);
    expect(message.subject).toBe("Spring seminars: Ihr persönlicher Link");
    await student.goto(linksIn(message)[0]);
    await sees(student, "Kites");
    expect((await api("GET", round.path)).counts.people).toBe(4);

    await button(page, "Sign out").click();
    await page.getByText("Forgotten your password?").click();
    await page.getByLabel("Your account’s address").fill(ACCOUNT.email);
    await button(page, "Send me a link").click();
    const reset = await office.take(1);
    expect(recipientsOf(reset)).toEqual([ACCOUNT.email]);
    await page.goto(linksIn(reset[0])[0]);
    await page.getByLabel("Password").fill("some other plain words");
    await page.keyboard.press("Enter");
    await heading(page, "Your rounds").waitFor();
  });
});

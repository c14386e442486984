import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Browser } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { launchBrowser } from "../support/browser.ts";
import { CLI } from "../support/cli.ts";

export const DESKTOP = { viewport: { width: 1280, height: 860 } };
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };
export const ACCOUNT = { name: "Mara Voss", email: "mara@example.org", password: "four plain words here" };

export const WITHOUT_POSTGRES = { ...process.env, DATABASE_URL: undefined };

/** Chromium logs every refused request. The tests check what the page then shows. */
const EXPECTED_LOG =
  /^Failed to load resource: (.*status of (400|401|404|409|503)|net::ERR_(INTERNET_DISCONNECTED|FAILED))/;

function setupLinkOf(server) {
  let output = "";
  return new Promise((resolve, reject) => {
    server.stderr.on("data", (chunk) => (output += chunk));
    server.stdout.on("data", (chunk) => {
      output += chunk;
      const link = output.match(/(http\S+#\/join\/\S+)\s/);
      if (link) resolve(link[1]);
    });
    server.on("exit", () => reject(new Error(`The server stopped: ${output}`)));
  });
}

/** The built command's server and a browser, for one suite. A test fails if any page logs an error during it. */
export function useSite(moreVariables = async () => ({})) {
  const complaints = [];
  let browser: Browser;
  let server: ChildProcess;
  const site = { folder: "", data: "", url: "", setupLink: "", visit };

  async function visit(address, device = DESKTOP) {
    const context = await browser.newContext({ ...device, reducedMotion: "reduce", timezoneId: "Europe/Paris" });
    context.setDefaultTimeout(120_000);
    const page = await context.newPage();
    page.on("pageerror", (error) => complaints.push(error.stack));
    page.on("console", (message) => {
      if (message.type() === "error" && !EXPECTED_LOG.test(message.text())) complaints.push(message.text());
    });
    page.on(
      "request",
      (request) =>
        request
          .url()
          .replace(/^blob:/, "")
          .startsWith(site.url) || complaints.push(`Asked for ${request.url()}`),
    );
    await page.goto(address);
    return page;
  }

  beforeAll(async () => {
    site.folder = mkdtempSync(join(tmpdir(), "keener-web-"));
    site.data = join(site.folder, "data");

    server = spawn(process.execPath, [CLI, "serve", "--port", "0", "--data", site.data], {
      env: { ...WITHOUT_POSTGRES, ...(await moreVariables()) },
    });
    [site.setupLink, browser] = await Promise.all([setupLinkOf(server), launchBrowser()]);
    site.url = site.setupLink.split("#")[0];
  });
  afterEach(() => expect(complaints.splice(0)).toEqual([]));
  afterAll(async () => {
    await browser?.close();
    if (server.kill()) await once(server, "exit");
    rmSync(site.folder, { recursive: true, force: true });
  });
  return site;
}

export type Api = Awaited<ReturnType<typeof apiOf>>;

/** Calls the API as whoever is signed in on the page, to set a scene or to see what was stored. */
export async function apiOf(page) {
  const address = (path) => new URL(`api/v1/${path}`, page.url()).href;
  const { csrf } = await (await page.request.get(address("session"))).json();
  return async (method, path, data) => {
    const response = await page.request.fetch(address(path), { method, data, headers: { "X-Keener-CSRF": csrf } });
    expect(response.ok(), await response.text()).toBe(true);
    return response.status() === 204 ? undefined : response.json();
  };
}

export async function signUp(page, { name, email, password } = ACCOUNT) {
  await page.getByLabel("Your name").fill(name);
  await page.getByLabel("E-mail address").fill(email);
  await page.getByLabel("Password").fill(password);
  await page.getByRole("button", { name: "Make my account" }).click();
  await page.getByRole("heading", { name: "Your rounds" }).waitFor();
}

/** An open round with these items and people. */
export async function openRound(api, { people, ...settings }) {
  const { id } = await api("POST", "rounds", { title: "Spring seminars" });
  const path = `rounds/${id}`;
  await api("PATCH", path, settings);
  const added = [];
  for (const person of people) added.push(await api("POST", `${path}/people`, person));
  await api("POST", `${path}/open`, {});
  return {
    path,
    people: added,
    answerOf: async ({ key }) => (await api("GET", `${path}/people/${key}/view`)).answer,
    answerFor: ({ key }, ranking) => api("PUT", `${path}/people/${key}/answer`, { ranking }),
  };
}

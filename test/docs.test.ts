import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const root = new URL("../", import.meta.url);
const pages = readdirSync(new URL("docs/", root))
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`);

const proseOf = (url) => readFileSync(url, "utf8").replace(/^```.*?^```/gms, "");
const anchorOf = (heading) =>
  `#${heading
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-")}`;

function exists(url) {
  if (!existsSync(url)) return false;
  return !url.hash || [...proseOf(url).matchAll(/^#+ (.*)/gm)].some(([, heading]) => anchorOf(heading) === url.hash);
}

test("every link in the docs leads to a file and a heading", () => {
  const links = ["README.md", ...pages].flatMap((page) => {
    const base = new URL(page, root);
    return Array.from(proseOf(base).matchAll(/(?:\]\(|src=")([^)":]+)[)"]/g), ([, link]) => new URL(link, base));
  });
  expect(links.length).toBeGreaterThan(pages.length);
  expect(links.filter((url) => !exists(url)).map(String)).toEqual([]);
});

test("the README leads to every page", () => {
  const readme = proseOf(new URL("README.md", root));
  expect(pages.filter((page) => !readme.includes(`(${page})`))).toEqual([]);
});

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { generateProfile } from "../../src/lab/profiles/generate.ts";
import { spell } from "../support/cases.ts";
import { scratchFolder } from "../support/folder.ts";
import { keenerInline } from "../support/inline-cli.ts";

const { folder, save } = scratchFolder();

const example = (name) => `examples/paper/${name}.json`;
const json = async (...args) => JSON.parse((await keenerInline([...args, "--json"])).stdout);

const saved = (name, content) => join(folder, save(name, content));

describe("keener enumerate", () => {
  test("prints the sets as JSON", async () => {
    const { positional, borda } = await json("enumerate", example("positional-not-borda"));
    expect([positional.map(spell), borda.map(spell)]).toEqual([["bac", "cba"], ["cba"]]);
  });

  test("shows a cycle and writes the graph", async () => {
    const graph = join(folder, "graph.dot");
    const { stdout } = await keenerInline(["enumerate", example("none-exists"), "--dot", graph]);
    expect(stdout).toMatch(/Each dominates the next: (#\d+) > .* > \1\n/);
    expect(readFileSync(graph, "utf8")).toMatch(/^digraph dominance \{\n.*\d+ -> \d+;\n\}\n$/s);
  });

  test("draws the graph as a picture, and writes its table", async () => {
    const [svg, csv, tex] = ["g.svg", "t.csv", "t.tex"].map((name) => join(folder, name));
    await keenerInline(["enumerate", example("two-want-the-same"), "--dot", svg, "--csv", csv, "--latex", tex]);
    expect(readFileSync(svg, "utf8")).toMatch(/<svg .*class="edge".*<\/svg>/s);
    expect(readFileSync(csv, "utf8")).toMatch(/^#,1,2,3,intensity-efficient,.*class\n.*,yes,\w+,\w+,1\n/s);
    expect(readFileSync(tex, "utf8")).toContain("\\# & 1 & 2 & 3 & intensity-efficient");
  });

  test("refuses a large problem with exit 2", async () => {
    const { status, stderr } = await keenerInline([
      "enumerate",
      saved("large.json", JSON.stringify(generateProfile({ people: 12 }))),
    ]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("too large to list")]);
  });
});

describe("the lab's commands on theory", () => {
  test("test conditions and build Theorem 2's allocation", async () => {
    const { effectivelyHomeoMonotonic } = await json("lab", "conditions", example("two-want-the-same"));
    expect(spell(effectivelyHomeoMonotonic.assignment)).toBe("abc");
    const { stdout } = await keenerInline([
      "lab",
      "conditions",
      example("not-homeo-monotonic-yet-exists"),
      "--set",
      "1,2,3",
    ]);
    expect(stdout).toMatch(/homeo-monotonic +no +For 2 and 3, s\(a, b\) is 4 and 2, but s\(a, c\) is 5 and 6/);
  });

  test("give the social orders, utilities and counts", async () => {
    expect((await json("lab", "social-orders", example("two-want-the-same"))).positional[0]).toEqual({
      items: ["a"],
      total: 6,
      exact: "6",
    });
    expect((await keenerInline(["lab", "utilities", example("none-exists")])).stdout).toContain(
      "u(c) − u(d) > u(a) − u(b)",
    );
    expect((await json("lab", "relations", "4", "--count", "--representable")).total).toBe("240");
  });

  test("check an intensity function, and name a bad file", async () => {
    expect((await json("lab", "axioms", example("intensity-function"))).canonical.values[0]).toEqual([0, 1, 3]);
    const { status, stderr } = await keenerInline(["lab", "axioms", saved("bad.json", "{")]);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/bad.json, row 1: /)]);
  });
});

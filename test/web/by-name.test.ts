import { expect, test } from "vitest";
import { clashIssue } from "../../src/messages/issues/clash.ts";
import { byName } from "../../src/web/results/by-name.ts";

test("a page tells a clash by names, and keeps the id where a name is shared or missing", () => {
  const people = [
    { id: "s1", name: "Ada" },
    { id: "s2", name: "Ben" },
    { id: "s3", name: "Ben" },
    { id: "s4", name: "" },
  ];
  const issues = [
    clashIssue("clashing-pin", { person: "s1", item: "P1" }),
    clashIssue("too-few-takers", { people: ["s2", "s4"], items: ["P1"] }),
  ];
  const [pin, takers] = byName(issues, { people, items: [{ id: "P1", label: "Kites" }] });
  expect(pin.message).toBe('"Ada" is pinned to "Kites".');
  expect(takers.message).toContain('"Ben (s2)" and "s4"');
});

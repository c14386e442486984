import { describe, expect, it } from "vitest";
import { closestFirst, search } from "../../src/web/ui/matching.ts";

const itself = (text) => text;

describe("searching", () => {
  const names = ["Łódź", "Søren’s Straße", "O'Neil", "İzmir ılıca", "1914–18", "Œuvres", "C++", "Chess", "城市交通"];

  it.each([
    ["lodz", "Łódź"],
    ["ŁÓDŹ", "Łódź"],
    ["strasse soren's", "Søren’s Straße"],
    ["o’neil", "O'Neil"],
    ["oneil", "O'Neil"],
    ["izmir ilica", "İzmir ılıca"],
    ["1914-18", "1914–18"],
    ["oeuvre", "Œuvres"],
    ["c++", "C++"],
    ["chess.", "Chess"],
    ["(lodz),", "Łódź"],
    ["191418", "1914–18"],
    ["交通", "城市交通"],
  ])("finds by %s only %s", (query, name) => {
    expect(search(names, query, itself)).toEqual([name]);
  });

  it("puts whole words of a title first, then beginnings, and otherwise keeps the order", () => {
    const titles = ["Trains", "Air quality", "Rain", "Art and AI"];
    expect(closestFirst(titles, "ai", itself)).toEqual(["Art and AI", "Air quality", "Trains", "Rain"]);
    expect(closestFirst(titles, " ", itself)).toEqual(titles);
  });
});

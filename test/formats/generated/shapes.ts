// The ways in which a file may hold preferences. Each gives columns: one or two header cells, and a cell for each row.

function placeHeaders(count, { pick }, { choice, ordinals }) {
  const styles = [
    (at) => `${choice} ${at + 1}`,
    (at) => `${at + 1}. ${choice}`,
    (at) => `${choice.toLowerCase()}_${at + 1}`,
    (at) => `${choice} [${at + 1}]`,
    (at) => `${ordinals[at]} ${choice.toLowerCase()}`,
    (at) => String(at + 1),
  ];
  return Array.from({ length: count }, (_, at) => at).map(pick(styles));
}

/** How a person writes their choices: with a code or a repeat for those that they lack, or some items by their code alone. */
function choiceWriter({ most, style }, { pick, chance }, { none }) {
  const filler = pick(["", "", "", "0", "-", "99", none, `99: ${none}`, "repeat"]);
  const shortens = style === "coded" && chance(0.4);
  return ({ list }) => {
    const isShort = shortens && chance(0.3);
    const names = list.map((name) => (isShort ? name.split(" ")[0] : name));
    return Array.from({ length: most }, (_, at) => names[at] ?? (filler === "repeat" ? names.at(-1) : filler));
  };
}

function choices(problem, dice, language) {
  const rows = problem.people.map(choiceWriter(problem, dice, language));
  return placeHeaders(problem.most, dice, language).map((header, at) => ({
    header,
    cells: rows.map((row) => row[at]),
  }));
}

function quiz(problem, dice, language) {
  const { question, answer, points, ordinals, choice, sentence } = language;
  const ending = sentence().toLowerCase();
  const same = (cell) => problem.people.map(() => cell);
  return choices(problem, dice, language).flatMap(({ cells }, at) => [
    { header: `${question} ID ${at + 1}`, cells: same(`${question} ID ${at + 1}`) },
    {
      header: `${question} ${at + 1}`,
      cells: same(`${language.item} ${ordinals[at].toLowerCase()} ${choice.toLowerCase()} ${ending}`),
    },
    { header: `${answer} ${at + 1}`, cells },
    { header: `${points} ${at + 1}`, cells: same("10") },
  ]);
}

function list({ people }, { pick }, language) {
  const write = pick([
    ...[";", "; ", ", ", " > ", "|", "\n", " / "].map((sign) => (names) => names.join(sign)),
    (names) => `${names.join(";")};`,
    (names) => `{${names.join()}}`,
    (names) => JSON.stringify(names),
    (names) => `[${names.map((name) => `'${name}'`).join(", ")}]`,
    ...[". ", ") "].flatMap((mark) =>
      [" ", ", ", "\n"].map((sign) => (names) => names.map((name, at) => `${at + 1}${mark}${name}`).join(sign)),
    ),
  ]);
  return [{ header: language.list, cells: people.map((person) => write(person.list)) }];
}

export const markOf = ({ list, ratings }, item) =>
  list.includes(item) ? String(ratings?.[item] ?? list.indexOf(item) + 1) : "";

function grid({ items, people }, { pick, chance, between }, language, { isPlain, hasHeader = true } = {}) {
  const asked = people[0].ratings ? language.askRatings : language.askRanks;
  const head = isPlain
    ? (item) => ({ header: item })
    : pick([
        (item) => ({ header: item }),
        (item) => ({ header: item }),
        (item) => ({ header: `${asked} [${item}]` }),
        (item) => ({ header: `${asked} - ${item}` }),
        (item) => ({ header: asked, part: item }),
        (item, at) => ({ header: at === 0 ? asked : "", part: item }),
      ]);
  const columns = items.map((item, at) => ({ ...head(item, at), cells: people.map((person) => markOf(person, item)) }));
  if (isPlain || !hasHeader || !chance(0.06)) return columns;
  // The form was edited midway, and one item got a new column.
  const [at, from] = [between(1, items.length - 1), between(2, people.length - 2)];
  const half = (isLater) => ({
    ...columns[at],
    cells: columns[at].cells.map((cell, row) => (row >= from === isLater ? cell : "")),
  });
  return [...columns.with(at, half(false)), half(true)];
}

export const SHAPES = { choices, quiz, list, grid };

/** Columns about the person, which are no preferences. */
export function asides({ people }, { pick, between, chance, shuffled }, language) {
  const kinds = {
    class: () => pick(["7a", "7b", "8a"]),
    gender: () => pick(["F", "M"]),
    year: () => String(between(1, 4)),
    age: () => String(between(18, 26)),
    mark: () => (between(400, 900) / 10).toFixed(1),
    comment: () => (chance(0.4) ? language.sentence() : ""),
    consent: () => pick([language.yes, language.yes, language.no]),
    given: (person) => pick(person.list),
  };
  return shuffled(Object.entries(kinds))
    .slice(0, pick([0, 0, 1, 1, 2, 3]))
    .map(([kind, cell]) => ({ kind, header: language[kind], cells: people.map(cell) }));
}

// The steps that upload a file. Each makes the world's truth follow only if the server took it.
import { titleOf } from "./world.ts";

const ROSTERS = [
  ["id", "name", "email"],
  ["No", "Name", "Email"],
  ["#", "Name", "Email"],
  ["id", "name"],
  ["S/N", "id", "name"],
];
const CATALOGUES = [
  ["No", "Project", "Seats"],
  ["code", "title", "capacity"],
  ["item", "capacity"],
];

const csv = (rows) => rows.map((row) => row.join(",")).join("\n");

function table(header, entries, cellsOf) {
  const rowOf = (entry, index) => header.map((column) => cellsOf(entry)[column.toLowerCase()] ?? index + 1);
  return csv([header, ...entries.map(rowOf)]);
}

/** Now and then, but for the first two, it is undone at once. */
async function upload(world, kind, text, replace = false) {
  if (!(await world.attempt("POST", "/imports", { kind, source: { text }, replace, confirm: true }))) return false;
  if (world.history.length <= 2) return true;
  const changed = (await world.get("")).lastImport?.at !== world.round.lastImport?.at;
  return !(changed && world.chance(0.15) && (await world.attempt("POST", "/imports/undo", { confirm: true })));
}

export async function uploadRoster(world) {
  const added = world.newStudents(world.students.length === 0 ? 4 : world.random.below(2));
  const listed = world.shuffled([...world.students.filter(() => world.chance(0.9)), ...added]);
  const header = world.pick(ROSTERS);
  const corrected = header.includes("email") && world.chance(0.3) ? listed[0] : undefined;
  const correction = world.pick([{ id: world.newId("s") }, { email: `${world.newId("m")}@example.org` }]);
  const text = table(header, listed, (student) => ({ ...student, ...(student === corrected && correction) }));
  if (!(await upload(world, "roster", text, world.chance(0.15)))) return;
  world.students.push(...added);
  if (corrected) Object.assign(corrected, correction);
}

export async function uploadProjects(world) {
  const added = world.newProjects(world.projects.length === 0 ? 4 : world.random.below(2));
  const replace = world.projects.length > 3 && world.chance(0.3);
  const listed = world.shuffled([...world.shuffled(world.projects).slice(replace ? 1 : 0), ...added]);
  const cellsOf = ({ title, code, seats }) => ({ project: title, title, item: title, code, seats, capacity: seats });
  if (await upload(world, "items", table(world.pick(CATALOGUES), listed, cellsOf), replace)) world.projects = listed;
}

export async function uploadLists(world) {
  if (world.projects.length < 2 || world.students.length === 0) return;
  const added = world.newStudents(world.chance(0.2) ? 1 : 0);
  const listed = [...world.shuffled(world.students).slice(0, 3), ...added];
  const lists = listed.map(() => world.shuffled(world.round.items.map(titleOf)).slice(0, 2));
  const rows = listed.map(({ name, email }, index) => [name, email, ...lists[index]]);
  if (!(await upload(world, "preferences", csv([["Name", "Email", "Choice 1", "Choice 2"], ...rows])))) return;
  world.students.push(...added);
  for (const [index, student] of listed.entries()) world.gave(student, lists[index]);
}

/** After other steps, what an undo takes back is the server's to say. It may still invent nobody and swap no lists. */
export async function undoLater(world) {
  if (!(await world.attempt("POST", "/imports/undo", { confirm: true }))) return;
  [world.round, world.people] = [await world.get(""), await world.get("/people")];
  world.students = world.students.filter(world.personOf);
  world.projects = world.everyProject.filter(({ title }) => world.itemOf(title));
  for (const student of world.students) student.lists = [null, ...student.everyList];
}

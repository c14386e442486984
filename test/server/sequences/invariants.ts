import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import { allocate } from "../../../src/rules/allocate.ts";
import { titleOf } from "./world.ts";

const sorted = (list) => [...list].sort();

function checkNobodyDoubled({ students, projects, people, round }) {
  assert.deepEqual(sorted(people.map(({ name }) => name)), sorted(students.map(({ name }) => name)));
  assert.deepEqual(sorted(round.items.map(titleOf)), sorted(projects.map(({ title }) => title)));
}

async function checkAnswers(world) {
  if (world.projects.length === 0 || world.people.every(({ answeredAt, withdrawn }) => withdrawn || !answeredAt))
    return;
  const { items, people } = await world.get("/problem.json");
  const titles = new Map(items.map((item) => [item.id, titleOf(item)]));
  const stored = new Map(people.map(({ name, ranking }) => [name, ranking.map((id) => titles.get(id))]));
  for (const student of world.students.filter((each) => !world.personOf(each).withdrawn)) {
    const list = stored.get(student.name);
    const isTheirs = student.lists.some((given) => isDeepStrictEqual(list, given?.filter(world.itemOf)));
    assert(isTheirs, `${student.name} has the list ${list}, but gave ${JSON.stringify(student.lists)}.`);
  }
}

async function checkLink(world, student) {
  const { id, key, link, withdrawn } = world.personOf(student);
  student.key ??= key;
  student.link ??= link;
  assert.deepEqual([key, link], [student.key, student.link], `The key and link of ${student.name}`);
  const { name, outcome, items, canAnswer } = await world.get("/participant", student.link);
  assert.equal(name, student.name);
  const told = withdrawn ? null : (world.told.get(name) ?? null);
  // A second round asks again whoever has had their published item removed or banned since.
  const isAskedAgain = world.round.secondRound?.kept.every(({ person }) => person !== id) && outcome === null;
  const hasLostIt = !world.itemOf(told) || world.round.bans.some(({ person }) => person === id);
  if (!(isAskedAgain && hasLostIt)) assert.equal(outcome?.item?.label ?? null, told, `What ${name} is shown`);

  for (const { id: offered } of world.round.secondRound && canAnswer ? items : []) {
    const taken = world.round.secondRound.kept.filter(({ item }) => item === offered).length;
    assert(
      taken < (world.round.items.find((item) => item.id === offered).capacity ?? 1),
      `${offered} is offered, but is full.`,
    );
  }
}

/** The fifth invariant, that a refused request changed nothing, is held by `World.attempt`. */
export async function checkInvariants(world) {
  [world.round, world.people] = [await world.get(""), await world.get("/people")];
  checkNobodyDoubled(world);
  await checkAnswers(world);
  for (const student of world.students) await checkLink(world, student);
  const number = world.pick([...world.drafts.keys()]);
  if (number) await checkReproduced(world, await world.get(`/runs/${number}`));
}

/** The problem file gives the draft's seats again, whatever has happened to the round since. */
export async function checkReproduced(world, { number, redacted, draft }) {
  if (redacted) return;
  const problem = await world.get(`/runs/${number}/files/problem.json`);
  const { assignment, unanswered = [] } = await allocate(problem);
  const names = new Map(problem.roster.map(({ id, name }) => [id, name]));
  const titles = new Map(problem.items.map((item) => [item.id, titleOf(item)]));
  const again = new Map(
    [...assignment, ...unanswered].map(({ person, item }) => [names.get(person), titles.get(item) ?? null]),
  );
  assert.deepEqual(again, world.drafts.get(number), `Draft ${number} from its problem file`);
  for (const { name, label } of draft.seats)
    assert.equal(label, again.get(name), `The seat of ${name} in draft ${number}`);
}

import assert from "node:assert/strict";
import { setImmediate } from "node:timers/promises";
import { toAnswer } from "../../../src/api/participant.ts";
import { undoLater, uploadLists, uploadProjects, uploadRoster } from "./imports.ts";
import { checkReproduced } from "./invariants.ts";
import { titleOf } from "./world.ts";

const pathOf = ({ key }) => `/people/${key}`;

async function answerAs(world, student, isByCoordinator) {
  const [path, link] = isByCoordinator ? [`${pathOf(student)}/answer`] : ["/participant/answer", student.link];
  const { items, list } = await world.get(isByCoordinator ? `${pathOf(student)}/view` : "/participant", link);
  const chosen = world.shuffled(items).slice(0, list.most);
  const ranking = chosen.map(({ id }) => id);
  const receipt = await world.attempt("PUT", path, { ranking }, link);
  if (!receipt) return;
  world.gave(student, chosen.map(titleOf));
  if (!receipt.question || world.chance(0.7)) return;
  const answers = [...receipt.answers, toAnswer(receipt.question, world.pick(["first", "second", "same"]))];
  assert(await world.attempt("PUT", path, { ranking, answers }, link), "The reply to a question was refused.");
}

async function takeAnswers(world) {
  for (const student of world.students.filter(() => world.chance(0.6)))
    await answerAs(world, student, world.chance(0.2));
}

async function editPerson(world) {
  const student = world.pick(world.students);
  if (!student) return;
  const edit = world.pick(["withdraw", "withdraw", "id", "link", "standing", "erase", "double"]);
  const [path, id] = [pathOf(student), world.newId("s")];
  if (edit === "withdraw") await world.attempt("PATCH", path, { withdrawn: !world.personOf(student).withdrawn });
  if (edit === "id" && (await world.attempt("PATCH", path, { id }))) student.id = id;
  if (edit === "link") student.link = (await world.attempt("POST", `${path}/link`)).link;
  if (edit === "standing") await world.attempt("PATCH", path, world.pick([{ tags: ["MSc"] }, { priority: 1 }]));
  if (edit === "erase" && (await world.attempt("DELETE", path)))
    world.students = world.students.filter((each) => each !== student);
  if (edit === "double") {
    const { key } = await world.attempt("POST", "/people", { id });
    assert(await world.attempt("POST", `${path}/merge`, { other: key }), "A blank entry could not be merged.");
  }
}

async function editPlan(world) {
  const { items, pins, bans } = world.round;
  const [item, person] = [world.pick(items), world.pick(world.people)];
  if (!item || !person) return;
  const pair = { person: person.id, item: item.id };
  const edited = (fields) => items.map((each) => (each === item ? { ...each, ...fields } : each));
  const change = world.pick([
    { items: edited({ capacity: world.random.below(3) }) },
    { items: edited({ openTo: ["MSc"] }) },
    { items: edited({ min: 2, capacity: 2, mayClose: true }) },
    {
      items: items.map((each) => (world.chance(0.5) ? { ...each, groups: { Ng: 1 } } : each)),
      groups: [{ id: "Ng", capacity: 2 }],
    },
    { items: edited({ min: 2, capacity: 2 }) },
    { pins: [...pins, pair] },
    { bans: [...bans, pair] },
    { pins: [], bans: [] },
    { listLength: 1 + world.random.below(3) },
    { seatUnanswered: true },
  ]);
  await world.attempt("PATCH", "", change);
}

async function correctItem(world) {
  const item = world.pick(world.round.items.filter(({ label }) => label));
  const code = world.newId("P");
  if (item && (await world.attempt("POST", "/items/id", { item: item.id, id: code }))) {
    world.projects.find(({ title }) => title === item.label).code = code;
  }
}

async function blunder(world) {
  const { revision, items } = world.round;
  const [student, person] = [world.pick(world.students), world.pick(world.people)];
  if (!student) return;
  const request = world.pick([
    ["PATCH", "", { title: "Stale", revision: revision - 1 }],
    ["PATCH", "", { questions: 1, items: [...items, { id: "bad", capacity: -1 }] }],
    ["PATCH", "", { questions: 1, pins: [{ person: "nobody", item: "nothing" }] }],
    ["POST", "/people", { id: person.id }],
    ["POST", "/imports", { kind: "items", source: { text: "item,capacity\nFine,1\nBad,many" } }],
    ["POST", "/runs", { pins: [{ person: person.id, item: "nothing" }] }],
    ["POST", "/runs/99/publish", {}],
    ["PUT", "/participant/answer", { ranking: ["nothing"] }, student.link],
  ]);
  assert.equal(await world.attempt(...request), undefined, "A bad request was taken.");
}

async function draft(world, request = {}) {
  const started = await world.attempt("POST", "/runs", { compare: false, ...request });
  if (!started) return;
  let run = started;
  while (run.status === "running") run = await setImmediate().then(() => world.get(`/runs/${started.number}`));
  if (!run.draft) return void world.history.push(`  failed: ${run.issues.map(({ message }) => message).join(" ")}`);
  const nameOf = (id) => world.people.find((person) => person.id === id).name;
  const seats = new Map(run.draft.seats.map(({ person, label }) => [nameOf(person), label]));
  world.drafts.set(run.number, seats);
  await checkReproduced(world, run);

  const moved = new Set(request.pins?.map(({ person }) => person));
  for (const { person, item } of world.round.secondRound?.kept ?? []) {
    const seat = run.draft.seats.find((each) => each.person === person);
    assert(moved.has(person) || seat.item === item, `${person} was moved in a second round.`);
  }
  return run;
}

async function makeDraft(world) {
  await draft(world, world.pick([{}, {}, { rule: "borda" }, { rule: "random-priority" }]));
}

async function move(world) {
  const [person, item, from] = [world.people, world.round.items, [...world.drafts.keys()]].map(world.pick);
  if (!person || !item || !from) return;
  await draft(world, {
    pins: [{ person: person.id, item: item.id }],
    ...(world.chance(0.5) && { fewestMovesFrom: from }),
  });
  assert.deepEqual((await world.get("")).pins, world.round.pins, "A draft changed the round's pins.");
}

async function publish(world, number) {
  if (world.chance(0.9)) await world.attempt("POST", "/close");
  if (await world.attempt("POST", `/runs/${number}/publish`, { confirm: world.chance(0.8) }))
    world.told = world.drafts.get(number);
}

async function publishAny(world) {
  const number = world.chance(0.7) ? (await draft(world))?.number : world.pick([...world.drafts.keys()]);
  if (number) await publish(world, number);
}

async function changeLate(world) {
  if (!world.round.publication) return publishAny(world);
  const run = await draft(world, {
    rule: "efficient",
    fewestMovesFrom: world.round.publication.run,
    moveUp: world.chance(0.4),
  });
  if (run && world.chance(0.7)) await publish(world, run.number);
}

async function addLatecomer(world) {
  for (const student of world.newStudents(1)) {
    const { key, link } = await world.attempt("POST", "/people", {
      id: student.id,
      name: student.name,
      email: student.email,
    });
    world.students.push(Object.assign(student, { key, link }));
    await answerAs(world, student, true);
  }
}

async function holdSecondRound(world) {
  if (!world.round.publication) return publishAny(world);
  if (world.round.secondRound) return world.chance(0.2) ? world.attempt("DELETE", "/second-round") : publishAny(world);
  if (await world.attempt("POST", "/second-round")) await takeAnswers(world);
}

async function open(world) {
  await world.attempt("POST", "/open");
  await takeAnswers(world);
}

export const FIRST_STEPS = [uploadRoster, uploadProjects, open];

export const STEPS = [
  ...[uploadRoster, uploadRoster, uploadProjects, uploadLists, undoLater],
  ...[editPerson, editPerson, editPlan, editPlan, correctItem, blunder],
  ...[open, takeAnswers, addLatecomer],
  ...[makeDraft, move, publishAny, publishAny, changeLate, changeLate, holdSecondRound, holdSecondRound],
];

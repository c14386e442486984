// Model-based: random sequences of all that can happen to a round, with the invariants checked after every step.
// KEENER_SEQUENCES=2000 plays more, and KEENER_FIRST_SEQUENCE=n starts at the one that a failure names.

import { expect, it } from "vitest";
import { scaled } from "../../support/scale.ts";
import { describeOnBoth, serve } from "../support.ts";
import { checkInvariants } from "./invariants.ts";
import { FIRST_STEPS, STEPS } from "./steps.ts";
import { World } from "./world.ts";

const { KEENER_SEQUENCES, KEENER_FIRST_SEQUENCE = 0 } = process.env;
const COUNT = Number(KEENER_SEQUENCES ?? scaled(1));
const RANDOM_STEPS = 14;
const MOST_FAILURES = 5;
const ROUTES = ["/answer", "/imports", "/publish", "/runs ", "/second-round"];

async function play(world) {
  const { json } = await world.call("POST", "/rounds", { title: "Projects", listLength: 1 + world.random.below(3) });
  Object.assign(world, { path: `/rounds/${json.id}`, round: json });
  // The seed of a round is drawn by the server, and a failure must be repeatable.
  await world.server.database.sql
    .updateTable("rounds")
    .set({ seed: world.newId("seed") })
    .execute();
  const [first, second, third] = FIRST_STEPS;
  const steps = [
    ...world.shuffled([first, second]),
    third,
    ...Array.from({ length: RANDOM_STEPS }, () => world.pick(STEPS)),
  ];
  for (const step of steps) {
    await step(world);
    await checkInvariants(world);
  }
}

describeOnBoth("random sequences in a round", (newStorage) => {
  it(`keep every invariant, in ${COUNT} of them`, { timeout: 600_000 + 20_000 * COUNT }, async () => {
    const server = await serve(await newStorage());
    const owner = await server.coordinator();
    const [taken, failures] = [new Set(), []];
    for (let count = 0; count < COUNT && failures.length < MOST_FAILURES; count++) {
      const seed = Number(KEENER_FIRST_SEQUENCE) + count;
      const world = new World(server, owner, seed);
      await play(world).catch(({ stack }) => failures.push([`Sequence ${seed}:`, ...world.history, stack].join("\n")));
      await world.call("DELETE", "");
      for (const route of ROUTES)
        if (world.history.some((line) => line.includes(route) && /→ 20/.test(line))) taken.add(route);
    }
    if (failures.length > 0) throw new Error(failures.join("\n\n"));
    // A server that refused everything would keep the invariants too.
    if (COUNT >= 6) expect([...taken].sort()).toEqual(ROUTES);
  });
});

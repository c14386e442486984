// Model-based: random sequences of all that can happen to a round, with the invariants checked after every step.
// KEENER_SEQUENCES=2000 plays more, and KEENER_FIRST_SEQUENCE=n starts at the one that a failure names.
import { expect, it } from "vitest";
import { describeOnBoth, serve } from "../support.ts";
import { checkInvariants } from "./invariants.ts";
import { FIRST_STEPS, STEPS } from "./steps.ts";
import { World } from "./world.ts";

const { KEENER_SEQUENCES, KEENER_TEST_SCALE = 1, KEENER_FIRST_SEQUENCE = 0 } = process.env;
const COUNT = Number(KEENER_SEQUENCES ?? 6 * Number(KEENER_TEST_SCALE));
const RANDOM_STEPS = 14;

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
  await world.call("DELETE", "");
}

describeOnBoth("random sequences in a round", (newStorage) => {
  it(`keep every invariant, in ${COUNT} of them`, { timeout: 120_000 + 20_000 * COUNT }, async () => {
    const server = await serve(await newStorage());
    const owner = await server.coordinator();
    const taken = [];
    for (let count = 0; count < COUNT; count++) {
      const seed = Number(KEENER_FIRST_SEQUENCE) + count;
      const world = new World(server, owner, seed);
      await play(world).catch((error) => {
        throw new Error(`Sequence ${seed}: ${error.message}\n${world.history.join("\n")}`, { cause: error });
      });
      taken.push(...world.history.filter((line) => /→ 20\d/.test(line)));
    }
    // A server that refused everything would keep the invariants too.
    if (COUNT < 6) return;
    for (const route of ["/imports", "/answer", "/runs ", "/publish", "/second-round"]) {
      expect(taken.filter((line) => line.includes(route)).length, route).toBeGreaterThan(0);
    }
  });
});

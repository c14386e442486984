// Prints the seconds that any checkout's solver takes on one task: solver-call.js CHECKOUT TASK
import { importSource } from "../support.js";
import { generate, OTHER_TASKS } from "./tasks.js";

const [checkout, name] = process.argv.slice(2);
const { createControl } = await importSource("src/base/control.ts", checkout);
const { bestAssignment } = await importSource("src/solvers/assign.ts", checkout);
const task = generate(OTHER_TASKS[name]);
const started = performance.now();
await bestAssignment(task, createControl());
console.log((performance.now() - started) / 1000);

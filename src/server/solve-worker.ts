// The entry of the server's worker threads, which do whatever could take long.
import { constants, getPriority, setPriority } from "node:os";
import { answerOrders } from "../threads/thread.ts";
import { perform } from "./tasks/all.ts";

// Answers go first when cores are short. Only on Linux does a thread have a priority of its own.
const { PRIORITY_BELOW_NORMAL } = constants.priority;
if (process.platform === "linux" && getPriority() < PRIORITY_BELOW_NORMAL) setPriority(PRIORITY_BELOW_NORMAL);

answerOrders(perform);

// The entry of the server's worker threads, which do whatever could take long.
import { answerOrders } from "../threads/thread.ts";
import { perform } from "./tasks/all.ts";

answerOrders(perform);

import { Budget } from "../../src/base/budget.ts";
import { createControl } from "../../src/base/control.ts";

export const unlimited = () => new Budget(createControl(), "Testing", Infinity);

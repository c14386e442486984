import { InputError } from "../../src/base/errors.ts";

/** The issues of the InputError that an action throws, or none if it does not throw. */
export function issuesOf(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof InputError) return error.issues;
    throw error;
  }
  return [];
}

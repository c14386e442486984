// What `keener/api` exports: the types of every request and reply, and the little that a client needs to run.
export type * from "./accounts.ts";
export type * from "./http.ts";
export { API, CSRF_HEADER, STATUS_OF } from "./http.ts";
export type * from "./imports.ts";
export type * from "./mail.ts";
export type * from "./participant.ts";
export { toAnswer } from "./participant.ts";
export type * from "./rounds.ts";
export type * from "./runs.ts";
export type * from "./supervisors.ts";

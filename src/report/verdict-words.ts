export { describeVerdict } from "../audit/verdict-words.ts";

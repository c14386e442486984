import { grammarOf } from "../../messages/grammar.ts";

export const OWN_TIME_ZONE = new Intl.DateTimeFormat().resolvedOptions().timeZone;

/** For the pages that are in English only. */
export const { moment: formatMoment, deadline: formatDeadline } = grammarOf("en");

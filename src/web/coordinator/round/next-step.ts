import type { Tab } from "../route.ts";
import { currentDraft, hasPeople, type RoundData, turnout, wasMailed } from "./round-context.ts";

export interface NextStep {
  tab: Tab;
  advice: string;
  /** The words on the button that leads there. */
  action: string;
}

const step = (tab: Tab, action: string, advice: string): NextStep => ({ tab, action, advice });

/** A round need never be opened if its preferences were uploaded, or were all entered by a coordinator. */
export function mustOpen({ round: { phase, counts, publication }, people }: RoundData): boolean {
  const isUploaded = people.some(({ answeredBy }) => answeredBy === "upload");
  const isAnswered = counts.answered > 0 && (isUploaded || counts.answered === counts.people);
  return phase === "preparing" && !isAnswered && !publication;
}

/** The one thing to do now. `isSetUp` says that the settings have been looked at. */
export function nextStep(data: RoundData, isSetUp: boolean): NextStep {
  const { counts, phase, secondRound } = data.round;
  const draft = currentDraft(data);
  if (counts.items === 0) return step("items", "Add items", "List what you are handing out.");
  if (!hasPeople(data)) return step("people", "Add people", "List the people who take part.");
  if (phase === "open") {
    const { asked, answered } = turnout(data);
    if (counts.people === 0) return step("mail", "Get the class link", "Show the class link, so that people can join.");
    if (answered === 0 && wasMailed(data, ["invitation"], secondRound?.since)) {
      return step("mail", "See the mail", "The links are mailed. Check that they reached everybody.");
    }
    if (secondRound && answered === 0)
      return step("answers", "Get the links", "Ask those without a place to open their link again.");
    if (counts.answered === 0) return step("answers", "Get the links", "Send everybody their personal link.");
    return answered < asked
      ? step("answers", "See the answers", "Remind those who have not answered, or close the round.")
      : step("answers", "See the answers", "Everybody has answered. Close the round when you are ready.");
  }
  if (phase === "closed" && counts.answered === 0) {
    return step("answers", "Go to answers", "Nobody has answered. Open the round again.");
  }
  if (mustOpen(data)) {
    return isSetUp
      ? step("answers", "Go to answers", "Open the round, and send out the links.")
      : step("settings", "Go to settings", "Check the settings and set a deadline.");
  }
  if (data.runs[0]?.status === "running") return step("result", "Watch it", "A draft is being worked out.");
  if (!draft) return step("result", "Go to the result", "Make a draft. Nobody sees it until you publish.");
  if (secondRound && draft.secondRound !== secondRound.number) {
    return step("result", "Go to the result", "Make a draft of the second round.");
  }
  if (draft.outdated) return step("result", "Go to the result", "Something has changed. Bring the result up to date.");
  if (!draft.published) return step("result", "Review the draft", "Look over the draft, then publish it.");
  if (data.mail.mode !== "off") {
    return wasMailed(data, ["result", "change"], data.round.publication?.at)
      ? step("mail", "See the mail", "The result is mailed. Check that it reached everybody.")
      : step("mail", "Go to mail", "Mail people their result.");
  }
  if (phase === "preparing")
    return step("answers", "Get the links", "Send everybody their personal link, which shows their result.");
  return step("result", "See the result", "Tell everybody that their personal link now shows their result.");
}

import { grammarOf } from "../grammar.ts";

const { ordinal } = grammarOf("en");

/** A `lead` is followed by the link. Coordinators edit these texts, so they hold placeholders and not code. */
export const en = {
  letters: {
    invitation: {
      subject: "{title}: please make your choices",
      lead: "Please make your choices for “{title}”. It takes a few minutes, and works on a phone. This is your personal link:",
    },
    secondRound: {
      subject: "{title}: second round",
      lead: "You have no place in “{title}” yet, so there is a second round. Please choose among what still has room, through your personal link:",
    },
    reminder: {
      subject: "Reminder: {title}",
      lead: "We do not have your choices for “{title}” yet. Please make them through your personal link:",
    },
    result: {
      subject: "{title}: your result",
      lead: "The result of “{title}” is out.\n\n{result}\n\nYour personal link shows how it came about:",
    },
    change: {
      subject: "{title}: your result has changed",
      lead: "There has been a change in “{title}”, and this replaces anything that you were told before.\n\n{result}\n\nYour personal link says more:",
    },
    supervisors: {
      subject: "{title}: your page as a supervisor",
      lead: "You have a page of your own as a supervisor in “{title}”. It needs no account:",
    },
    students: {
      subject: "{title}: your students",
      lead: "The result of “{title}” is out. These are your students:\n\n{students}\n\nThis is your page as a supervisor:",
    },
    link: { subject: "{title}: your personal link", lead: "This is your personal link for “{title}”:" },
  },
  greeting: "Dear {name},",
  deadline: "You can change your answer until {deadline}.",
  noDeadline: "the round is closed",
  keepPrivate: "The link is yours alone, so please do not pass it on.",
  notAskedFor: "If you did not ask for it, you need do nothing.",
  closing: "Kind regards,\n{coordinator}",
  noSeat: "Unfortunately, no place could be found for you.",
  noStudents: "Nobody was placed with you.",
  seat: (item: string, choice: number | null) =>
    `Your place: ${item}.${choice ? ` It was your ${ordinal(choice)} choice.` : ""}`,
};

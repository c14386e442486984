import { grammarOf } from "../grammar.ts";
import type { en } from "./en.ts";

const { ordinal } = grammarOf("de");

export const de: typeof en = {
  letters: {
    invitation: {
      subject: "{title}: Bitte geben Sie Ihre Wünsche an",
      lead: "bitte geben Sie Ihre Wünsche für „{title}“ an. Das dauert wenige Minuten und geht auch auf dem Handy. Dies ist Ihr persönlicher Link:",
    },
    secondRound: {
      subject: "{title}: zweite Runde",
      lead: "Sie haben in „{title}“ noch keinen Platz, deshalb gibt es eine zweite Runde. Bitte wählen Sie über Ihren persönlichen Link aus dem, was noch frei ist:",
    },
    reminder: {
      subject: "Erinnerung: {title}",
      lead: "Ihre Wünsche für „{title}“ liegen uns noch nicht vor. Bitte geben Sie sie über Ihren persönlichen Link an:",
    },
    result: {
      subject: "{title}: Ihr Ergebnis",
      lead: "das Ergebnis von „{title}“ steht fest.\n\n{result}\n\nUnter Ihrem persönlichen Link sehen Sie, wie es zustande kam:",
    },
    change: {
      subject: "{title}: Ihr Ergebnis hat sich geändert",
      lead: "in „{title}“ hat sich etwas geändert. Diese Nachricht ersetzt alle früheren Angaben.\n\n{result}\n\nMehr dazu unter Ihrem persönlichen Link:",
    },
    supervisors: {
      subject: "{title}: Ihre Seite für die Betreuung",
      lead: "für Ihre Betreuung in „{title}“ gibt es eine eigene Seite. Ein Konto brauchen Sie nicht:",
    },
    students: {
      subject: "{title}: Ihre Studierenden",
      lead: "das Ergebnis von „{title}“ steht fest. Dies sind Ihre Studierenden:\n\n{students}\n\nHier ist Ihre Seite für die Betreuung:",
    },
    link: { subject: "{title}: Ihr persönlicher Link", lead: "Dies ist Ihr persönlicher Link für „{title}“:" },
  },
  greeting: "Guten Tag {name},",
  deadline: "Sie können Ihre Antwort bis {deadline} ändern.",
  noDeadline: "zum Ende der Runde",
  keepPrivate: "Der Link ist nur für Sie bestimmt. Bitte geben Sie ihn nicht weiter.",
  notAskedFor: "Falls Sie ihn nicht angefordert haben, müssen Sie nichts tun.",
  closing: "Mit freundlichen Grüßen\n{coordinator}",
  noSeat: "Leider konnte für Sie kein Platz gefunden werden.",
  noStudents: "Ihnen wurde niemand zugeteilt.",
  seat: (item, choice) => `Ihr Platz: ${item}.${choice ? ` Das war Ihre ${ordinal(choice)} Wahl.` : ""}`,
};

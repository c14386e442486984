import { grammarOf } from "../grammar.ts";
import type { en } from "./en.ts";

const { ordinal } = grammarOf("fr");

export const fr: typeof en = {
  letters: {
    invitation: {
      subject: "{title}\u00a0: faites vos choix",
      lead: "Merci de faire vos choix pour «\u00a0{title}\u00a0». Cela prend quelques minutes, même sur un téléphone. Voici votre lien personnel\u00a0:",
    },
    secondRound: {
      subject: "{title}\u00a0: nouveau tour",
      lead: "Vous n’avez pas encore de place dans «\u00a0{title}\u00a0», et un nouveau tour a donc lieu. Merci de choisir parmi les places restantes, avec votre lien personnel\u00a0:",
    },
    reminder: {
      subject: "Rappel\u00a0: {title}",
      lead: "Nous n’avons pas encore reçu vos choix pour «\u00a0{title}\u00a0». Merci de les faire avec votre lien personnel\u00a0:",
    },
    result: {
      subject: "{title}\u00a0: votre résultat",
      lead: "Le résultat de «\u00a0{title}\u00a0» est publié.\n\n{result}\n\nVotre lien personnel explique comment il a été obtenu\u00a0:",
    },
    change: {
      subject: "{title}\u00a0: votre résultat a changé",
      lead: "Un changement a eu lieu dans «\u00a0{title}\u00a0». Ce message remplace toute information antérieure.\n\n{result}\n\nVotre lien personnel en dit plus\u00a0:",
    },
    supervisors: {
      subject: "{title}\u00a0: votre page d’encadrement",
      lead: "Vous disposez d’une page pour votre encadrement dans «\u00a0{title}\u00a0». Aucun compte n’est nécessaire\u00a0:",
    },
    students: {
      subject: "{title}\u00a0: vos étudiants",
      lead: "Le résultat de «\u00a0{title}\u00a0» est publié. Voici vos étudiants\u00a0:\n\n{students}\n\nVoici votre page d’encadrement\u00a0:",
    },
    link: {
      subject: "{title}\u00a0: votre lien personnel",
      lead: "Voici votre lien personnel pour «\u00a0{title}\u00a0»\u00a0:",
    },
  },
  greeting: "Bonjour {name},",
  deadline: "Vous pouvez modifier votre réponse jusqu’au {deadline}.",
  noDeadline: "terme de ce tour",
  keepPrivate: "Ce lien n’est destiné qu’à vous\u00a0: merci de ne pas le transmettre.",
  notAskedFor: "Si vous ne l’avez pas demandé, vous n’avez rien à faire.",
  closing: "Cordialement,\n{coordinator}",
  noSeat: "Malheureusement, aucune place n’a pu vous être attribuée.",
  noStudents: "Personne ne vous a été attribué.",
  seat: (item, choice) => `Votre place\u00a0: ${item}.${choice ? ` C’était votre ${ordinal(choice)} choix.` : ""}`,
};

import { grammarOf } from "../grammar.ts";
import type { en } from "./en.ts";

const { ordinal } = grammarOf("es");

export const es: typeof en = {
  letters: {
    invitation: {
      subject: "{title}: elige tus opciones",
      lead: "Por favor, elige tus opciones para «{title}». Se tarda unos minutos y puedes hacerlo desde el móvil. Este es tu enlace personal:",
    },
    secondRound: {
      subject: "{title}: nueva ronda",
      lead: "Aún no tienes plaza en «{title}», así que hay una nueva ronda. Por favor, elige entre lo que queda libre con tu enlace personal:",
    },
    reminder: {
      subject: "Recordatorio: {title}",
      lead: "Aún no tenemos tus opciones para «{title}». Por favor, elígelas con tu enlace personal:",
    },
    result: {
      subject: "{title}: tu resultado",
      lead: "Ya se ha publicado el resultado de «{title}».\n\n{result}\n\nTu enlace personal explica cómo se llegó a él:",
    },
    change: {
      subject: "{title}: tu resultado ha cambiado",
      lead: "Ha habido un cambio en «{title}». Este mensaje sustituye a cualquier información anterior.\n\n{result}\n\nTienes más detalles en tu enlace personal:",
    },
    supervisors: {
      subject: "{title}: tu página de supervisión",
      lead: "Tienes una página propia para tu supervisión en «{title}». No necesitas ninguna cuenta:",
    },
    students: {
      subject: "{title}: tus estudiantes",
      lead: "Ya se ha publicado el resultado de «{title}». Estos son tus estudiantes:\n\n{students}\n\nEsta es tu página de supervisión:",
    },
    link: { subject: "{title}: tu enlace personal", lead: "Este es tu enlace personal para «{title}»:" },
  },
  greeting: "Hola, {name}:",
  deadline: "Puedes cambiar tu respuesta hasta el {deadline}.",
  noDeadline: "cierre de la ronda",
  keepPrivate: "El enlace es solo para ti: por favor, no lo compartas.",
  notAskedFor: "Si no lo has pedido, no tienes que hacer nada.",
  closing: "Un saludo,\n{coordinator}",
  noSeat: "Lamentablemente, no ha sido posible darte una plaza.",
  noStudents: "No se te ha asignado a nadie.",
  seat: (item, choice) => `Tu plaza: ${item}.${choice ? ` Era tu ${ordinal(choice)} opción.` : ""}`,
};

import type { en } from "./en.ts";

export const es: typeof en = {
  heading: "Consigue tu enlace personal",
  intro:
    "Indica tu dirección de correo y te enviaremos el enlace para elegir tus opciones. No necesitas ninguna cuenta.",
  address: "Tu dirección de correo",
  onRoster: "Usa la dirección que tiene la coordinación.",
  send: "Enviarme mi enlace",
  sentHeading: "Mira tu bandeja de entrada",
  sentHelp:
    "Puede tardar unos minutos. Si no llega nada, mira en el correo no deseado, comprueba la dirección o pregunta a la coordinación.",
  again: "Probar con otra dirección",
  badAddress: "Eso no parece una única dirección de correo.",
  tooMany: "Ha habido demasiadas solicitudes. Mira tu bandeja de entrada o vuelve a intentarlo en un cuarto de hora.",
  failed: "No ha funcionado y no se ha enviado nada. Comprueba tu conexión y vuelve a intentarlo.",
  badLinkHeading: "Este enlace no funciona",
  badLink: "Comprueba que lo has copiado entero o pide el actual a la coordinación.",
  noMail: "Este servidor no envía correo por ahora. Pide tu enlace personal a la coordinación.",
  demo: "Esto es una demostración, así que no se envía nada. El mensaje aparece en la página de coordinación, en «Mail».",
  loading: "Cargando…",
  sent: (address) => `Si ${address} puede participar, le llegará un enlace personal.`,
  inDomains: (domains) => `Usa tu dirección de ${domains.join(" o ")}.`,
};

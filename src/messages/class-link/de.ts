import type { en } from "./en.ts";

export const de: typeof en = {
  heading: "Persönlichen Link anfordern",
  intro:
    "Geben Sie Ihre E-Mail-Adresse an, und wir senden Ihnen den Link, über den Sie Ihre Wünsche angeben. Ein Konto brauchen Sie nicht.",
  address: "Ihre E-Mail-Adresse",
  onRoster: "Verwenden Sie die Adresse, die der Koordination vorliegt.",
  send: "Link zusenden",
  sentHeading: "Sehen Sie in Ihr Postfach",
  sentHelp:
    "Das kann einige Minuten dauern. Falls nichts ankommt, sehen Sie im Spam-Ordner nach, prüfen Sie die Adresse oder fragen Sie die Koordination.",
  again: "Andere Adresse versuchen",
  badAddress: "Das sieht nicht nach einer einzelnen E-Mail-Adresse aus.",
  tooMany: "Es gab zu viele Anfragen. Sehen Sie in Ihr Postfach oder versuchen Sie es in einer Viertelstunde erneut.",
  failed:
    "Das hat nicht geklappt, und es wurde nichts gesendet. Prüfen Sie Ihre Verbindung und versuchen Sie es erneut.",
  badLinkHeading: "Dieser Link funktioniert nicht",
  badLink: "Prüfen Sie, ob Sie ihn vollständig kopiert haben, oder fragen Sie die Koordination nach dem aktuellen.",
  noMail: "Dieser Server versendet zurzeit keine E-Mails. Fragen Sie die Koordination nach Ihrem persönlichen Link.",
  demo: "Dies ist eine Demo, daher wird nichts gesendet. Die Nachricht erscheint auf der Seite der Koordination unter „Mail“.",
  loading: "Wird geladen…",
  sent: (address) => `Wenn ${address} teilnehmen kann, ist ein persönlicher Link dorthin unterwegs.`,
  inDomains: (domains) => `Verwenden Sie Ihre Adresse bei ${domains.join(" oder ")}.`,
};

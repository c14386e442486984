import type { en } from "./en.ts";

export const fr: typeof en = {
  heading: "Recevez votre lien personnel",
  intro:
    "Indiquez votre adresse e-mail, et nous vous enverrons le lien pour faire vos choix. Aucun compte n’est nécessaire.",
  address: "Votre adresse e-mail",
  onRoster: "Utilisez l’adresse que connaît la coordination.",
  send: "M’envoyer mon lien",
  sentHeading: "Consultez votre boîte de réception",
  sentHelp:
    "Cela peut prendre quelques minutes. Si rien n’arrive, regardez dans les indésirables, vérifiez l’adresse ou contactez la coordination.",
  again: "Essayer une autre adresse",
  badAddress: "Cela ne ressemble pas à une adresse e-mail unique.",
  tooMany: "Il y a eu trop de demandes. Consultez votre boîte de réception, ou réessayez dans un quart d’heure.",
  failed: "Cela n’a pas fonctionné, et rien n’a été envoyé. Vérifiez votre connexion, puis réessayez.",
  badLinkHeading: "Ce lien ne fonctionne pas",
  badLink: "Vérifiez que vous l’avez copié en entier, ou demandez le lien actuel à la coordination.",
  noMail: "Ce serveur n’envoie pas d’e-mails pour le moment. Demandez votre lien personnel à la coordination.",
  demo: "Ceci est une démonstration\u00a0: rien n’est envoyé. Le message s’affiche sur la page de coordination, sous «\u00a0Mail\u00a0».",
  loading: "Chargement…",
  sent: (address) => `Si ${address} peut participer, un lien personnel est en route vers cette adresse.`,
  inDomains: (domains) => `Utilisez votre adresse en ${domains.join(" ou ")}.`,
};

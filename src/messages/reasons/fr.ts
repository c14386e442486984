import { capitalised, grammarOf, paragraph } from "../grammar.ts";
import { type Holders, type OutcomeFacts, type Own, type ReasonWords, roundChance } from "./facts.ts";

const { ordinal, percent, plural } = grammarOf("fr");

const yours = ({ choice }: Own) => (choice === null ? "votre affectation" : `votre ${ordinal(choice)} choix`);

function they({ holders, total }: Holders): string {
  if (total === 1) return "la personne qui a cette place";
  if (holders === total) return `les ${total === 2 ? "deux" : total} personnes qui ont cette place`;
  return `${holders === 1 ? "une" : holders} des ${total} personnes qui ont cette place`;
}

const They = (facts: Holders) => capitalised(they(facts));
const verb = ({ holders }: Holders, one: string, other: string) => plural(holders, one, other);
const over = ({ own }: Holders) => (own ? `, par rapport à ${yours(own)}` : "");

function which({ choice, isJoint }: OutcomeFacts["got"]): string {
  if (choice === null) return "qui ne figurait pas sur votre liste";
  return `votre ${ordinal(choice)} choix${isJoint ? " ex æquo" : ""}`;
}

function chance(share: string): string {
  const rounded = roundChance(share);
  if (typeof rounded === "string") return rounded === "tiny" ? `moins de ${percent(1)}` : percent(100);
  return "in" in rounded ? rounded.in.join(" sur ") : `${percent(rounded.percent)} environ`;
}

const NO_ANSWER = "Nous n’avons pas reçu de réponse de votre part.";

export const fr: ReasonWords = {
  outcomes: {
    got: (facts) => `Vous avez obtenu « ${facts.label} », ${which(facts)}.`,
    placed: (facts) => `La coordination vous a attribué « ${facts.label} », ${which(facts)}.`,
    kept: ({ label }) => `Vous gardez votre place dans « ${label} ».`,
    "no-seat": () => "Vous n’avez pas obtenu de place.",
    "nothing-listed": () => "Vous n’avez pas obtenu de place, car votre liste ne contenait aucun choix.",
    unanswered: () => `${NO_ANSWER} Vous n’avez pas obtenu de place.`,
    "unanswered-leftover": ({ label }) => `${NO_ANSWER} Vous avez obtenu une place restante dans « ${label} ».`,
    "unanswered-placed": ({ label }) => `${NO_ANSWER} La coordination vous a attribué « ${label} ».`,
  },
  reasons: {
    "you-are-pinned": () => "La coordination a fixé votre place : votre liste n’a donc pas été utilisée.",
    "you-kept-seat": () => "Vous aviez déjà une place, et le second tour n’a déplacé personne qui en avait une.",
    barred: ({ orSupervisor }) =>
      orSupervisor
        ? "La coordination ou la personne qui l’encadre a exclu ce choix pour vous."
        : "La coordination a exclu ce choix pour vous.",
    "not-eligible": () =>
      "Ce choix est réservé à certaines personnes, par exemple celles d’une filière, et vous n’en faites pas partie.",
    "no-seats": () => "Il n’y avait de place pour personne.",
    closed: ({ min }) => `Ce choix a été fermé : il lui faut au moins ${min} personnes, et il n’en a reçu aucune.`,
    "group-limit": () =>
      "Son responsable ou son groupe avait atteint sa limite et ne pouvait prendre personne de plus.",
    "own-minimum": ({ own, min }) => `Sans vous, ${yours(own)} n’aurait plus atteint son minimum de ${min}.`,
    "group-minimum": ({ own }) =>
      `Sans vous, le responsable ou le groupe de ${yours(own)} aurait eu moins de personnes qu’il ne doit en prendre.`,
    "free-seat": ({ stayed, wentToUnanswered }) =>
      paragraph(
        "Il restait une place libre que vous auriez pu prendre.",
        stayed && "Vous avez gardé la vôtre car, après un changement tardif, on a déplacé le moins de monde possible.",
        wentToUnanswered && "Ce qui restait est ensuite allé aux personnes qui n’avaient pas répondu.",
        "Vous pouvez la demander à la coordination.",
      ),
    pinned: (facts) => `${They(facts)} y ${verb(facts, "a été affectée", "ont été affectées")} par la coordination.`,
    "kept-seat": (facts) =>
      `${They(facts)} ${verb(facts, "l’a", "l’ont")} obtenue lors d’un tour précédent, et les places acquises ont été conservées.`,
    "no-seat-for-holder": () =>
      "Vous donner cette place aurait laissé quelqu’un d’autre sans aucune place, quelle que soit la répartition des autres.",
    "no-exchange": (facts) =>
      paragraph(
        `${capitalised(yours(facts.own))} n’était pas une option pour ${they(facts)} : un échange avec vous aurait laissé quelqu’un sans place.`,
        facts.isEfficient && "Toute autre façon de vous faire de la place aurait désavantagé quelqu’un.",
      ),
    "earlier-tier": () =>
      "La priorité a tranché : la coordination a fixé un ordre de priorité, et les personnes prioritaires passent d’abord.",
    "wanted-more": (facts) => `${They(facts)} y ${verb(facts, "tenait", "tenaient")} plus que vous${over(facts)}.`,
    points: (facts) =>
      facts.measure === "ratings"
        ? `${They(facts)} ${verb(facts, "l’a", "l’ont")} mieux notée que vous${over(facts)}, et cette méthode additionne les notes.`
        : `Cette méthode se fonde sur ${facts.measure === "places" ? "les rangs dans les listes" : "l’écart entre chaque choix et le reste d’une liste"}. Selon ce critère${over(facts)}, la place comptait plus pour ${they(facts)} que pour vous.`,
    lottery: (facts) => `Un tirage au sort a tranché : pour la méthode, rien ne départageait ${they(facts)} et vous.`,
    tie: (facts) =>
      facts.isByRule
        ? `${They(facts)} y ${verb(facts, "avait", "avaient")} exactement autant droit que vous. Le reste des réponses a tranché ou, à défaut, un tirage au sort.`
        : `${They(facts)} y ${verb(facts, "tenait", "tenaient")} exactement autant que vous${over(facts)}.`,
    "had-seat": () => "Après un changement tardif, les personnes qui avaient déjà une place ont été servies d’abord.",
    "fewest-moves": (facts) =>
      `Après un changement tardif, on a déplacé le moins de monde possible. Vous faire remplacer ${they(facts)} en aurait déplacé davantage.`,
    "moved-up": (facts) =>
      `Les places libérées n’ont été redistribuées que si personne n’y perdait. ${They(facts)} ${verb(facts, "aurait", "auraient")} perdu à vous la céder.`,
    priority: (facts) =>
      `Les choix se sont faits à tour de rôle, dans un ordre ${facts.isDrawn ? "tiré au sort" : "fixé par la coordination"}. ${They(facts)} ${verb(facts, "passait", "passaient")} avant vous.`,
    draw({ share, isPriced }) {
      if (share !== undefined) return `Vos chances étaient de ${chance(share)}, et le tirage en a décidé autrement.`;
      return isPriced
        ? "Vous aviez peu ou pas de chances de l’obtenir au tirage. D’après vos réponses, votre budget était mieux employé sur d’autres choix."
        : "Cette méthode répartit des chances en partant du haut de chaque liste. Celles de ce choix sont toutes allées à d’autres.";
    },
    "not-paired": (facts) =>
      `Les places ont d’abord été attribuées ${facts.isDrawn ? "par tirage au sort" : "selon une procédure fixe"}, puis un tour d’échanges a suivi. Il ne vous a pas fait échanger avec ${they(facts)}.`,
    endowment: (facts) =>
      `${They(facts)} ${verb(facts, "l’avait", "l’avaient")} dès le départ, et personne n’est tenu de céder la sienne.`,
    traded: (facts) =>
      `${They(facts)} ${verb(facts, "l’a", "l’ont")} obtenue par un échange conclu avant que vous puissiez la demander.`,
    taken: (facts) =>
      `${They(facts)} ${verb(facts, "l’a", "l’ont")} reçue avant vous. Rien dans les réponses ne dit pourquoi.`,
    "you-wanted-more": (facts) =>
      paragraph(
        facts.excuse === "other-aim" && "Cette méthode ne regarde pas qui tient le plus à un échange.",
        `Vous y teniez en effet plus que ${they(facts)}${over(facts)}.`.replace("que une", "qu’une"),
        facts.excuse === "wasteful" &&
          "Mais cet échange aurait créé du gaspillage : un autre changement aurait alors pu aider quelqu’un sans nuire à personne.",
        facts.excuse === "unavoided" && "La méthode cherche à l’éviter, mais n’y est pas parvenue pour tout le monde.",
      ),
  },
  notes: {
    "late-change": () => "Cette répartition fait suite à un changement tardif et déplace le moins de monde possible.",
    "freed-seats": ({ youMoved }) =>
      paragraph(
        "Après un changement tardif, les places libérées sont allées à des personnes qui les préféraient, sans que personne n’y perde.",
        youMoved && "C’est ainsi que vous avez obtenu un meilleur choix.",
      ),
    "second-round": ({ youKept }) =>
      youKept
        ? "Vous avez obtenu votre place lors d’un tour précédent, et vous l’avez gardée."
        : "Il s’agissait d’un second tour : les personnes qui avaient une place l’ont gardée, et les autres se sont partagé le reste.",
    tiers: () => "La coordination a donné la priorité à certaines personnes. Nul n’apprend celle des autres.",
    chances: ({ chances }) =>
      `Vos chances au tirage : ${chances.map(({ label, share }) => `${label ?? "aucune place"} (${chance(share)})`).join(" ; ")}.`,
    "improved-draw": () =>
      "Après le tirage, on n’a déplacé des personnes que si quelqu’un y gagnait sans que personne n’y perde.",
    source: ({ source }) =>
      ({
        ratings: "Vous avez indiqué par vos notes à quel point vous préférez un choix à un autre.",
        gaps: "Vous avez indiqué à quel point vous préférez un choix à un autre, en classant les écarts de votre liste par taille.",
        answers:
          "Vous avez donné un classement et répondu à des questions. Ce que vos réponses ne disaient pas de la force de vos préférences, nous l’avons déduit.",
        ranking:
          "Vous n’avez donné qu’un classement. Nous en avons déduit la force de vos préférences : chaque rang de votre liste compte pour un même écart.",
      })[source],
    basis: ({ theirs }) =>
      ({
        stated: "Les personnes auxquelles on vous compare ont indiqué la force de leurs préférences.",
        inferred: "Nous avons déduit la force des préférences des personnes auxquelles on vous compare.",
        mixed:
          "Certaines des personnes auxquelles on vous compare ont indiqué la force de leurs préférences ; pour les autres, nous l’avons déduite.",
      })[theirs],
    "own-steps": () =>
      "La force d’une préférence entre deux choix se mesure à la taille de cet écart parmi ceux de la même liste.",
  },
  bases: {
    stated: {
      stated: "Cela repose sur ce qui a été indiqué de part et d’autre.",
      inferred: "Vous avez indiqué la force de vos préférences ; pour les autres, nous l’avons déduite.",
      mixed: "Vous avez indiqué la force de vos préférences ; pour une partie des autres, nous l’avons déduite.",
    },
    inferred: {
      stated: "Les autres ont indiqué la force de leurs préférences ; pour vous, nous l’avons déduite.",
      inferred: "Nous avons déduit la force des préférences de part et d’autre.",
      mixed: "Nous avons déduit la force des préférences pour vous et pour une partie des autres.",
    },
  },
  whyNot: (label, choice) => `Pourquoi pas « ${label} », votre ${ordinal(choice)} choix ?`,
  howDecided: "Comment la décision a été prise",
};

import { capitalised, grammarOf, paragraph } from "../grammar.ts";
import { type Holders, type OutcomeFacts, type Own, type ReasonWords, roundChance } from "./facts.ts";

const { ordinal, percent, plural } = grammarOf("es");

const yours = ({ choice }: Own) => (choice === null ? "tu plaza" : `tu ${ordinal(choice)} opción`);

function they({ holders, total }: Holders): string {
  if (total === 1) return "la persona que la tiene";
  if (holders === total) return `las ${total === 2 ? "dos" : total} personas que la tienen`;
  return `${holders === 1 ? "una" : holders} de las ${total} personas que la tienen`;
}

const They = (facts: Holders) => capitalised(they(facts));
const verb = ({ holders }: Holders, one: string, other: string) => plural(holders, one, other);
const over = ({ own }: Holders) => (own ? `, frente a ${yours(own)},` : "");

function which({ choice, isJoint }: OutcomeFacts["got"]): string {
  return choice === null ? "que no estaba en tu lista" : `tu ${ordinal(choice)} opción${isJoint ? " (empatada)" : ""}`;
}

function chance(share: string): string {
  const rounded = roundChance(share);
  if (typeof rounded === "string") return rounded === "tiny" ? `menos del ${percent(1)}` : `un ${percent(100)}`;
  return "in" in rounded ? rounded.in.join(" entre ") : `cerca del ${percent(rounded.percent)}`;
}

const NO_ANSWER = "No recibimos tu respuesta.";

export const es: ReasonWords = {
  outcomes: {
    got: (facts) => `Has obtenido «${facts.label}», ${which(facts)}.`,
    placed: (facts) => `La coordinación te ha asignado «${facts.label}», ${which(facts)}.`,
    kept: ({ label }) => `Conservas tu plaza en «${label}».`,
    "no-seat": () => "No has obtenido plaza.",
    "nothing-listed": () => "No has obtenido plaza, porque tu lista no incluía ninguna opción.",
    unanswered: () => `${NO_ANSWER} No has obtenido plaza.`,
    "unanswered-leftover": ({ label }) => `${NO_ANSWER} Has obtenido una plaza sobrante en «${label}».`,
    "unanswered-placed": ({ label }) => `${NO_ANSWER} La coordinación te ha asignado «${label}».`,
  },
  reasons: {
    "you-are-pinned": () => "La coordinación fijó tu plaza, así que no se usó tu lista.",
    "you-kept-seat": () => "Ya tenías plaza, y la segunda ronda no movió a nadie que la tuviera.",
    barred: ({ orSupervisor }) =>
      orSupervisor
        ? "La coordinación o quien la supervisa excluyó esta opción para ti."
        : "La coordinación excluyó esta opción para ti.",
    "not-eligible": () =>
      "Solo está abierta a algunas personas, por ejemplo las de una titulación, y no estás entre ellas.",
    "no-seats": () => "No tenía plazas para nadie.",
    closed: ({ min }) => `Se cerró: necesita al menos ${min} personas y no se le asignó ninguna.`,
    "group-limit": () => "Su responsable o su grupo había llegado al límite y no podía aceptar a nadie más en ella.",
    "own-minimum": ({ own, min }) => `Sin ti, ${yours(own)} habría quedado por debajo de su mínimo de ${min}.`,
    "group-minimum": ({ own }) =>
      `Sin ti, el responsable o el grupo de ${yours(own)} habría tenido menos personas de las que debe aceptar.`,
    "free-seat": ({ stayed, wentToUnanswered }) =>
      paragraph(
        "Tenía una plaza libre que podrías haber ocupado.",
        stayed && "Te quedaste donde estabas porque, tras un cambio de última hora, se movió a la menor gente posible.",
        wentToUnanswered && "Lo que sobró fue después para quienes no respondieron.",
        "Puedes pedírsela a la coordinación.",
      ),
    pinned: (facts) => `${They(facts)} la ${verb(facts, "recibió", "recibieron")} por decisión de la coordinación.`,
    "kept-seat": (facts) =>
      `${They(facts)} la ${verb(facts, "obtuvo", "obtuvieron")} en una ronda anterior, y no se movió a nadie que tuviera plaza.`,
    "no-seat-for-holder": () => "Dártela habría dejado a otra persona sin plaza, se moviera como se moviera al resto.",
    "no-exchange": (facts) =>
      paragraph(
        `${capitalised(yours(facts.own))} no era posible para ${they(facts)}, así que un intercambio contigo habría dejado a alguien sin plaza.`,
        facts.isEfficient && "Cualquier otra forma de hacerte sitio habría perjudicado a alguien.",
      ),
    "earlier-tier": () =>
      "Decidió la prioridad: la coordinación fijó un orden de prioridad, y se atiende antes a quien va delante.",
    "wanted-more": (facts) => `${They(facts)} la ${verb(facts, "quería", "querían")}${over(facts)} más que tú.`,
    points: (facts) =>
      facts.measure === "ratings"
        ? `${They(facts)} la ${verb(facts, "valoró", "valoraron")}${over(facts)} mejor que tú, y este método suma las valoraciones.`
        : `Este método se guía por ${facts.measure === "places" ? "los puestos en las listas" : "cuánto destaca cada opción sobre el resto de una lista"}. Con ese criterio valía${over(facts)} más para ${they(facts)} que para ti.`,
    lottery: (facts) => `Decidió un sorteo: el método no encontró ninguna diferencia entre tú y ${they(facts)}.`,
    tie: (facts) =>
      facts.isByRule
        ? `${They(facts)} ${verb(facts, "tenía", "tenían")} exactamente el mismo derecho que tú. Desempataron las demás respuestas o, si no bastaron, un sorteo.`
        : `${They(facts)} la ${verb(facts, "quería", "querían")}${over(facts)} exactamente igual que tú.`,
    "had-seat": () => "Tras un cambio de última hora, se dio plaza primero a quienes ya tenían una.",
    "fewest-moves": (facts) =>
      `Tras un cambio de última hora se movió a la menor gente posible, y darte el lugar de ${they(facts)} habría movido a más.`,
    "moved-up": (facts) =>
      `Las plazas liberadas solo se reasignaron si nadie salía perdiendo, y ${they(facts)} ${verb(facts, "habría", "habrían")} perdido al cedértela.`,
    priority: (facts) =>
      `Se eligió por turnos, en un orden ${facts.isDrawn ? "sorteado" : "fijado por la coordinación"}. ${They(facts)} ${verb(facts, "iba", "iban")} antes que tú.`,
    draw({ share, isPriced }) {
      if (share !== undefined) return `Tu probabilidad era de ${chance(share)}, y el sorteo salió de otro modo.`;
      return isPriced
        ? "Tenías poca o ninguna posibilidad de obtenerla en el sorteo. Según tus respuestas, tu presupuesto rendía más en otras opciones."
        : "Este método reparte probabilidades empezando por lo alto de cada lista. Las de esta opción fueron todas para otras personas.";
    },
    "not-paired": (facts) =>
      `Las plazas se repartieron primero ${facts.isDrawn ? "por sorteo" : "con un procedimiento fijo"}, y siguió una ronda de intercambios. Esa ronda no te dio el lugar de ${they(facts)}.`,
    endowment: (facts) =>
      `${They(facts)} ya la ${verb(facts, "ocupaba", "ocupaban")} al principio, y nadie está obligado a ceder lo que tiene.`,
    traded: (facts) =>
      `${They(facts)} la ${verb(facts, "obtuvo", "obtuvieron")} en un intercambio que se cerró antes de que pudieras pedirla.`,
    taken: (facts) =>
      `${They(facts)} la ${verb(facts, "recibió", "recibieron")} antes que tú. Nada en las respuestas explica por qué.`,
    "you-wanted-more": (facts) =>
      paragraph(
        facts.excuse === "other-aim" && "Este método no se guía por quién desea más un intercambio.",
        `Es cierto que la querías${over(facts)} más que ${they(facts)}.`,
        facts.excuse === "wasteful" &&
          "Pero ese intercambio habría desaprovechado algo: otro cambio habría podido entonces ayudar a alguien sin perjudicar a nadie.",
        facts.excuse === "unavoided" &&
          "El método intenta evitarlo, pero no encontró cómo lograrlo para todo el mundo.",
      ),
  },
  notes: {
    "late-change": () => "Este reparto sigue a un cambio de última hora y mueve a la menor gente posible.",
    "freed-seats": ({ youMoved }) =>
      paragraph(
        "Tras un cambio de última hora, las plazas liberadas pasaron a quienes las preferían, sin que nadie saliera perdiendo.",
        youMoved && "Así es como has mejorado tu plaza.",
      ),
    "second-round": ({ youKept }) =>
      youKept
        ? "Obtuviste tu plaza en una ronda anterior y la has conservado."
        : "Fue una segunda ronda: quienes tenían plaza la conservaron, y el resto se repartió lo que quedaba.",
    tiers: () => "La coordinación dio prioridad a algunas personas. A nadie se le comunica la de los demás.",
    chances: ({ chances }) =>
      `Tus probabilidades en el sorteo eran: ${chances.map(({ label, share }) => `${label ?? "sin plaza"} (${chance(share)})`).join("; ")}.`,
    "improved-draw": () => "Tras el sorteo, solo se movió a alguien cuando una persona ganaba y ninguna perdía.",
    source: ({ source }) =>
      ({
        ratings: "Indicaste con tus valoraciones cuánto prefieres una opción a otra.",
        gaps: "Indicaste cuánto prefieres una opción a otra al ordenar por tamaño los saltos de tu lista.",
        answers:
          "Diste un orden y respondiste a preguntas sobre él. Lo que tus respuestas no decían sobre cuánto te importa, lo dedujimos.",
        ranking: "Solo diste un orden. Cuánto te importa lo dedujimos nosotros: cada salto de tu lista cuenta igual.",
      })[source],
    basis: ({ theirs }) =>
      ({
        stated: "Las personas con las que se te compara indicaron cuánto les importa.",
        inferred: "Dedujimos cuánto les importa a las personas con las que se te compara.",
        mixed:
          "Algunas de las personas con las que se te compara indicaron cuánto les importa; para las demás lo dedujimos.",
      })[theirs],
    "own-steps": () =>
      "Cuánto prefiere alguien una opción a otra se mide por el tamaño de ese salto entre los de su propia lista.",
  },
  bases: {
    stated: {
      stated: "Esto se basa en lo que indicaron ambas partes.",
      inferred: "Tú indicaste cuánto te importa; para la otra parte lo dedujimos.",
      mixed: "Tú indicaste cuánto te importa; para algunas de esas personas lo dedujimos.",
    },
    inferred: {
      stated: "La otra parte indicó cuánto le importa; en tu caso lo dedujimos.",
      inferred: "Dedujimos cuánto le importa a cada parte.",
      mixed: "Dedujimos cuánto te importa a ti y a algunas de esas personas.",
    },
  },
  whyNot: (label, choice) => `¿Por qué no «${label}», tu ${ordinal(choice)} opción?`,
  howDecided: "Cómo se decidió",
};

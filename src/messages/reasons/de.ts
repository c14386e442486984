import { capitalised, grammarOf, paragraph } from "../grammar.ts";
import { type Holders, type OutcomeFacts, type Own, type ReasonWords, roundChance } from "./facts.ts";

const { ordinal, percent, plural } = grammarOf("de");

/** Feminine, so that it serves as a subject and as a direct object. So does `they`. */
const yours = ({ choice }: Own) => (choice === null ? "Ihre Zuteilung" : `Ihre ${ordinal(choice)} Wahl`);

function they({ holders, total }: Holders): string {
  if (total === 1) return "die Person mit diesem Platz";
  if (holders === total) return `${total === 2 ? "beide" : `alle ${total}`} Personen mit diesem Platz`;
  return `${holders === 1 ? "eine" : holders} der ${total} Personen mit diesem Platz`;
}

const They = (facts: Holders) => capitalised(they(facts));
const verb = ({ holders }: Holders, one: string, other: string) => plural(holders, one, other);
const over = ({ own }: Holders) => (own ? `, verglichen mit ${yours(own).replace("Ihre", "Ihrer")},` : "");

function which({ choice, isJoint }: OutcomeFacts["got"]): string {
  return choice === null ? "nicht auf Ihrer Liste" : `Ihre ${isJoint ? "geteilte " : ""}${ordinal(choice)} Wahl`;
}

function chance(share: string): string {
  const rounded = roundChance(share);
  if (typeof rounded === "string") return rounded === "tiny" ? `unter ${percent(1)}` : percent(100);
  return "in" in rounded ? rounded.in.join(" von ") : `etwa ${percent(rounded.percent)}`;
}

const NO_ANSWER = "Wir hatten keine Antwort von Ihnen.";

export const de: ReasonWords = {
  outcomes: {
    got: (facts) => `Sie haben „${facts.label}“ erhalten (${which(facts)}).`,
    placed: (facts) => `Die Koordination hat Ihnen „${facts.label}“ zugewiesen (${which(facts)}).`,
    kept: ({ label }) => `Sie behalten Ihren Platz in „${label}“.`,
    "no-seat": () => "Sie haben keinen Platz erhalten.",
    "nothing-listed": () => "Sie haben keinen Platz erhalten, da Sie nichts genannt haben, was Sie annehmen würden.",
    unanswered: () => `${NO_ANSWER} Sie haben keinen Platz erhalten.`,
    "unanswered-leftover": ({ label }) => `${NO_ANSWER} Sie haben einen Restplatz in „${label}“ erhalten.`,
    "unanswered-placed": ({ label }) => `${NO_ANSWER} Die Koordination hat Ihnen „${label}“ zugewiesen.`,
  },
  reasons: {
    "you-are-pinned": () => "Die Koordination hat Ihren Platz festgelegt, daher wurde Ihre Liste nicht verwendet.",
    "you-kept-seat": () => "Sie hatten schon einen Platz, und in der Nachrunde wurde niemand mit Platz umgeteilt.",
    barred: ({ orSupervisor }) =>
      orSupervisor
        ? "Die Koordination oder die betreuende Person hat Sie davon ausgeschlossen."
        : "Die Koordination hat Sie davon ausgeschlossen.",
    "not-eligible": () =>
      "Dieses Angebot steht nur bestimmten Personen offen, etwa einem Studiengang, und Sie gehören nicht dazu.",
    "no-seats": () => "Hier gab es für niemanden einen Platz.",
    closed: ({ min }) =>
      `Das Angebot entfällt: Es braucht mindestens ${min} Personen, und niemand wurde ihm zugeteilt.`,
    "group-limit": () => "Die Betreuung oder Gruppe war ausgelastet und konnte hier niemanden mehr aufnehmen.",
    "own-minimum": ({ own, min }) => `Ohne Sie wäre ${yours(own)} unter die Mindestzahl von ${min} gefallen.`,
    "group-minimum": () =>
      "Ohne Sie hätte die Betreuung oder Gruppe Ihres Platzes weniger Personen gehabt, als sie aufnehmen muss.",
    "free-seat": ({ stayed, wentToUnanswered }) =>
      paragraph(
        "Hier war ein Platz frei, den Sie hätten nehmen können.",
        stayed && "Sie blieben, wo Sie waren, weil nach einer späten Änderung möglichst wenige umgeteilt wurden.",
        wentToUnanswered && "Was übrig war, ging danach an Personen ohne Antwort.",
        "Sie können die Koordination darum bitten.",
      ),
    pinned: (facts) => `${They(facts)} ${verb(facts, "wurde", "wurden")} von der Koordination dort eingeteilt.`,
    "kept-seat": (facts) =>
      `${They(facts)} ${verb(facts, "hat", "haben")} ihn in einer früheren Runde erhalten, und niemand mit Platz wurde umgeteilt.`,
    "no-seat-for-holder": () =>
      "Hätten Sie diesen Platz erhalten, wäre jemand anderes leer ausgegangen, wie man die übrigen auch verteilt.",
    "no-exchange": (facts) =>
      paragraph(
        `${yours(facts.own)} kam für ${they(facts)} nicht infrage. Ein Tausch mit Ihnen hätte also jemanden ohne Platz gelassen.`,
        facts.isEfficient && "Jeder andere Weg, Platz für Sie zu schaffen, hätte jemanden schlechter gestellt.",
      ),
    "earlier-tier": () =>
      "Der Vorrang hat entschieden: Die Koordination hat eine Rangfolge festgelegt, und wer vorn steht, kommt zuerst.",
    "wanted-more": (facts) => `${They(facts)} ${verb(facts, "wollte", "wollten")} ihn${over(facts)} stärker als Sie.`,
    points: (facts) =>
      facts.measure === "ratings"
        ? `${They(facts)} ${verb(facts, "hat", "haben")} ihn${over(facts)} höher bewertet als Sie, und dieses Verfahren zählt die Bewertungen zusammen.`
        : `Dieses Verfahren richtet sich ${facts.measure === "places" ? "nach den Rängen auf den Listen" : "danach, wie sich ein Angebot vom Rest einer Liste abhebt"}. Daran gemessen war der Platz${over(facts)} für ${they(facts)} mehr wert als für Sie.`,
    lottery: (facts) => `Das Los hat entschieden: Für das Verfahren lagen Sie und ${they(facts)} gleichauf.`,
    tie: (facts) =>
      facts.isByRule
        ? `${They(facts)} ${verb(facts, "hatte", "hatten")} einen genauso starken Anspruch wie Sie. Den Ausschlag gaben die übrigen Antworten aller oder, wo das nicht reichte, das Los.`
        : `${They(facts)} ${verb(facts, "wollte", "wollten")} ihn${over(facts)} genauso stark wie Sie.`,
    "had-seat": () => "Nach einer späten Änderung erhielt zuerst einen Platz, wer schon einen gehabt hatte.",
    "fewest-moves": (facts) =>
      `Nach einer späten Änderung wurden möglichst wenige umgeteilt. ${They(facts)} für Sie zu verdrängen, hätte mehr Wechsel bedeutet.`,
    "moved-up": (facts) =>
      `Frei gewordene Plätze wurden nur weitergegeben, wo niemand dabei verlor. ${They(facts)} ${verb(facts, "hätte", "hätten")} durch einen Verzicht verloren.`,
    priority: (facts) =>
      `Gewählt wurde nacheinander, in einer ${facts.isDrawn ? "ausgelosten" : "von der Koordination festgelegten"} Reihenfolge. ${They(facts)} ${verb(facts, "war", "waren")} vor Ihnen an der Reihe.`,
    draw({ share, isPriced }) {
      if (share !== undefined) return `Ihre Chance darauf betrug ${chance(share)}, und das Los fiel anders.`;
      return isPriced
        ? "In der Verlosung hatten Sie darauf kaum eine oder keine Chance. Nach Ihren Antworten war Ihr Budget bei anderen Wünschen besser eingesetzt."
        : "Dieses Verfahren verteilt Chancen und beginnt dabei oben auf jeder Liste. Die Chancen hierauf gingen alle an andere.";
    },
    "not-paired": (facts) =>
      `Die Plätze wurden zuerst ${facts.isDrawn ? "verlost" : "nach festem Ablauf vergeben"}, dann folgte eine Tauschrunde. Dabei ${verb(facts, "hat", "haben")} ${they(facts)} nicht mit Ihnen getauscht.`,
    endowment: (facts) =>
      `${They(facts)} ${verb(facts, "hatte", "hatten")} ihn von Anfang an, und niemand muss seinen Platz abgeben.`,
    traded: (facts) =>
      `${They(facts)} ${verb(facts, "hat", "haben")} ihn durch einen Tausch erhalten, der feststand, bevor Sie zum Zug kamen.`,
    taken: (facts) =>
      `${They(facts)} ${verb(facts, "hat", "haben")} ihn vor Ihnen erhalten. Aus den Antworten geht kein Grund hervor.`,
    "you-wanted-more": (facts) =>
      paragraph(
        facts.excuse === "other-aim" && "Dieses Verfahren richtet sich nicht danach, wer einen Tausch stärker will.",
        `Sie wollten den Platz${over(facts)} tatsächlich stärker als ${they(facts)}.`,
        facts.excuse === "wasteful" &&
          "Ein Tausch hätte aber etwas verschenkt: Eine weitere Änderung hätte dann jemandem genützt und niemandem geschadet.",
        facts.excuse === "unavoided" && "Das Verfahren versucht das zu vermeiden, fand aber keinen Weg für alle.",
      ),
  },
  notes: {
    "late-change": () => "Diese Zuteilung folgt auf eine späte Änderung und teilt so wenige Personen wie möglich um.",
    "freed-seats": ({ youMoved }) =>
      paragraph(
        "Nach einer späten Änderung gingen frei gewordene Plätze an Personen, die sie vorzogen. Niemand stand dadurch schlechter da.",
        youMoved && "Sie sind auf diese Weise nachgerückt.",
      ),
    "second-round": ({ youKept }) =>
      youKept
        ? "Sie haben Ihren Platz in einer früheren Runde erhalten und behalten."
        : "Dies war eine Nachrunde: Wer einen Platz hatte, behielt ihn, und die anderen teilten sich den Rest.",
    tiers: () => "Die Koordination hat manchen Personen Vorrang gegeben. Niemand erfährt den Rang anderer.",
    chances: ({ chances }) =>
      `Ihre Chancen in der Verlosung: ${chances.map(({ label, share }) => `${label ?? "kein Platz"} (${chance(share)})`).join("; ")}.`,
    "improved-draw": () => "Nach der Verlosung wurde nur umgeteilt, wo jemand gewann und niemand verlor.",
    source: ({ source }) =>
      ({
        ratings: "Wie stark Sie ein Angebot einem anderen vorziehen, haben Sie mit Ihren Bewertungen angegeben.",
        gaps: "Wie stark Sie ein Angebot einem anderen vorziehen, haben Sie angegeben, indem Sie die Abstände auf Ihrer Liste nach Größe geordnet haben.",
        answers:
          "Sie haben eine Rangliste angegeben und Fragen dazu beantwortet. Was dabei über die Stärke Ihrer Wünsche offenblieb, haben wir abgeleitet.",
        ranking:
          "Sie haben nur eine Rangliste angegeben. Die Stärke Ihrer Wünsche haben wir abgeleitet: Jeder Schritt auf Ihrer Liste zählt gleich viel.",
      })[source],
    basis: ({ theirs }) =>
      ({
        stated: "Die Personen, mit denen Sie verglichen werden, haben die Stärke ihrer Wünsche angegeben.",
        inferred: "Für die Personen, mit denen Sie verglichen werden, haben wir die Stärke der Wünsche abgeleitet.",
        mixed:
          "Einige der Personen, mit denen Sie verglichen werden, haben die Stärke ihrer Wünsche angegeben; für die übrigen haben wir sie abgeleitet.",
      })[theirs],
    "own-steps": () =>
      "Wie stark jemand ein Angebot einem anderen vorzieht, bemisst sich daran, wie groß dieser Schritt unter den Schritten der eigenen Liste ist.",
  },
  bases: {
    stated: {
      stated: "Das beruht auf den Angaben beider Seiten.",
      inferred: "Sie haben die Stärke Ihrer Wünsche angegeben; für die andere Seite haben wir sie abgeleitet.",
      mixed: "Sie haben die Stärke Ihrer Wünsche angegeben; für einige der anderen haben wir sie abgeleitet.",
    },
    inferred: {
      stated: "Die andere Seite hat die Stärke ihrer Wünsche angegeben; für Sie haben wir sie abgeleitet.",
      inferred: "Die Stärke der Wünsche haben wir für beide Seiten abgeleitet.",
      mixed: "Die Stärke der Wünsche haben wir für Sie und für einige der anderen abgeleitet.",
    },
  },
  whyNot: (label, choice) => `Warum nicht „${label}“, Ihre ${ordinal(choice)} Wahl?`,
  howDecided: "Wie entschieden wurde",
};

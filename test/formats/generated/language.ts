// Words for a generated file: English, or a language made up on the spot, which no list of keener's can know.
const SCRIPTS = [
  { consonants: "bdfghjklmnprstvz", vowels: "aeiouäø" },
  { consonants: "bcčdklmnprřsštvž", vowels: "aeiouyá" },
  { consonants: "бвгджзклмнпрстх", vowels: "аеиоуя" },
  { consonants: "βγδζκλμνπρτφ", vowels: "αεηιοω" },
  { consonants: "山川田木金水火土月星", vowels: "あいうえおかきくけこ" },
];

const ENGLISH = {
  name: ["Name", "Student", "Full name", "Pupil", "Who are you?"],
  username: ["Username", "login", "NetID"],
  email: ["Email", "Email Address", "Contact"],
  number: ["Student ID", "student_no", "Exam number"],
  counter: ["No", "#", "Row"],
  time: ["Timestamp", "Submitted", "When"],
  choice: ["Choice", "Preference", "Wish", "Go"],
  ordinals: [["First", "Second", "Third", "Fourth", "Fifth", "Sixth", "Seventh", "Eighth"]],
  list: ["Ranking", "My list", "Preferences"],
  askRanks: ["Rank the workshops", "Put these in order", "Your order"],
  askRatings: ["How keen are you?", "Interest", "Please rate (high = best)"],
  item: ["Project", "Module", "Workshop", "Activity"],
  rank: ["Rank", "pref_order", "Place"],
  rating: ["Score", "Liking"],
  seats: ["Capacity", "Max", "Room for"],
  room: ["Building", "Where"],
  class: ["Class", "House", "Tutor group"],
  gender: ["Gender", "M/F"],
  year: ["Year", "Stage", "Level"],
  age: ["Age"],
  mark: ["Exam result", "Average"],
  comment: ["Comments", "Anything to add?"],
  consent: ["I have read the rules", "Bus?"],
  given: ["Allocated", "Got"],
  question: ["Question"],
  answer: ["Answer"],
  points: ["Possible Points"],
  total: ["Total", "All"],
  none: ["No selection", "none", "Leave empty"],
  yes: ["Yes"],
  no: ["No"],
};
const THINGS =
  `Kites Lanterns Mosaics Orchards Puppets Sundials Bridges Robots Tides Chess Pottery Fencing Choir Drama Maps
  Baking Cycling Origami Weaving Geology Optics Poetry Sailing Judo Radio Fossils Glass Bees Comics Rockets`.split(
    /\s+/,
  );
const GIVEN =
  "Anja Boris Carys Dev Edda Femi Gwen Hugo Ines Jomo Kira Lev Mina Noor Otto Pia Quinn Rafi Suki Tom".split(" ");
const FAMILY = "Brill Kemp Dunn Arlow Voss Stroud Tully Marsh Okafor Nagy Silva Chen Berg Haddad Moreau Ito".split(" ");

const capital = (word) => word[0].toUpperCase() + word.slice(1);

export function createLanguage({ pick, between, chance }) {
  const isEnglish = chance(0.35);
  const { consonants, vowels } = pick(SCRIPTS);
  const used = new Set();
  const word = () => {
    const made = Array.from({ length: between(2, 4) }, () => pick([...consonants]) + pick([...vowels])).join("");
    return used.has(made) ? word() : used.add(made) && made;
  };
  const phrase = (length) => capital(Array.from({ length }, word).join(" "));
  const invented = (key) => {
    if (key === "ordinals") return Array.from({ length: 8 }, () => phrase(1));
    return key.startsWith("ask") ? phrase(between(2, 5)) + pick(["", "?", ":"]) : phrase(pick([1, 1, 1, 2]));
  };
  const words = Object.fromEntries(
    Object.entries(ENGLISH).map(([key, all]) => [key, isEnglish ? pick(all) : invented(key)]),
  );
  const [given, family] = isEnglish
    ? [GIVEN, FAMILY]
    : [20, 16].map((length) => Array.from({ length }, () => phrase(1)));
  const things = isEnglish ? THINGS : Array.from({ length: 30 }, () => phrase(1));
  const prose = isEnglish
    ? "please put me with my friend if at all possible thanks".split(" ")
    : Array.from({ length: 12 }, word);
  return {
    ...words,
    thing: () => pick(things),
    personName: () => `${pick(given)} ${pick(family)}`,
    sentence: () =>
      `${capital(Array.from({ length: between(3, 9) }, () => pick(prose)).join(" "))}${pick([".", ".", "!", ""])}`,
  };
}

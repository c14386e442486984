// Words within a header that hint at a column's role. A whole header that keener knows is in tables/vocabulary.ts.
import { fold } from "../names.ts";
import { anyOf } from "../tables/vocabulary.ts";

/** "nbMax (élèves)" is nb, max and eleves. */
function wordsIn(header: string): string[] {
  const spaced = header.slice(0, 300).replace(/(\p{Ll})(\p{Lu}\p{Ll})/gu, "$1 $2");
  return fold(spaced).match(/[\p{L}\p{M}]+/gu) ?? [];
}

/** A test for any of some words, each a pattern. Scripts without spaces need `.*` around theirs. */
function anyWord(patterns: string): (header: string) => boolean {
  const pattern = anyOf(patterns);
  // "Room for" is as many as fit, and no room.
  return (header) => wordsIn(header.replace(/\b(?:room|space) for\b/i, "seats")).some((word) => pattern.test(word));
}

export const saysMost = anyWord(
  "max(?:i|imum|imal\\w*|im[oa]|students?|size|tn)? maks\\w* massim[oa] limit[ei]?s? upper ho(?:e)?chst\\w* obergrenze enintaan макс.* лимит .*(?:上限|最大|最多|최대).*",
);
export const saysLeast = anyWord(
  "min(?:i|imum|imal\\w*|im[oa]|imi|students?|size)? lower least fewest mindest\\w* untergrenze vahintaan мин(?:имум|имал.*)? .*(?:下限|最小|最少|최소).*",
);
export const saysSeats = anyWord(
  `[ck]apa[cz]it\\w* capacidade? capienza kapasite\\w* seats places spaces slots spots vacancies openings positions quota kontingent
   \\w*pla(?:e)?tze teilnehmer(?:an)?zahl \\w*gro(?:ss|ß)e effectifs? jauge plazas cupos? aforo vacantes posti vagas lotacao lugares \\w*plaatsen plekken
   platser pladser plasser paik(?:at|koja) miejsca? mist[ao]? miest ferohely\\w* letszam locuri kontenjan kuota мест[а]? місць вместимость
   θεσεις .*(?:定員|名额|名額|容量|人数|人數|정원).*`,
);
export const saysPeople = anyWord(
  `students? pupils people persons participants members children kids interns supervisees (?:work)?load headcount size
   teilnehmer\\w* studierende\\w* schuler\\w* etudiants eleves alumnos estudiantes studenti alunos studenten leerlingen`,
);

export const saysCount = anyWord(
  "many number num no n nb qty quantity intake takes? accepts? available offered allowed allowance fits? join",
);

/** Numbers that are no seats. */
export const saysOtherNumber = anyWord(
  `years? jahr\\w* annee ano anno jaar rok stage level niveau nivel livello grades? klasse\\w* stufe class semest\\w* term trimestre period[eo]?
   credits? creditos crediti cfu ects cp lp sws points? punkte score marks? gpa rating weight\\w* difficulty priority order rank\\w* sort\\w*
   hours? heures? horas? ore stunden weeks? wochen? days? months? minutes duration duree duracion length time session block slot
   age (?:mindest|ho(?:e)?chst)?(?:alter|note|dauer) edad cost\\w* kosten price preis prix precio fee budget room raum salle sala aula lokaal floor etage building phone tel\\w* ext
   id ids code nr ref index version taken filled used left remaining enrolled registered allocated assigned submitted applicants
   votes count tally chosen picks choices? demand popularity total average mean`,
);

export const saysSupervisor = anyWord(
  `(?:co)?supervis\\w* advis[eo]rs? lecturers? teachers? tutor[se]? professor(?:s|a|e|in)? profesora? prof instructors? mentors? staff academic
   faculty proposer convenor \\w*betreuer\\w* dozent\\w* lehr(?:er\\w*|kraft) enseignante?s? encadrante?s? professeur tuteur docente?
   relatore orientadora? begeleider handledare vejleder veileder ohjaaja opettaja promotor opiekun prowadzacy vedouci temavezeto
   danısman ogretmen руководитель преподаватель .*(?:教員|导师|指導|教师|교수).*`,
);
export const saysExaminer = anyWord(
  "markers? examiners? assessors? moderators? readers? reviewers? \\w*gutachter\\w* \\w*prufer\\w*",
);
export const saysDescription = anyWord(
  `descr\\w* desc abstract summary synopsis outline details \\w*beschreibung inhalt resume resumen resumo \\w*schrijving beskriv\\w* kuvaus
   opis popis leiras acıklama описание .*(?:説明|概要|描述|简介|설명).*`,
);
export const saysTitle = anyWord("title titel titre titulo titolo intitule tytuł nazwa nazev название");

export const saysActive = anyWord(
  `a[ck]tiv[aeot]? acti[e]?f attiv[ao] ativ[ao] aktywn[ya] aktiivinen aktif aktivni available availability offered offer offering open running
   runs run enabled visible published approved confirmed included? live use verfugbar angeboten statt offen disponib\\w* disponivel
   ouverte? propose ofertad[oa] ofrecid[oa] abiert[oa] beschikbaar aangeboden tillganglig dostepn[ya] активен активный доступен .*(?:有効|開講|启用).*`,
);
export const saysWithdrawn = anyWord(
  `withdrawn cancell?ed ina[ck]tiv[aeo]? inacti[e]?f inativ[ao] inattiv[ao] unavailable closed deleted removed disabled discontinued dropped
   archived hidden suspended rejected abgesagt entfallt gestrichen zuruckgezogen storniert geschlossen annulee? retiree? supprimee? fermee?
   cancelad[oa] anulad[oa] retirad[oa] cerrad[oa] annullat[oa] ritirat[oa] geannuleerd vervallen installd peruttu wycofany odwołany отменен[ао]?`,
);
export const saysStatus = anyWord("status state statut etat estado stato situacao zustand stan tila статус");
export const saysNot = anyWord("not no non nicht pas niet nao");
/** What an item may be or need, besides being on offer. */
export const saysFeature = anyWord(
  "needs? requir\\w* lab\\w* remote\\w* online source ended ethic\\w* extern\\w* industr\\w* new",
);

export const saysProgramme = anyWord(
  "programm?e?s? degrees? courses? majors? streams? tracks? years? class cohorts? studiengang filiere klasse classe grado carrera",
);

export const OPEN_TO = anyOf(
  `(?:only)?(?:open|available|restricted|limited|reserved|offered)(?:only)?(?:to|for)(?:programmes?|programs?|tags?|years?)? onlyfor
   eligib(?:le|ility)(?:programmes?|programs?|tags?|years?|students)? offenfur nurfur ouverte?a reserve?ea abiert[oa]a`,
);
export const TAGS = anyOf("tags?");
export const PRIORITY = anyOf(
  "priority(?:tier|level|group|class)? tier prioritat priorite prioridade? priorita prioriteit",
);
export const GIVEN_ITEM = /^(?:allocat|assign|placed|placement|pinned|banned|zuteilung)/;

export const SHEET_NAMES = {
  items: anyOf(
    "items? (?:project|topic|course|seminar|workshop|option|room|club)s?(?:list)? capacit(?:y|ies) seats places projekte themen kurse projets sujets ateliers proyectos",
  ),
  groups: anyOf(
    "groups? (?:supervisor|lecturer|advis[eo]r|teacher|tutor)s? staff(?:list)? limits betreuer\\w* dozenten encadrants profesores",
  ),
  roster: anyOf(
    "roster students? participants people class(?:list)? studierende teilnehmer\\w* etudiants eleves alumnos",
  ),
  pins: anyOf("pins pinned fixed(?:places)? pre(?:assign|allocat)\\w*"),
  bans: anyOf("bans banned forbidden exclusions conflicts(?:ofinterest)? vetoe?s"),
};

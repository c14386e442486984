import { fold } from "../names.ts";

/** A header's letters and digits, folded: "E-Mail-Adresse" is "emailadresse". */
export function headerKey(header: string): string {
  return fold(header.slice(0, 200))
    .replace(/\(.*\)|\\.*/g, "")
    .replaceAll("ß", "ss")
    .replace(/[^a-z0-9\u00c0-\u1fff\u3040-\ud7ff]/g, "");
}

/** Matches a whole key. The alternatives are patterns, separated by white space. */
export function anyOf(alternatives: string): RegExp {
  return new RegExp(`^(?:${alternatives.trim().split(/\s+/).join("|")})$`);
}

/** A question without the "3. " or "Q3: " in front. */
export function withoutNumber(header: string): string {
  return header.replace(/^Q?\d{1,3}[.):] /, "");
}

/** How a form asks for something: "Please enter your …". */
const ASKING =
  /^(?:please)?(?:whatis|whats|enter|give|type|write|state)?(?:your|recipient|ihre?|deine?|votre|tu|su|uw)?/;

/** The first kind in a vocabulary that a header belongs to. */
export function kindIn<Kind extends string>(vocabulary: Record<Kind, RegExp>, header: string): Kind | undefined {
  const key = headerKey(withoutNumber(header));
  // A bare code such as "p12" is no word, and the patterns are slow to compile.
  if (/^(?:[a-z]?\d+)?$/.test(key)) return undefined;
  const asked = key.replace(ASKING, "");
  return (Object.keys(vocabulary) as Kind[]).find(
    (kind) => vocabulary[kind].test(key) || (asked !== key && vocabulary[kind].test(asked)),
  );
}

const WHO = "(?:student|pupil|participant|candidate|applicant|employee|staff|member|reviewer|person|child)";

/** Columns about the person or the response, in the languages in which survey services commonly export. */
export const PERSON_COLUMNS = {
  person: anyOf("person(?:id)?"),
  username: anyOf(
    `(?:university|college|school|campus|student|moodle)?user(?:name|id)? login(?:name|id)? netid benutzername anmeldename nutzername nomdutilisateur nombredeusuario
     gebruikersnaam nomeutente nomede(?:usuario|utilizador) anvandarnamn nazwauzytkownika`,
  ),
  token: anyOf("token accesscode zugangs(?:schlussel|code) codedacces codigodeacceso toegangscode"),
  email: anyOf(
    `(?:student|university|school|work)?e?mail(?:add?ress?e?|adres)? adressee?mail adresse(?:electronique|demessagerie|decourriel)
     courriel (?:direccionde)?correo(?:electronico)? indirizzoemail postaelettronica enderecodeemail epost(?:adresse?)?
     adresemail メール(?:アドレス)? 电子邮件(?:地址)?`,
  ),
  number: anyOf(
    `${WHO}(?:id|idnumber|number|no|nr|code)? idnumber (?:matriculation|registration|roll)(?:number|no) matrikel(?:nummer|nr)?
     matricul[ae] matricola numero(?:d)?etudiant studentnummer external(?:data)?reference etudiant eleve alumno estudiante
     schuler(?:in)? teilnehmer(?:in)? voter agent who`,
  ),
  id: anyOf("id no nr identifier identifiant"),
  name: anyOf(
    `(?:${WHO}s?)?(?:full|display)?name\\d? (?:full)?nameof(?:the|your)?${WHO} firstandlastname nameandsurname vorundnachname vollstandigername nom(?:complet|etprenom)?
     nombre(?:completo|yapellidos?)? nome(?:completo)? naam namn navn nimi imieinazwisko 名前 氏名 姓名`,
  ),
  firstName: anyOf(`(?:${WHO}s?)?(?:first|given|fore)names? vorname prenom voornaam fornamn imie`),
  lastName: anyOf(
    `(?:${WHO}s?)?(?:last|family|second|sur)name nachname nomdefamille apellidos? cognome sobrenome achternaam nazwisko`,
  ),
  responseId: anyOf("respon(?:se|dent)id submissionid antwortid iddelareponse idderespuesta"),
  submitted: anyOf("submitdate datesubmitted datumabgeschickt datedesoumission fechadeenvio"),
  time: anyOf(
    `timestamp time date datetime submitted(?:at|on)? (?:start|end|completion|submission|recorded|lastmodified)(?:time|date)
     date(?:started|lastaction|stamp|created|modified) zeitstempel startzeit fertigstellungszeit datum horodateur
     heurede(?:debut|fin) marcatemporal horade(?:inicio|finalizacion|conclusao) tijdstempel informazionicronologiche
     carimbodedatahora tidsstampel タイムスタンプ 时间戳记`,
  ),
  holds: anyOf("holds holding current(?:item|room|office|seat) endowment"),
  finished: anyOf("finished"),
  status: anyOf("status responsetype"),
  service: anyOf(
    `ip(?:address|addr|adresse)? adresseip progress duration(?:inseconds)? location(?:latitude|longitude|accuracy)
     distributionchannel (?:user|start)?language collectorid customdata\\d* lastpage seed refurl referrerurl totalpoints
     totalscore quizfeedback interviewtime grouptime\\d* totaltime letzteseite startsprache zufallsstartwert
     dernierepage languededepart tetedeserie ultimapagina lenguajeinicial semilla qrecaptchascore`,
  ),
};

export type PersonColumn = keyof typeof PERSON_COLUMNS;

/** What follows "max" or "min": "… no. of students", "… team size". */
const HEADCOUNT = "(?:(?:number|no)?(?:of)?(?:students|pupils|people|participants|projects)|(?:group|team|class)?size)";

export const ITEM_COLUMNS = {
  item: anyOf("item(?:id)?"),
  code: anyOf("(?:item|answer|project|course)?code kurzel"),
  capacity: anyOf(
    `(?:numberof|noof|total|available|max(?:imum)?)?(?:capacity|seats|places|spaces|slots|spots|vacancies) cap quota limit
     max(?:imum)?(?:${HEADCOUNT}|load)? (?:group|team)?size (?:number|no)ofstudents upper(?:bound|quota|limit)? kapazitat platze plaetze
     capacite capacidad plazas cupos? posti capaciteit plaatsen vagas`,
  ),
  min: anyOf(`min(?:imum)?(?:${HEADCOUNT}|seats|places|capacity)? lower(?:bound|quota|limit)? minimo`),
  mayClose: anyOf("(?:may|can)close closable optional"),
  group: anyOf(
    "(?:first|second|third|1st|2nd|3rd|co|main)?(?:group|supervisor|advis[eo]r)s?(?:id|name|\\d)? betreuer(?:in)?\\d? gruppe groupe grupo",
  ),
  load: anyOf("(?:group|supervisor)?load\\d?"),
  description: anyOf("description details abstract summary explanation beschreibung descripcion descrizione"),
  label: anyOf(
    `label title titel titre titulo (?:item|project|course|seminar|topic)(?:title|name) project projekt projet proyecto
     course kurs seminar topic thema sujet room office workshop option`,
  ),
  number: anyOf("(?:item|project|course)?(?:number|no|nr) (?:project|course)id"),
};

export function isKnownHeader(header: string): boolean {
  return header !== "" && (kindIn(PERSON_COLUMNS, header) ?? kindIn(ITEM_COLUMNS, header)) !== undefined;
}

export function isEmail(text: string): boolean {
  return text.length < 255 && /^[^\s@]+@[^\s@]+$/.test(text);
}

const YES = anyOf(
  "yes y true 1 x ja j wahr oui vrai si verdadero sim tak prawda evet kylla ano igen waar да はい 是 예",
);
const NO = anyOf(
  "no n false 0 nein falsch non faux falso nee nao nie nej nei fałsz hayır hayir ei ne nem onwaar нет いいえ 否 아니오",
);

export function yesOrNo(cell: string): boolean | undefined {
  if (/^[○◯〇]$/.test(cell)) return true;
  if (/^[×✗✘]$/.test(cell)) return false;
  const key = headerKey(cell);
  if (YES.test(key)) return true;
  return NO.test(key) ? false : undefined;
}

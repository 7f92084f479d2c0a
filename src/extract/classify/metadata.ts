import { findCultures } from '../../lore/vocabulary.js';

const SURVEY =
  /^(?:Category|Template|Portal|File|Wikipedia|Help|Draft):|^(?:Lists?|Index|Outline|Glossary|Timeline|Family tree|Names|Epithets|Temple|Cult|History) of |\b(?:mythology|religions?|paganism|folklore|worship|[Tt]emple|[Ss]hrine)$| in (?:popular culture|art|fiction|[A-Z][a-z]+ism)$/;
const MANY_OR_STORY = /\b(?:deities|gods|goddesses|pantheon|myths?)$|^\S+ and \S/;
const MUNDANE_QUALIFIER =
  /\((?:disambiguation|.*\b(?:planet|moon|film|novel|play|opera|album|song|band|comics|character|series|game|month|crater|festival|constellation|name|surname|painting|sculpture))\)$/i;
const PLACE_QUALIFIER = /\((?:.* )?(?:city|river)\)$/i;
const MYTHIC =
  /\b(?:myth(?!os\b)|legend|folklor|folk ?tale|cosmolog|Iliad|Odyssey|Aeneid|Trojan War|Argonaut|Edda|Mah[aā]bh[aā]rata|R[aā]m[aā]yana|Pur[aā][nṇ](?:a|ic)|Rigved|Kalevala|Mabinogi|Shahnameh|Popol Vuh|(?:Ulster|Fenian) Cycle|Hindu (?:epic|literature|scripture|text))/i;
const MYTHIC_PERSON =
  /\b(?:hero(?:ine|es)?|monsters?|beasts?|dragons?|giants?|sages?|seers?|rishis?|centaurs?|Trojan|Amazon|underworld|afterlife|epic|magic(?:al)?|^(?:king|queen|princess|prince) of)\b/i;
const FICTION =
  /\b(?:fictional|comics|comic books?|super(?:hero|villain)|video games?|role-playing|campaign settings?|franchise|legendarium|Dungeons & Dragons|Forgotten Realms|Cthulhu Mythos|Middle-earth|Discworld|(?:series|cycle) of (?:\w+ )?(?:stories|novels)|fantasy (?:novels?|series|setting|world|tales|stories|games?)|(?:television|game|book|anime|manga|animated) series|(?:created|invented) by (?:the )?(?:\w+ )?(?:writer|author|novelist)|character\b[^.]{0,80}\bnovels?)\b/i;
/** Figures of myth are filed under "Fictional" now and then, so only what no myth is filed under counts. */
const FICTION_CATEGORY =
  /^Fictional .*(?:gods|goddesses|deities)|\bcharacters (?:introduced in|created by)\b|\b(?:Comics|Middle-earth|Dungeons & Dragons) (?:characters|deities|creatures|monsters|locations|objects)\b/i;
/** Of an opening sentence only: further on, a page of myth may well cite a scholar or a film. */
const SET_IN_A_MODERN_WORK =
  /\b(?:in|from) (?:the|an?) (?:\d{4} )?(?:film|movie|novel|game|show)\b|\bplayed by\b|\bappear\w+ in .*\bpublished by\b|\bin the \p{Lu}\S+ [Uu]niverse\b|\b(?:in|from) (?:the \w+ (?:of|by) )?(?:\p{Lu}\p{Ll}+ )?(?:\p{Lu}\. ){1,3}\p{Lu}/u;
/** An old god may be the patron of satire; one made up in jest is of our own day. */
const PARODY = /\b(?:parod|satiric)[^.]*\b(?:19[5-9]|20\d)\d\b|\b(?:parody|satirical|mock) (?:religion|deit)/i;
const REAL_PERSON =
  /^(?:\d.* (?:births|deaths)|Living people|\d+\w\w-century .*(?:writers|poets|historians|philosophers)|Year of (?:birth|death) .*|Deified .*(?:emperors|empresses|monarchs|pharaohs))$/;
const REAL_PLACE =
  /\b(?:populated (?:\w+ )?places|municipalities|archaeological sites|World Heritage Sites|capitals|cities and towns|regional units)\b/i;
const LIFESPAN = /\((?:[^()]*[;,] )?(?:born [^()]*\b[12]\d{3}|[^()]*\b1\d{3} ?[–-] ?[^()]{0,20}\b[12]\d{3})\)/;
const DEITY_CATEGORY =
  /(?<!\p{L})(?:gods|goddesses|deities|kami|orishas|yazatas|æsir|vanir|ásynjur|Tuatha Dé Danann|titans|loa|lwa)\b|deity stubs/iu;
const ABOUT_DEITIES =
  /^(?:Lists?|Wikipedia|Articles|Pages|Types|Names|Epithets|Temples|Festivals|Consorts|Children|Offspring|Companions|Attendants)\b|\b(?:of|to|by|about|heroes and) (?:\S+ ){0,2}(?:gods|goddesses|deities)/i;

/** Lists, surveys and pages whose qualifier names something that is no part of a myth. */
export function cannotBeEntry(title: string): boolean {
  const isType = /^\S+(?: \S+)? (?:deity|god|goddess)$/.test(title) && findCultures(title).length === 0;
  const isWholePantheon = /^(?:\p{Lu}\S+ )+(?:deities|gods|goddesses|pantheon)$/u.test(title) && !/^\S+-/.test(title);
  return isType || isWholePantheon || SURVEY.test(title) || MUNDANE_QUALIFIER.test(title);
}

/** The title of a group, a story or a place. */
export function cannotNameOneDeity(title: string): boolean {
  return MANY_OR_STORY.test(title) || PLACE_QUALIFIER.test(title);
}

/** True when the text places its subject in a mythology, or in one of the epics that tell it. */
export function speaksOfMyth(text: string): boolean {
  return MYTHIC.test(text);
}

/** True when a short description may be of an entry that is no deity: "King of a city", "Many-headed monster". */
export function soundsMythic(description: string): boolean {
  return speaksOfMyth(description) || MYTHIC_PERSON.test(description);
}

export function speaksOfFiction(text: string): boolean {
  return FICTION.test(text);
}

/** True when an opening sentence finds its subject in a film, a game or the books of a modern author. */
export function isSetInModernWork(opening: string): boolean {
  return SET_IN_A_MODERN_WORK.test(
    opening.replace(/\bin the \S+ universe\b/, (words) => (findCultures(words).length > 0 ? '' : words)),
  );
}

export function speaksOfParody(text: string): boolean {
  return PARODY.test(text);
}

export function isFictionCategory(category: string): boolean {
  return FICTION_CATEGORY.test(category) || speaksOfParody(category);
}

export function isRealPersonCategory(category: string): boolean {
  return REAL_PERSON.test(category);
}

export function isRealPlaceCategory(category: string): boolean {
  return REAL_PLACE.test(category);
}

/** True when an opening sentence gives its subject the dates of a modern life. */
export function givesLifespan(opening: string): boolean {
  return LIFESPAN.test(opening.split(/ (?:is|was) /, 1)[0] ?? '');
}

/** True for a category whose members are deities, unlike "Temples of sun gods". */
export function isDeityCategory(category: string): boolean {
  return DEITY_CATEGORY.test(category) && !ABOUT_DEITIES.test(category) && !FICTION.test(category);
}

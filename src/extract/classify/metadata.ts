import { findCultures } from '../../lore/vocabulary.js';

const NOT_ONE_SUBJECT =
  /^(?:Category|Template|Portal|File|Wikipedia|Help|Draft):|^(?:Lists?|Index|Outline|Glossary|Timeline|Family tree|Names|Epithets|Temple|Cult|History) of |\b(?:deities|gods|goddesses|mythology|religions?|pantheon|paganism|folklore|worship|myths?|[Tt]emple|[Ss]hrine)$|^\S+ and \S| in (?:popular culture|art|fiction)$/;
const NOT_A_DEITY_QUALIFIER =
  /\((?:disambiguation|.*\b(?:planet|moon|film|novel|play|opera|album|song|band|comics|character|series|game|city|river|month|crater|festival|constellation|name|surname))\)$/i;
const FICTION =
  /\b(?:fictional|comics|comic book|video games?|role-playing|Dungeons & Dragons|Forgotten Realms|Cthulhu Mythos|Middle-earth|Discworld|(?:series|cycle) of (?:\w+ )?(?:stories|novels)|fantasy (?:novels?|series|setting|world)|television series)\b/i;
const REAL_PERSON =
  /^(?:\d.* (?:births|deaths)|Living people|Year of (?:birth|death) .*|Deified .*(?:emperors|people|men|women|monarchs))$/;
const DEITY_CATEGORY =
  /\b(?:gods|goddesses|deities|kami|orishas|yazatas|æsir|vanir|ásynjur|titans|loa|lwa)\b|deity stubs/i;
const ABOUT_DEITIES =
  /^(?:Lists?|Wikipedia|Articles|Pages|Types|Names|Epithets|Temples|Festivals|Consorts|Children|Offspring|Companions|Attendants)\b|\b(?:of|to|by|about|heroes and) (?:\S+ ){0,2}(?:gods|goddesses|deities)/i;

/** Lists, surveys and pages whose qualifier names another kind of thing. */
export function isRuledOutByTitle(title: string): boolean {
  const isType = /^\S+(?: \S+)? (?:deity|god|goddess)$/.test(title) && findCultures(title).length === 0;
  return isType || NOT_ONE_SUBJECT.test(title) || NOT_A_DEITY_QUALIFIER.test(title);
}

export function speaksOfFiction(text: string): boolean {
  return FICTION.test(text);
}

export function isRealPersonCategory(category: string): boolean {
  return REAL_PERSON.test(category);
}

/** True for a category whose members are deities, unlike "Temples of sun gods". */
export function isDeityCategory(category: string): boolean {
  return DEITY_CATEGORY.test(category) && !ABOUT_DEITIES.test(category) && !FICTION.test(category);
}

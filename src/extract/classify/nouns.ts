import { anyNoun, FAMILY_NOUNS, nounsOf } from '../../lore/kin-words.js';
/** What a noun phrase says a page is about. A `being` may be divine, a `word` may name a deity. */
export type Kind =
  'deity' | 'group' | 'mortal' | 'creature' | 'being' | 'word' | 'place' | 'object' | 'story' | 'work' | 'thing';

const words = (list: string): RegExp => new RegExp(`^(?:${list.trim().split(/\s+/).join('|')})$`);

const NOUNS: [Kind, RegExp][] = [
  [
    'deity',
    words(`god goddess deity divinity godhead kami orisha orisa loa lwa yazata alusi atua devi deva ásynja titan titaness
      personification daimon daemon muse demiurge numen`),
  ],
  [
    'group',
    words(`group class pair trio triad trinity duo couple collective race tribe family pantheon type category band set
      retinue troop host clan people ennead ogdoad quartet progeny offsprings? children`),
  ],
  [
    'mortal',
    words(`king queen prince princess hero heroine mortal man woman human boy girl youth maiden warrior soldier seer seeress
      prophet prophetess priest priestess sage rishi saint poet author writer historian philosopher emperor empress pharaoh
      founder leader general chieftain hunter huntress huntsman shepherd musician amazon argonaut person scholar politician
      guru monk eponym ruler ancestor craftsman smith soothsayer sorceress sorcerer witch druid knight archer`),
  ],
  [
    'creature',
    words(`monster creature giant giantess cyclops centaur satyr dragon serpent beast horse dog hound wolf lion bull boar
      bird demon demoness asura rakshasa rakshasi gorgon harpy automaton elephant dwarf gigant animal snake fox vixen cat cow
      goat ram stag hind deer sow mare stallion steed eagle raven crow rooster vulture fish turtle tortoise crab scorpion
      spider squirrel monkey hare rabbit bear tiger ogre ogress troll goblin ghost vampire yōkai hybrid sphinx naga nāga`),
  ],
  [
    'being',
    words(`nymph naiad nereid oceanid oread dryad spirit being jötunn bodhisattva avatar incarnation demigod(?:dess)?
      valkyrie norn apsara immortal fairy elf`),
  ],
  ['word', words('word term')],
  [
    'place',
    words(`city town village island isle mountain river lake region kingdom land site place location realm hall world
      underworld otherworld afterlife heaven paradise hell abode home palace fortress garden field plain meadow forest grove
      cave well abyss void ocean sea bridge tree structure`),
  ],
  [
    'object',
    words(`weapon object sword spear staff hammer shield ship boat barque chariot bow arrow club mace axe trident discus
      missile astra thunderbolt wand sceptre scepter helmet armou?r ring necklace belt girdle glove cloak sandal crown gem
      jewel ruby stone cauldron cup horn conch throne artifact artefact treasure fleece chain fetter binding tablet mirror box jar drink
      elixir food mead attribute`),
  ],
  [
    'story',
    words('myth legend story tale poem epic saga narrative episode war battle conflict event quest task flood deluge'),
  ],
  [
    'work',
    words(`novel play tragedy comedy film song album opera ballet composition painting statue statuette figurine effigy sculpture
      limestone marble bronze`),
  ],
  [
    'thing',
    words(`state country province municipality settlement civilization empire dynasty planet moon satellite asteroid
      star constellation crater temple shrine sanctuary church festival holiday ritual rite ceremony game competition cult
      religion sect tradition movement school belief practice worship doctrine philosophy concept idea notion theory study
      motif mythology hymn text book series symbol emblem spacecraft mission company genus species plant organism language letter month
      list surname system collection element virtue compendium mantra`),
  ],
];

export const ANIMATE: readonly Kind[] = ['deity', 'mortal', 'creature', 'being'];
export const INANIMATE: readonly Kind[] = ['place', 'object', 'story', 'thing'];
const PLURAL_KIN = new RegExp(
  `^${anyNoun([...FAMILY_NOUNS, ...nounsOf(['mount'])].filter(({ isPlural }) => isPlural))}$`,
);
const ENDINGS: [plural: RegExp, singular: string][] = [
  [/s$/, ''],
  [/es$/, ''],
  [/ies$/, 'y'],
  [/ves$/, 'f'],
  [/men$/, 'man'],
];

/** Words after which a phrase no longer names its subject. */
const PHRASE_END =
  /^(?:of|in|from|to|for|with|by|on|at|among|amongst|within|during|under|about|against|between|above|below|beneath|over|near|beyond|across|through|around|into|upon|behind|beside|inside|outside|without|according|as|than|like|who|whom|whose|which|that|where|when|but|is|was|known|said|held|written|told|made|built|worn|borne|drawn|ridden|slain|found|born|given|seen|thought|fought|woven|kept|lost|sent|sung|thrown|stolen|hidden|taken|often|sometimes|usually|also|once|first|most|responsible|prominent|popular|native|common|central|[a-z]{2,}(?:ed|ing|ly))$/;
/** A group of islands or a set of beliefs is no group of beings. */
const COLLECTION = /\b(?:group|set|class|pair|type) of (?:[a-z]+ )??([a-z]+s)\b(?<!ous)/;
const DETERMINER = /^(?:an?|the|both|either|also)$/;

export function kindOfNoun(word: string): Kind | undefined {
  const noun = bareNoun(word);
  const kind = NOUNS.find(([, nouns]) => nouns.test(noun))?.[0];
  if (kind) return kind;
  const ofOne = kindOfPlural(noun);
  if (ofOne === 'thing' || ofOne === 'work') return undefined;
  return (ofOne && ANIMATE.includes(ofOne) && ofOne !== 'creature') || PLURAL_KIN.test(noun) ? 'group' : ofOne;
}

/** The kind of one of them: "heroes" are mortals. */
export function kindOfPlural(word: string): Kind | undefined {
  const noun = bareNoun(word);
  const singulars = ENDINGS.filter(([plural]) => plural.test(noun)).map(([plural, one]) => noun.replace(plural, one));
  return NOUNS.find(([, nouns]) => singulars.some((singular) => nouns.test(singular)))?.[0];
}

function bareNoun(word: string): string {
  return word.toLowerCase().replace(/^.*-|[^\p{L}]+$/gu, '');
}

/** The kind of the phrase's head: "a sun god of the south" is a deity, "a god's temple" and "the god Name" are not. */
export function kindOfPhrase(phrase: string): Kind | undefined {
  if (/^(?:an?|the) (?:divine (?:figure|being)|personified \w+)\b|^(?:the )?\w+ personified\b/i.test(phrase))
    return 'deity';
  if (/^(?:an?|the) mortal\b/i.test(phrase)) return 'mortal';
  if (/^(?:an? |the )?divine hero\b/i.test(phrase)) return 'being';
  const members = kindOfPlural(COLLECTION.exec(phrase)?.[1] ?? '');
  if (members && !ANIMATE.includes(members) && members !== 'group') return members;
  let kind: Kind | undefined;
  const all = phrase.split(' ').filter((word) => word && !DETERMINER.test(word));
  for (const [at, word] of all.entries()) {
    const own = kindOfNoun(word);
    const isModifier = !kind && /(?:ed|ing|ly|most|first|prominent|popular|native|common|central|known)$/.test(word);
    if (!own && at > 0 && PHRASE_END.test(word) && !isModifier) break;
    if (!own && at === 0 && /^(?:of|in|from|to|for|with|by|on|at)$/.test(word)) break;
    if (own) kind = own;
    else if (!isModifier && word !== 'figure') kind = undefined;
  }
  return kind;
}

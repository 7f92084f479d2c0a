/** What a noun phrase says a page is about. A `being` may be divine, a `word` may name a deity. */
export type Kind = 'deity' | 'group' | 'mortal' | 'creature' | 'being' | 'word' | 'thing';

const words = (list: string): RegExp => new RegExp(`^(?:${list.trim().split(/\s+/).join('|')})$`);

const NOUNS: [Kind, RegExp][] = [
  [
    'deity',
    words(`god goddess deity divinity godhead kami orisha orisa loa lwa yazata alusi atua devi deva ásynja titan titaness
      personification daimon daemon muse demiurge numen`),
  ],
  [
    'group',
    words(`gods goddesses deities divinities spirits nymphs personifications beings group class pair trio triad trinity
      duo couple collective race tribe family pantheon twins type category children sons daughters offsprings? mounts`),
  ],
  [
    'mortal',
    words(`king queen prince princess hero heroine mortal man woman boy girl youth maiden warrior soldier seer prophet
      prophetess priest priestess sage rishi saint poet author writer historian philosopher emperor empress pharaoh founder
      leader general chieftain hunter huntress shepherd musician amazon argonaut person scholar politician guru monk eponym`),
  ],
  [
    'creature',
    words(`monster creature giant giantess cyclops centaur satyr dragon serpent beast horse dog hound wolf lion bull boar
      bird demon demoness asura rakshasa gorgon harpy automaton elephant dwarf gigant`),
  ],
  [
    'being',
    words('nymph naiad nereid oceanid oread dryad spirit being jötunn bodhisattva avatar incarnation demigod(?:dess)?'),
  ],
  ['word', words('word term')],
  [
    'thing',
    words(`city town village island mountain river lake region kingdom state country province municipality settlement
      site place location realm civilization empire dynasty people planet moon satellite asteroid star constellation
      crater temple shrine sanctuary church festival holiday ritual rite ceremony game competition cult religion sect
      tradition movement school belief practice worship doctrine philosophy concept idea notion theory study motif myth
      mythology legend story tale poem epic hymn text book novel play film series song album band opera painting statue
      sculpture symbol emblem weapon object sword spear staff hammer shield ship spacecraft mission company genus species
      plant organism language letter month war battle event list surname system collection body element virtue
      compendium hall limestone marble bronze`),
  ],
];

/** Words after which a phrase no longer names its subject. */
const PHRASE_END =
  /^(?:of|in|from|to|for|with|by|on|at|among|amongst|within|during|under|about|between|according|as|than|like|who|whom|whose|which|that|where|when|but|is|was|known|said|held|found|born|given|seen|thought|often|sometimes|usually|also|most|responsible|prominent|popular|native|common|central|[a-z]{2,}(?:ed|ing|ly))$/;
const DETERMINER = /^(?:an?|the|both|either|also)$/;

export function kindOfNoun(word: string): Kind | undefined {
  const noun = word.toLowerCase().replace(/^.*-|[^\p{L}]+$/gu, '');
  return NOUNS.find(([, nouns]) => nouns.test(noun))?.[0];
}

/** The kind of the phrase's head: "a sun god of the south" is a deity, "a god's temple" and "the god Name" are not. */
export function kindOfPhrase(phrase: string): Kind | undefined {
  if (/^(?:an?|the) (?:divine (?:figure|being)|personified \w+)\b/i.test(phrase)) return 'deity';
  if (/^(?:an?|the) mortal\b/i.test(phrase)) return 'mortal';
  if (/^(?:an? |the )?divine hero\b/i.test(phrase)) return 'being';
  let kind: Kind | undefined;
  const all = phrase.split(' ').filter((word) => word && !DETERMINER.test(word));
  for (const [at, word] of all.entries()) {
    const own = kindOfNoun(word);
    const isModifier = !kind && /(?:ed|ing|ly|most|prominent|popular|native|common|central|known)$/.test(word);
    if (!own && at > 0 && PHRASE_END.test(word) && !isModifier) break;
    if (!own && at === 0 && /^(?:of|in|from|to|for|with|by|on|at)$/.test(word)) break;
    if (own) kind = own;
    else if (!isModifier && word !== 'figure') kind = undefined;
  }
  return kind;
}

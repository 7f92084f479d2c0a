/** What a noun names, where an attribute depends on it: only an animal or a vehicle is ridden. */
export type Thing = 'animal' | 'plant' | 'weapon' | 'vehicle';

const nouns = (list: string): RegExp => new RegExp(`\\b(?:${list.trim().split(/\s+/).join('|')})(?:e?s)?$`, 'i');

const THINGS: [Thing, RegExp][] = [
  [
    'animal',
    nouns(`horse mare stallion steed donkey ass mule camel elephant rhinoceros hippopotamus buffalo bull cow cattle ox oxen
      goat ram sheep boar pig sow deer stag hind antelope gazelle hare rabbit mouse mice rat shrew mongoose weasel squirrel
      monkey baboon bear wolf wolves jackal fox dog hound cat lion lioness tiger leopard panther lynx jaguar bat
      bird eagle hawk falcon vulture owl raven crow swan goose geese duck crane heron stork ibis peacock rooster cock hen
      quail dove pigeon sparrow swallow cuckoo parrot woodpecker hummingbird snake serpent cobra crocodile tortoise turtle
      lizard frog toad fish dolphin whale crab bee beetle scarab butterfly cicada scorpion spider dragon griffin`),
  ],
  [
    'plant',
    nouns(`tree flower plant oak ash yew pine cypress cedar palm laurel olive fig apple pomegranate myrtle willow
      poplar birch hazel rowan sycamore ivy vine grapevine mistletoe rose lily lilies lotus poppy poppies narcissus violet
      amaranth asphodel basil mint wheat barley maize reed`),
  ],
  [
    'weapon',
    nouns(`weapon sword dagger knife scimitar spear lance javelin trident bow arrow sling club mace hammer axe sickle scythe
      discus noose goad whip staff shield thunderbolt bolt`),
  ],
  ['vehicle', nouns('chariot cart wagon boat barque')],
];
const AFTER_HEAD = / (?:of|drawn|pulled|hauled|made|named|called|known as|with) .*/;

/** By the phrase's head noun: "a chariot drawn by swans" is a vehicle. */
export function thingNamed(phrase: string): Thing | undefined {
  const head = phrase.replace(AFTER_HEAD, '').replace(/(?<=[a-z])(?: \p{Lu}\S+)+$/u, '');
  return THINGS.find(([, heads]) => heads.test(head))?.[0];
}

import { type Hop, KIN_WORDS, type KinStep } from '../../lore/kinship.js';
import { DENIALS, EXCLUSIONS } from '../../text/negation.js';
import { NUMBER_WORDS } from '../../text/phrasing.js';

export type Cue =
  | 'not'
  | 'and'
  | 'but'
  | 'of'
  | 'each'
  | 'all'
  | 'important'
  | 'compare'
  | 'connect'
  | 'family'
  | 'version'
  | 'how-many'
  | 'circumstance'
  | 'who'
  | 'whose'
  | 'pronoun'
  | 'pronouns'
  | 'more'
  | 'myth'
  | 'domain';

/** What a word or phrase means, apart from names, cultures and roles. */
export type Meaning =
  | { kind: 'kin'; path: Hop[] }
  /** `path` leads from the verb's subject to its object. */
  | { kind: 'kin-verb'; path: Hop[] }
  | { kind: 'count'; count: number }
  | { kind: 'deity'; isPlural: boolean; gender?: 'female' | 'male' }
  | { kind: 'gender'; gender: 'female' | 'male' }
  | { kind: 'cue'; cue: Cue }
  | { kind: 'filler' };

const CUES: Record<Cue, string> = {
  not: [...DENIALS, ...EXCLUSIONS].join(),
  and: 'and,or,plus,also,as well as,along with,together with,n,then',
  but: 'but,only,just',
  of: 'of',
  each: 'each,apiece,per',
  all: 'all,every,everyone,everybody,complete,full list,entire,as many as',
  important: `important,main,major,top,famous,best known,well known,popular,principal,prominent,biggest,greatest,best,key,
    notable,powerful,strongest,primary,significant,coolest,cool,big`,
  compare: `compare,compared,comparing,comparison,contrast,versus,vs,v,difference,differences,differ,different from,
    similarities,similarity,in common,alike,stack up,stronger,would win`,
  connect: `related,relate,relates,relation,relations,relationship,relationships,connected,connect,connects,connection,
    connections,link,linked,links,path,chain,to do with,ties,tied`,
  family: 'family,family tree,relatives,kin,genealogy,lineage,ancestry,ancestors,descendants,family members',
  version: `version,versions,equal,equals,correspond,corresponds,corresponding,same as,the same,identified,equated,
    syncretized,syncretised,answer to,parallel,parallels,similar,closest,resembles,match,matches`,
  'how-many': 'how many,number of',
  circumstance: 'why,how,hows,when,where,wheres,happen,happens,happened',
  who: 'who,whos,whom,which,wich',
  whose: 'whose',
  pronoun: 'he,him,his,she,her,hers,hes,shes',
  pronouns: 'they,them,their,theirs,those,these,both',
  more: 'more,others,another,else,what about,how about',
  myth: `myth,myths,mythology,mythologies,mythological,mythical,mythos,legend,legends,lore,religion,religions,folklore,
    culture,cultures,tradition,traditions,civilization,civilizations,civilisation,civilisations,around the world,worldwide`,
  domain:
    'domain,domains,role,roles,powers,in charge,known for,famous for,responsible,represent,represents,rule over,rules over',
};

const KIN_VERBS: [KinStep, string][] = [
  [
    'consort',
    `marry,married,marries,marrying,wed,wedded,weds,slept with,sleep with,date,dated,dating,hook up with,hooked up with,
    a couple,hitched,get with,got with,end up with,ended up with,seeing,in love with,have an affair with,had an affair with`,
  ],
  ['child', 'fathered,sired,begat,begot,birthed,mothered,gave birth to,give birth to,gives birth to'],
  ['parent', 'born to'],
  ['equivalent', 'equivalent to'],
];

const DEITY_NOUNS: [Meaning, string][] = [
  [{ kind: 'deity', isPlural: false }, 'deity,divinity,diety,personification,patron,pray to,prayed to'],
  [
    { kind: 'deity', isPlural: true },
    'deities,divinities,dieties,gods,pantheon,pantheons,ones,immortals,personifications',
  ],
  [{ kind: 'deity', isPlural: false, gender: 'male' }, 'god'],
  [{ kind: 'deity', isPlural: false, gender: 'female' }, 'goddess,godess'],
  [{ kind: 'deity', isPlural: true, gender: 'female' }, 'goddesses,godesses'],
  [{ kind: 'gender', gender: 'female' }, 'female,females,feminine,ladies,girl,girls'],
  [{ kind: 'gender', gender: 'male' }, 'male,males,masculine,guys,dudes'],
];

const COUNTS: [string, number][] = [
  ...NUMBER_WORDS.map((word, index): [string, number] => [word, index + 1]),
  ...NUMBER_WORDS.slice(0, 9).map((word, index): [string, number] => [`twenty ${word}`, index + 21]),
  ['thirty', 30],
  ['forty', 40],
  ['fifty', 50],
  ['hundred', 100],
  ['a couple of', 2],
  ['couple', 2],
  ['pair', 2],
  ['trio', 3],
  ['a few', 4],
  ['handful', 5],
  ['half a dozen', 6],
  ['half dozen', 6],
  ['dozen', 12],
];

const FILLERS = `a,an,the,is,are,was,were,be,been,being,am,do,does,did,has,have,had,having,can,could,would,should,will,shall,may,
  might,must,what,whats,wat,wht,that,thats,this,it,its,there,theres,here,i,im,id,ive,me,my,we,us,
  our,you,your,u,ur,r,to,from,in,on,at,by,for,with,about,abt,as,into,over,between,among,amongst,across,than,so,if,any,some,
  several,various,different,other,most,very,really,actually,exactly,even,again,ever,still,too,much,many,lot,lots,bunch,
  at least,up to,any ideas,got one,make me,make a,make up,made up,makes up,please,pls,plz,thanks,thx,thank,hey,hi,hello,yo,ok,okay,um,lol,bot,tell,give,gimme,show,list,name,names,named,
  call,called,known,know,knows,find,get,need,want,wanna,like,looking,wondering,curious,describe,explain,info,information,
  facts,details,summary,overview,bio,anything,something,everything,draw,graph,chart,map,picture,diagram,examples,example,
  ancient,classical,according,considered,regarded,said,supposed,associated,worshipped,worshiped,worship,figure,figures,
  true,right,correct,yes,each other,one another,which one,the one,kind,sort,type,quick,question,deal,same,own,actual,
  biological,themed,based,stuff,things,thing,suggest,recommend,good,random,exist,following,no one,include,including,
  together,tho,though,idk,imo,lmao,omg,asap,dude,man,mate,the heck,the hell,the fuck,on earth,basically,literally,anyway,
  usually,traditionally,specifically,briefly,remind,remember,forgot,forget,help,learn,sure`;

function entries(list: string, meaning: Meaning): [string, Meaning][] {
  return list.split(/,\s*/).map((phrase) => [phrase, meaning]);
}

/** By folded phrase. Where two lists hold a phrase, the later wins. */
export const LEXICON: ReadonlyMap<string, Meaning> = new Map([
  ...entries(FILLERS, { kind: 'filler' }),
  ...Object.entries(CUES).flatMap(([cue, list]) => entries(list, { kind: 'cue', cue: cue as Cue })),
  ...COUNTS.map(([phrase, count]): [string, Meaning] => [phrase, { kind: 'count', count }]),
  ...DEITY_NOUNS.flatMap(([meaning, list]) => entries(list, meaning)),
  ...[...KIN_WORDS].map(([phrase, path]): [string, Meaning] => [phrase, { kind: 'kin', path }]),
  ...KIN_VERBS.flatMap(([link, list]) => entries(list, { kind: 'kin-verb', path: [{ link }] })),
]);

/** English verbs whose forms a stemmer cannot join, each followed by its past forms. */
export const IRREGULAR_VERBS: string[][] = `bear bore borne born, become became, beget begot begat begotten, bind bound,
  bite bit bitten, blow blew blown, break broke broken, bring brought, build built, catch caught,
  choose chose chosen, come came, cut cut, die died, draw drew drawn, drink drank drunk, drive drove driven,
  dwell dwelt, eat ate eaten, fall fell fallen, feed fed, fight fought, find found, flee fled, fly flew flown,
  foretell foretold, get got, give gave given, go went, grow grew grown, hang hung, hide hid hidden, hold held,
  keep kept, know knew known, lead led, leap leapt, leave left, lie lay, lose lost, make made, meet met,
  overthrow overthrew overthrown, put put, ride rode ridden, rise rose risen, run ran, say said, see saw seen,
  seek sought, send sent, set set, shoot shot, show shown, sing sang sung, slay slew slain, sleep slept,
  speak spoke, spin spun, spring sprang, steal stole stolen, strike struck, take took taken, teach taught,
  tear tore torn, tell told, think thought, throw threw thrown, wear wore worn, weave wove woven, wed wed, win won,
  write wrote written`
  .split(/,\s*/)
  .map((forms) => forms.split(' '));

/** Verbs with the words for their act that a stemmer cannot join to them. */
export const IRREGULAR_ACTS: string[][] = [
  ['bear', 'birth'],
  ['die', 'dying', 'death'],
  ['steal', 'theft'],
];

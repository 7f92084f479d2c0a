/** English verbs whose forms a stemmer cannot join, each with the noun for its act where that is irregular too. */
export const IRREGULAR_VERBS: string[][] = `bear bore borne born birth, become became, bind bound, bite bit bitten,
  blow blew blown, break broke broken, bring brought, build built, catch caught, choose chose chosen, die died dying death,
  draw drew drawn, drink drank drunk, drive drove driven, dwell dwelt, eat ate eaten, fall fell fallen, feed fed,
  fight fought, find found, flee fled, fly flew flown, give gave given, grow grew grown, hang hung, hide hid hidden,
  hold held, keep kept, lead led, leap leapt, lose lost, make made, overthrow overthrew overthrown, ride rode ridden,
  rise rose risen, see saw seen, send sent, shoot shot, sing sang sung, slay slew slain, sleep slept, spin spun,
  steal stole stolen theft, strike struck, take took taken, teach taught, tear tore torn, throw threw thrown,
  wear wore worn, weave wove woven, win won, write wrote written`
  .split(/,\s*/)
  .map((forms) => forms.split(' '));

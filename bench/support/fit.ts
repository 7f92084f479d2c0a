// Fits the weights of the reader's signs. An example is one question's guesses: { signs, key, isRight } each.

const STEPS = 400;
const STEP_SIZE = 0.1;
/** Pulls each weight towards zero, so that a sign that few questions show cannot get a large one. */
const SHRINKAGE = 0.3;

/** The chance of each guess. What is left of 1 is the chance that none is right. */
function chancesOf(rows, weights) {
  const odds = rows.map((row) => Math.exp(row.reduce((sum, sign, at) => sum + sign * weights[at], 0)));
  const total = odds.reduce((sum, each) => sum + each, 1);
  return odds.map((each) => each / total);
}

/** The weights under which the right guesses, or none where there is none, are likeliest. By gradient ascent (Adam). */
export function fitWeights(examples, names) {
  const tables = examples.map((guesses) => guesses.map(({ signs }) => names.map((name) => Number(signs[name]))));
  const [weights, drift, spread] = [0, 1, 2].map(() => new Float64Array(names.length));
  for (let step = 1; step <= STEPS; step++) {
    const slope = weights.map((weight, at) => (names[at] === 'base' ? 0 : -SHRINKAGE * weight));
    for (const [which, rows] of tables.entries()) {
      const chances = chancesOf(rows, weights);
      const right = chances.map((chance, at) => (examples[which][at].isRight ? chance : 0));
      const allRight = right.reduce((sum, each) => sum + each, 0) || 1;
      for (const [at, row] of rows.entries()) {
        const surprise = right[at] / allRight - chances[at];
        for (let sign = 0; sign < row.length; sign++) slope[sign] += surprise * row[sign];
      }
    }
    for (const [at, each] of slope.entries()) {
      drift[at] = 0.9 * drift[at] + 0.1 * each;
      spread[at] = 0.99 * spread[at] + 0.01 * each ** 2;
      weights[at] += (STEP_SIZE * drift[at]) / (Math.sqrt(spread[at] / (1 - 0.99 ** step)) + 1e-8);
    }
  }
  return Object.fromEntries(names.map((name, at) => [name, Math.round(weights[at] * 10) / 10 || 0]));
}

/** Each example's likeliest answer, by weights that were fitted without it. */
export function crossValidate(examples, names, folds = 4) {
  const fits = Array.from({ length: folds }, (_, fold) =>
    fitWeights(
      examples.filter((_, at) => at % folds !== fold),
      names,
    ),
  );
  return examples.map((guesses, at) => likeliest(guesses, fits[at % folds]));
}

export function likeliest(guesses, weights) {
  const rows = guesses.map(({ signs }) => Object.keys(weights).map((name) => Number(signs[name])));
  const chances = chancesOf(rows, Object.values(weights));
  const answers = guesses.map(({ key, isRight }, at) => ({
    isRight,
    own: chances[at],
    chance: chances.reduce((sum, each, other) => sum + (guesses[other].key === key ? each : 0), 0),
  }));
  return answers.sort((a, b) => b.chance - a.chance || b.own - a.own)[0] ?? { isRight: false, chance: 0 };
}

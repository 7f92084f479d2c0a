// Fits the weights of the reader's signs. An example is one question's options: { signs, key, isRight } each.

const STEPS = 200;
const STEP_SIZE = 0.2;
/** Pulls each weight towards zero, so that a sign that few questions show cannot get a large one. */
const SHRINKAGE = 0.3;

const rowsOf = (options, names) => options.map(({ signs }) => Float64Array.from(names, (name) => Number(signs[name])));

/** The chance of each option. What is left of 1 is the chance that none is right. */
function chancesOf(rows, weights) {
  const odds = new Float64Array(rows.length);
  let total = 1;
  for (let at = 0; at < rows.length; at++) {
    let logit = 0;
    for (let sign = 0; sign < weights.length; sign++) logit += rows[at][sign] * weights[sign];
    odds[at] = Math.exp(logit);
    total += odds[at];
  }
  for (let at = 0; at < rows.length; at++) odds[at] /= total;
  return odds;
}

/** The weights under which the right options, or none where there is none, are likeliest. By gradient ascent (Adam). */
export function fitWeights(examples, names) {
  const tables = examples.map((options) => rowsOf(options, names));
  const rights = examples.map((options) => Uint8Array.from(options, ({ isRight }) => isRight));
  const [weights, drift, spread] = [0, 1, 2].map(() => new Float64Array(names.length));
  for (let step = 1; step <= STEPS; step++) {
    const slope = weights.map((weight, at) => (names[at] === 'base' ? 0 : -SHRINKAGE * weight));
    for (const [which, rows] of tables.entries()) {
      const [chances, right] = [chancesOf(rows, weights), rights[which]];
      let allRight = 0;
      for (let at = 0; at < rows.length; at++) allRight += right[at] * chances[at];
      for (let at = 0; at < rows.length; at++) {
        const surprise = (right[at] ? chances[at] / allRight : 0) - chances[at];
        for (let sign = 0; sign < names.length; sign++) slope[sign] += surprise * rows[at][sign];
      }
    }
    for (const [at, each] of slope.entries()) {
      drift[at] = 0.9 * drift[at] + 0.1 * each;
      spread[at] = 0.9 * spread[at] + 0.1 * each ** 2;
      const size = STEP_SIZE * (1 - step / STEPS);
      weights[at] += (size * drift[at]) / (Math.sqrt(spread[at] / (1 - 0.9 ** step)) + 1e-8);
    }
  }
  return Object.fromEntries(names.map((name, at) => [name, Math.round(weights[at] * 10) / 10 || 0]));
}

/** Each example's likeliest option, by weights that were fitted without it. */
export function crossValidate(examples, names, folds = 4) {
  const fits = Array.from({ length: folds }, (_, fold) =>
    fitWeights(
      examples.filter((_, at) => at % folds !== fold),
      names,
    ),
  );
  return examples.map((options, at) => likeliest(options, fits[at % folds]));
}

/** Options with one key add up. `loss` is how surprised the weights are by the truth. */
export function likeliest(options, weights) {
  const chances = chancesOf(rowsOf(options, Object.keys(weights)), Object.values(weights));
  const sumOf = (isCounted) => options.reduce((sum, option, at) => sum + (isCounted(option) ? chances[at] : 0), 0);
  const [best] = options
    .map((option, at) => ({ ...option, own: chances[at], chance: sumOf(({ key }) => key === option.key) }))
    .sort((a, b) => b.chance - a.chance || b.own - a.own);
  return { ...best, loss: -Math.log(sumOf(({ isRight }) => isRight) || 1 - sumOf(() => true)) };
}

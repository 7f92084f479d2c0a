/** A third of the time that Discord allows. */
const SLOWEST_ACK_MS = 1000;
const MOST_COST = 1.25;

export function countingCalls(reader) {
  const counted =
    (method) =>
    (...args) => {
      counting.calls++;
      return reader[method](...args);
    };
  const counting = { calls: 0, rank: counted('rank'), spot: counted('spot'), close: () => reader.close() };
  return counting;
}

/** Each question must be answered, and without a call of the reader. */
export async function neverWaitsVerdict(questions, researcher, reader) {
  const faulty = [];
  for (const question of questions) {
    const before = reader.calls;
    const { confidence } = await researcher.answerQuestion(question);
    if (reader.calls > before || confidence === 'none') faulty.push(question);
  }
  return {
    work: 'kin, list and member questions answered without the reader',
    ours: [`${questions.length - faulty.length} of ${questions.length}`, ...faulty].join('; not '),
    target: 'all',
    met: faulty.length === 0,
  };
}

export function costVerdict({ questions, oursMs, baselineMs }) {
  const ratio = oursMs / baselineMs;
  return {
    work: `processor time of a whole question that needs the reader, mean of ${questions}`,
    baseline: 'the baseline for reading',
    ours: `${Math.round(oursMs / questions)} ms`,
    base: `${Math.round(baselineMs / questions)} ms`,
    ratio,
    target: `at most ${MOST_COST}×`,
    met: ratio <= MOST_COST,
  };
}

export function queueVerdict(outcomes, lostLocks) {
  const slowest = Math.max(...outcomes.map(({ ackMs }) => ackMs ?? Infinity));
  const answered = outcomes.filter(({ isAnswered }) => isAnswered).length;
  return {
    work: `${outcomes.length} questions queued for the reader`,
    ours: `${answered} answered, slowest acknowledgement ${Math.round(slowest)} ms, ${lostLocks} locks lost`,
    target: `all answered, each acknowledged within ${SLOWEST_ACK_MS} ms, no lock lost`,
    met: answered === outcomes.length && slowest <= SLOWEST_ACK_MS && lostLocks === 0,
  };
}

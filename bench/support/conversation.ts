import { toExchange } from '../../src/research/answer.js';

/** Asks a row's question, or its turns in order. `text` is the last reply whole, and `before` the one before it. */
export async function converse(researcher, { question, turns = [question] }) {
  const history = [];
  let answer;
  for (const turn of turns) {
    answer = await researcher.answerQuestion(turn, { history: [...history] });
    history.push(toExchange(turn, answer));
  }
  const text = [answer.text, answer.more].filter(Boolean).join('\n\n');
  return { question: turns.join(' → '), text, confidence: answer.confidence, before: history.at(-2)?.answer };
}

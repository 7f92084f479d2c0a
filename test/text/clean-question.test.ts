import { expect, it } from 'vitest';
import { cleanQuestion } from '../../src/text/clean-question.js';

it.each([
  ['Who are the parents of https://en.wikipedia.org/wiki/Thor?', 'Who are the parents of Thor?'],
  ['<https://en.m.wikipedia.org/wiki/Mars_(mythology)#Birth>', 'Mars (mythology)'],
  ['who is en.wikipedia.org/wiki/Tl%C4%81loc', 'who is Tlāloc'],
  ['https://en.wikipedia.org/w/index.php?title=Odin&oldid=5', 'Odin'],
  ['https://en.wikipedia.org/wiki/Bad%E0%A4%A', expect.stringMatching(/^Bad/)],
  ['Who is Anubis? saw him here https://example.org/watch?v=abc', 'Who is Anubis? saw him here'],
  ['https://wikipedia.org.example.org/wiki/Thor', ''],
  ['who is [Ra](https://example.org/a_(b))?', 'who is Ra?'],
  ['<@123456789012345678>, Norse goddesses <:wave:123456789012345679> <#1> <t:1700000000:R>', 'Norse goddesses'],
  ['Greek ~~gods~~ goddesses of **war**', 'Greek goddesses of war'],
  ['who is \u202eIsis\n?', 'who is Isis ?'],
  ['Is Zeus (the "sky god") the father of Ares?', 'Is Zeus (the "sky god") the father of Ares?'],
  ['is 2 * 3 * 4 a snake_case_name </text>', 'is 2 * 3 * 4 a snake_case_name </text>'],
])('%s', (typed, text) => {
  expect(cleanQuestion(typed)).toEqual({ text, shown: text, hasSpoiler: false });
});

it('answers a spoiler without showing it', () => {
  expect(cleanQuestion('who kills ||https://en.wikipedia.org/wiki/Baldr||?')).toEqual({
    text: 'who kills Baldr?',
    shown: 'who kills [spoiler]?',
    hasSpoiler: true,
  });
});

import type { ModelTurn, ToolCall, ToolDeclaration } from '../../agent/model.js';
import { type FoundJson, findJson, isRecord, parseLooseJson } from '../../text/find-json.js';
import { newCallId } from './call-id.js';

export type Said = Pick<ModelTurn, 'text' | 'calls' | 'problem'>;

interface WrittenCall {
  call: ToolCall;
  /** Where it starts in the text. */
  start: number;
}

const MARK = /<tool_call>|\[TOOL_CALLS\]/;
const DRESSING = /<\/?tool_call>|\[TOOL_CALLS\]|```\w*|(?:^|\n)\s*\d\.\s*$/g;
/** What stands before the arguments in `name {…}`, `name({…})`, `**name**: {…}` and `<function=name>{…}`. */
const NAME_BEFORE = /(?:<function=|[`*]*(?:\w+\.)?)\b(\w+)(?:[`*>]*|\[ARGS\])\s*[:(]?\s*(?:```\w*\s*)?$/;
/** Qwen's coder models write `<function=name><parameter=key>value</parameter></function>`, and may leave out the closing tags. */
const TAGGED_CALL = /<function=([\w.-]+)>(?!\s*\{)(.*?)(?=<\/function>|<\/tool_call>|<function=|$)/gs;
const TAGGED_ARGUMENT = /<parameter=([\w-]+)>(.*?)(?=<\/parameter>|<parameter=|$)/gs;
const LONGEST_NAMING = 100;
const UNREADABLE = 'Your tool call could not be read. Make it again, with its arguments as one JSON object.';

/** Calls that a model wrote into its text, as it was trained to or as the prompt's examples have them. */
export function readWrittenCalls(text: string, tools: ToolDeclaration[]): Said | undefined {
  const isMarked = MARK.test(text);
  const tagged = taggedCalls(text);
  const written = tagged.length > 0 ? tagged : findJson(text).flatMap((json) => callsAt(text, json, tools));
  if (written.some(({ call }) => isMarked || tools.some(({ name }) => name === call.name))) {
    const lead = text.slice(0, written[0]?.start).replace(DRESSING, '');
    return { text: lead.trim(), calls: written.map(({ call }) => call) };
  }
  const opensCall = tools.some(({ name }) => new RegExp(`^\\W*${name}\\W{0,3}(?:\\{|\\(\\w+\\s*[=:])`, 'm').test(text));
  const isBroken = isMarked || opensCall || /^(?:```\w*\s*)?\[?\{\s*"/.test(text.trim());
  return isBroken ? { text, calls: [], problem: UNREADABLE } : undefined;
}

function taggedCalls(text: string): WrittenCall[] {
  return [...text.matchAll(TAGGED_CALL)].map(({ 1: name = '', 2: body = '', index }) => {
    const args = [...body.matchAll(TAGGED_ARGUMENT)].map(([, key, written = '']) => {
      const value = written.trim();
      // Only a list or an object is JSON here: "12" may well be meant as text.
      return [key, (/^[[{]/.test(value) && parseLooseJson(value)) || value];
    });
    return { call: { id: newCallId(), name, args: Object.fromEntries(args) }, start: index };
  });
}

function callsAt(text: string, json: FoundJson, tools: ToolDeclaration[]): WrittenCall[] {
  const { value, start } = json;
  const whole = [value].flat().flatMap((item) => toCall(item) ?? []);
  if (whole.length > 0 || !isRecord(value)) return whole.map((call) => ({ call, start }));

  const [naming = '', named] = NAME_BEFORE.exec(text.slice(Math.max(0, start - LONGEST_NAMING), start)) ?? [];
  const tool = tools.find(({ name }) => name === named);
  if (tool) return [{ call: { id: newCallId(), name: tool.name, args: value }, start: start - naming.length }];
  return [];
}

/** Reads an object that holds both a tool's name and its arguments. */
export function toCall(value: unknown): ToolCall | undefined {
  if (!isRecord(value)) return undefined;
  const name = value.name ?? value.action ?? value.tool;
  const given = value.arguments ?? value.parameters ?? value.action_input ?? value.args;
  const args = typeof given === 'string' ? parseLooseJson(given) : given;
  return typeof name === 'string' && isRecord(args) ? { id: newCallId(), name, args } : undefined;
}

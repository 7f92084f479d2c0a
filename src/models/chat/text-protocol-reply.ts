import type { ToolCall, ToolDeclaration } from '../../agent/model.js';
import { findJson, isRecord, maskJson } from '../../text/find-json.js';
import { newCallId } from './call-id.js';
import { splitThinking } from './thinking.js';
import { readWrittenCalls, type Said, toCall } from './written-calls.js';

export interface ParsedReply extends Said {
  thoughts: string[];
}

interface Section {
  label: 'prose' | 'thought' | 'action' | 'actioninput' | 'observation' | 'finalanswer';
  body: string;
  /** Where its body starts in the reply. */
  start: number;
}

/** A label opens a line, perhaps in bold, numbered or as a list item. Models also run "Action Input" on. */
const LABEL =
  /(?:^[ \t>#*_`-]{0,8}(thought|action[ _]?input|action|observation|final[ _]?answer)|[ \t](action[ _]input))(?: ?\d{1,2})?[*_]{0,2} ?:(?:\*\*|__)?/gim;

const NO_LABELS = 'Write either "Action:" and "Action Input:" lines to use a tool, or "Final Answer:" and your answer.';
const BAD_INPUT =
  'Your action could not be read. Write "Action:" with a tool name, then "Action Input:" with one JSON object.';

/** Reads a Thought/Action/Observation reply. Whatever follows an Observation is invented, and is dropped. */
export function readTextReply(content: string, tools: ToolDeclaration[]): ParsedReply {
  const { thoughts, rest } = splitThinking(content);
  const all = toSections(rest);
  const end = all.findIndex(({ label }) => label === 'observation' || label === 'finalanswer');
  const sections = end < 0 ? all : all.slice(0, end);
  const thought = bodiesOf(sections, 'thought') || bodiesOf(sections, 'prose');
  const unusable = (problem: string): ParsedReply => ({ thoughts, text: rest.slice(0, 500), calls: [], problem });

  const actions = sections.flatMap((section, at) => (isAction(section) ? [readAction(section, sections[at + 1])] : []));
  if (actions.length > 0) {
    const calls = actions.filter((call) => call !== undefined);
    return calls.some(({ args }) => isRecord(args)) ? { thoughts, text: thought, calls } : unusable(BAD_INPUT);
  }
  const closing = all[end];
  if (closing?.label === 'finalanswer') {
    const text = withoutStrayFence(rest.slice(closing.start));
    const said = readWrittenCalls(text, tools) ?? { text, calls: [] };
    return { thoughts: [...thoughts, bodiesOf(sections, 'thought')].filter(Boolean), ...said };
  }
  const written = readWrittenCalls(sections.map(({ body }) => body).join('\n'), tools);
  if (written) return { thoughts, ...written };
  return all.length === 1 ? { thoughts, text: rest, calls: [] } : unusable(NO_LABELS);
}

function toSections(text: string): Section[] {
  const labels = [...maskJson(text).matchAll(LABEL)];
  const labelled = labels.map((match, at) => {
    const label = (match[1] ?? match[2] ?? '').toLowerCase().replace(/[ _]/, '') as Section['label'];
    const start = match.index + match[0].length;
    return { label, start, body: text.slice(start, labels[at + 1]?.index).trim() };
  });
  return [{ label: 'prose', start: 0, body: text.slice(0, labels[0]?.index).trim() }, ...labelled];
}

function bodiesOf(sections: Section[], label: Section['label']): string {
  const bodies = sections.filter((section) => section.label === label).map(({ body }) => body);
  return bodies
    .join('\n')
    .replace(/```\w*/g, '')
    .trim();
}

function isAction({ label, body }: Section): boolean {
  return label === 'action' && !/^(?:none|n\/a)\b/i.test(body);
}

function readAction(action: Section, next: Section | undefined): ToolCall | undefined {
  const name = /^[\s`*"'[]*([\w.-]*\w)/.exec(action.body.replace(/```\w*\n/, ''))?.[1];
  const input = next?.label === 'actioninput' ? next.body : action.body;
  // Only an object that opens at the first brace: one inside a broken object is not the arguments.
  const args = findJson(input).find(({ start }) => start === input.indexOf('{'))?.value;
  if (!name) return toCall(args);
  if (isRecord(args)) return { id: newCallId(), name, args };
  const hasNoInput =
    next?.label === 'actioninput' ? /^(?:none|null)?$/i.test(withoutStrayFence(input)) : !input.includes('{');
  // Arguments that cannot be read stay text, and the loop sends just this call back.
  return { id: newCallId(), name, args: hasNoInput ? {} : input };
}

/** Drops the close of a fence that was opened before the text began. */
function withoutStrayFence(text: string): string {
  const isUnpaired = text.split('```').length % 2 === 0;
  return (isUnpaired ? text.slice(0, text.lastIndexOf('```')) : text).trim();
}

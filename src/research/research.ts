import type { AgentEvent } from '../agent/events.js';
import type { ChatModel, Message, Usage } from '../agent/model.js';
import { withReplay } from '../agent/replay.js';
import { runAgent } from '../agent/run-agent.js';
import { addUsage, NO_USAGE } from '../agent/usage.js';
import type { Exchange } from '../lore/exchange.js';
import { withFallback } from '../models/chat/fallback.js';
import { RULES } from '../models/chat/model-identity.js';
import { StoreUnavailableError } from '../store/errors.js';
import { shortened } from '../text/phrasing.js';
import type { Step } from './answer.js';
import type { AnswerParts } from './answer-question.js';
import { groundAnswer } from './grounding/ground-answer.js';
import { withoutInventedQuotes } from './grounding/vet-draft.js';
import type { Draft, Interpretation } from './planner.js';
import { RESEARCH_PROMPT } from './prompts/research.js';
import type { AskOptions } from './researcher.js';
import { FINISH, finish } from './tools/finish.js';
import { toolbox } from './tools/toolbox.js';
import type { Conclusion, Workspace } from './workspace.js';

export interface Findings {
  /** What a model wrote, where that can stand. */
  byModel?: Conclusion & { model: string; notes: string[] };
  /** What the rules wrote in its place. */
  byRules?: Draft;
  /** Why a model was passed over. */
  notices: string[];
  usage: Usage;
}

type Finish = Extract<AgentEvent, { type: 'finish' }>;

/** A free key may have twenty requests a day, so one question must not take many. */
const LIMITS = { maxSteps: 6, timeLimitMs: 180_000 };
const RULE_STEPS = 12;
const TURNS_REMEMBERED = 4;
const LONGEST_REMEMBERED_ANSWER = 800;

/** Runs the agent. However the models fare, it ends with something that the sources back. */
export async function research(
  parts: AnswerParts,
  workspace: Workspace,
  interpretation: Interpretation,
  options: AskOptions & { onStep: (step: Step) => void },
): Promise<Findings> {
  const { models, health, cache, liveWiki } = parts;
  const { history = [], journal, onStep, signal = new AbortController().signal } = options;
  const notices: string[] = [];
  let usage = NO_USAGE;

  async function run(model: ChatModel, limits: Partial<typeof LIMITS>): Promise<Finish> {
    const events = runAgent({
      ...limits,
      model,
      system: RESEARCH_PROMPT,
      tools: [...toolbox(workspace, models.length > 0 ? { model, cache } : undefined, liveWiki), finish(workspace)],
      finishTool: FINISH,
      question: interpretation.question,
      history: history.slice(-TURNS_REMEMBERED).flatMap(toMessages),
      signal,
      isFatal: (error) => error instanceof StoreUnavailableError,
    });
    for await (const event of events) {
      if (event.type === 'finish') {
        signal.throwIfAborted();
        usage = addUsage(usage, event.usage);
        return event;
      }
      if (event.type === 'notice') notices.push(event.text);
      onStep({ type: event.type, text: event.text });
    }
    throw new Error('The agent ended without a finish event.');
  }

  const planner = interpretation.driver(workspace, signal, liveWiki);
  const findings = (by: Pick<Findings, 'byModel' | 'byRules'>): Findings => ({
    ...by,
    notices,
    usage: addUsage(usage, workspace.toolUsage),
  });
  let declined: Findings['byModel'];
  let fault: string | undefined;
  if (models.length > 0) {
    const chain = withFallback([...models, planner], health);
    const { text, model } = await run(journal ? withReplay(chain, journal) : chain, LIMITS);
    if (planner.draft) return findings({ byRules: planner.draft });

    const vetted = withoutInventedQuotes(model === RULES ? '' : text, workspace.sources, interpretation.question);
    const grounded = groundAnswer(vetted.text, workspace.sources);
    const byModel = { ...vetted, deities: workspace.conclusion?.deities, model };
    if (grounded.sources.length > 0) return findings({ byModel });
    // Words that cite nothing may be from memory. They stand only as a refusal, and only if the rules find nothing too.
    if (grounded.text && byModel.deities?.length === 0) declined = byModel;
    fault = grounded.text ? 'The model’s answer cited no source' : 'The model gave no answer';
    onStep({ type: 'notice', text: `${fault}, so I consult the sources by rule.` });
  }
  await run(planner, { maxSteps: RULE_STEPS });
  const byRules: Draft | undefined = planner.draft;
  if (declined && byRules?.isEmptyHanded) return findings({ byModel: declined });
  if (fault) notices.splice(0, notices.length, `${fault}, so the rule planner answered.`);
  return findings({ byRules });
}

function toMessages({ question, answer }: Exchange): Message[] {
  // Its citation numbers point at nothing in this run, and must not be copied.
  const text = shortened(answer.replace(/ ?\[\d+\]/g, ''), LONGEST_REMEMBERED_ANSWER);
  return [
    { role: 'user', text: question },
    { role: 'model', turn: { model: 'earlier', text, calls: [], usage: NO_USAGE } },
  ];
}

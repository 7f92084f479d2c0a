import type { PreparedCall } from '../agent/prepared.js';
import { UserError } from '../base/errors.js';
import { untilAborted } from '../base/until-aborted.js';
import type { LiveWiki } from '../lore/live-wiki.js';
import { StoreUnavailableError } from '../store/errors.js';
import type { Step } from './answer.js';
import { withoutLinks } from './grounding/citations.js';
import { findingOf, type Lookup, toTool } from './tools/lookup.js';
import type { Workspace } from './workspace.js';

/** The look-ups that are made for a question with no model. Each is a step in the thread, and evidence for a model. */
export class Gathering {
  /** Those that worked, in order, each as a model would have been told of it. */
  readonly made: PreparedCall[] = [];
  hasThought = false;

  constructor(
    readonly workspace: Workspace,
    readonly signal: AbortSignal,
    private readonly onStep: (step: Step) => void,
    readonly liveWiki?: LiveWiki,
  ) {}

  think(thought: string): void {
    this.hasThought = true;
    this.show('thought', thought);
  }

  async lookUp<Args, Finding>(lookup: Lookup<Args, Finding>, given: Args): Promise<Finding> {
    const { workspace, signal } = this;
    const tool = toTool(lookup, workspace);
    const args = tool.schema.parse(given);
    this.show('action', tool.describe?.(args) ?? '');
    try {
      const { text, display = text, isError } = await untilAborted(Promise.resolve(tool.run(args, signal)), signal);
      this.show('observation', display);
      if (!isError) this.made.push({ name: lookup.name, args, text });
    } catch (error) {
      if (error instanceof UserError && !(error instanceof StoreUnavailableError))
        this.show('observation', error.message);
      throw error;
    }
    return findingOf(lookup, given, workspace, signal);
  }

  async lookUpEach<Args, Finding>(lookup: Lookup<Args, Finding>, calls: Args[]): Promise<Finding[]> {
    const findings: Finding[] = [];
    for (const args of calls) findings.push(await this.lookUp(lookup, args));
    return findings;
  }

  private show(type: Step['type'], text: string): void {
    this.onStep({ type, text: withoutLinks(text).replace(/ +(?=[ .,]|$)/gm, '') });
  }
}

import type { PreparedCall } from '../agent/prepared.js';
import { UserError } from '../base/errors.js';
import { untilAborted } from '../base/until-aborted.js';
import type { LiveWiki } from '../lore/live-wiki.js';
import { StoreUnavailableError } from '../store/errors.js';
import type { Step } from './answer.js';
import { withoutLinks } from './grounding/citations.js';
import { findingOf, type Lookup, toTool } from './tools/lookup.js';
import type { Workspace } from './workspace.js';

/** One look-up, as a model is told of it. */
export interface MadeLookup extends PreparedCall {
  finding: unknown;
  /** The ids of the sources that it was the first to give. */
  sourceIds: string[];
}

/** The look-ups that are made for a question with no model. Each is a step in the thread, and evidence for a model. */
export class Gathering {
  /** Those that worked, in order. */
  readonly made: MadeLookup[] = [];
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
    const known = workspace.sources.ids().length;
    try {
      const { text, display = text, isError } = await untilAborted(Promise.resolve(tool.run(args, signal)), signal);
      this.show('observation', display);
      const sourceIds = workspace.sources.ids().slice(known);
      if (!isError)
        this.made.push({
          name: lookup.name,
          args: given,
          text,
          sourceIds,
          finding: await findingOf(lookup, given, workspace, signal),
        });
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

  findingsOf<Finding>({ name }: Pick<Lookup<never, Finding>, 'name' | 'report'>): Finding[] {
    return this.made.filter((one) => one.name === name).map(({ finding }) => finding as Finding);
  }

  private show(type: Step['type'], text: string): void {
    this.onStep({ type, text: withoutLinks(text).replace(/ +(?=[ .,]|$)/gm, '') });
  }
}

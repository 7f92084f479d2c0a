import type { ChatModel, ModelRequest, ModelTurn } from '../../agent/model.js';
import type { ModelError } from '../../models/chat/errors.js';
import type { ModelHealth } from '../../models/chat/model-health.js';
import { isUsable } from '../../models/chat/usable-turn.js';
import type { Conclusion } from '../checking/conclusion.js';

/** After this many lapses in a row, in one question or several, a model is offered no tools. */
const MOST_LAPSES = 2;
/** One that has handed in a sound answer is forgiven two more. */
const PROVEN = -2;
/** All that one question may spend on finding a model out. */
const MOST_CALLS = 3;

/**
 * Finds out, from its answers to real questions, whether a server's model can use tools. A lapse is a turn that cannot
 * be used, or an answer that should cite and does not.
 */
export class ToolTrial {
  private calls = 0;
  private hasJustLapsed = false;

  private constructor(
    private readonly model: ChatModel | undefined,
    private readonly health: ModelHealth,
    private lapses: number,
  ) {}

  static async start(models: ChatModel[], health: ModelHealth): Promise<ToolTrial> {
    const model = models.find(({ mayLackTools }) => mayLackTools);
    return new ToolTrial(model, health, model ? await health.lapsesOf(model) : 0);
  }

  /** The model, if it has been found out. */
  get toolless(): ChatModel | undefined {
    return this.lapses >= MOST_LAPSES ? this.model : undefined;
  }

  get hasCallsLeft(): boolean {
    return this.calls < MOST_CALLS;
  }

  /** Whether another turn with tools would be wasted. */
  get isOver(): boolean {
    return this.hasJustLapsed && (this.toolless !== undefined || (this.lapses > 0 && !this.hasCallsLeft));
  }

  seeTurn(turn: ModelTurn, request: ModelRequest): void {
    if (turn.model !== this.model?.name) return;
    this.calls += turn.usage.modelCalls;
    this.hasJustLapsed = false;
    if (!isUsable(turn, request)) this.lapse();
  }

  /** Gives the conclusion back, doubted if it is from a model that is not known to cite. */
  seeConclusion(conclusion: Conclusion): Conclusion {
    const { model, faults, borneOut, citedByModel, outcome } = conclusion;
    if (model !== this.model?.name) return conclusion;
    // Only a call of the finishing tool has an outcome.
    if (citedByModel > 0 && faults.length === 0 && outcome) this.lapses = PROVEN;
    else if (citedByModel === 0 && faults.length + borneOut > 0) this.lapse();
    return { ...conclusion, isDoubted: this.lapses >= 0 && citedByModel < borneOut };
  }

  /** Remembers what was found, for every worker. */
  async end(failure?: ModelError): Promise<void> {
    if (!this.model || this.calls === 0) return;
    if (failure?.fault === 'unusable') {
      this.calls += failure.usage.modelCalls;
      this.lapse();
    }
    await this.health.recordLapses(this.model, this.lapses);
  }

  private lapse(): void {
    this.lapses++;
    this.hasJustLapsed = true;
  }
}

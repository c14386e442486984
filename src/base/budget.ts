import type { Control } from "./control.ts";
import { TimeIsUp } from "./overtime.ts";

const STEPS_BETWEEN_CHECKPOINTS = 2e7;

/**
 * The effort allowed for one search, in steps of about one pass through an inner loop. Counting steps and not
 * seconds is what makes a search that gives up as repeatable as one that succeeds.
 */
export class Budget {
  readonly control: Control;
  private readonly stage: string;
  private readonly allowed: number;
  private spent = 0;
  private nextCheckpoint = 0;

  constructor(control: Control, stage: string, stepsAtNormalEffort: number) {
    this.control = control;
    this.stage = stage;
    this.allowed = control.effort === 0 ? 0 : stepsAtNormalEffort * control.effort;
  }

  get left(): number {
    return this.control.cutShort ? 0 : Math.max(0, this.allowed - this.spent);
  }

  spend(steps: number): void {
    this.spent += steps;
  }

  /** For long work that cannot wait for a checkpoint: abandons the `unlessTimeIsUp` around it at the time limit. */
  heedClock(): void {
    if (this.control.isPast("search")) throw new TimeIsUp();
  }

  /** Whether the search may go on. Now and then it also reports progress and heeds cancellation. */
  async lasts(): Promise<boolean> {
    if (this.left > 0 && this.spent >= this.nextCheckpoint) {
      this.nextCheckpoint = this.spent + STEPS_BETWEEN_CHECKPOINTS;
      await this.control.checkpoint({ stage: this.stage, spent: this.spent / this.allowed });
    }
    return this.left > 0;
  }
}

/** When a phase must end: by the clock, by work, or at whichever comes first. */
export interface Limit {
  /** As `Date.now()` counts. */
  until: number;
  steps: number;
}

/** How much of a limit has been used. */
export class Budget {
  private readonly start: number = Date.now();
  private spent: number = 0;
  private stop: { at: number; fraction: number } | null = null;

  /** Once `stopped`, the rest of the budget passes in `grace` milliseconds, so that work in hand can be wound up. */
  constructor(
    private readonly limit: Limit,
    private readonly stopped: () => boolean = () => false,
    private readonly grace: number = 0,
    private readonly onSpent?: (fraction: number, now: number) => void,
  ) {}

  /** Gives the share now used, which is 1 or more at the end. */
  spend(steps: number): number {
    const { limit, start } = this;
    const now = Date.now();
    this.spent += steps;
    const fraction = Math.max(
      this.spent / Math.max(1, limit.steps),
      now >= limit.until ? 1 : (now - start) / (limit.until - start),
    );
    this.onSpent?.(fraction, now);
    if (!this.stopped()) return fraction;
    this.stop ??= { at: now, fraction };
    const hurried = now >= this.stop.at + this.grace ? 1 : (now - this.stop.at) / this.grace;
    return Math.max(fraction, this.stop.fraction + hurried * (1 - this.stop.fraction));
  }
}

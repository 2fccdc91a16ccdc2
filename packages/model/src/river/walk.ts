// The one loop that carries a basin's state through a record.
import type { Breathe } from '../solving/breather.js';
import type { BasinResult, BasinStep } from './basin-step.js';
import type { BasinState } from './state.js';

/** A step of a record: its arithmetic, and each dam's own inflow in hm³. */
export interface Leg {
  step: BasinStep;
  inflows: readonly number[];
}

/** Decides a step, and carries it out. */
export interface StepOperator<Now extends Leg> {
  operate(now: Now, state: BasinState, into: BasinResult): void;
}

/** Is shown each step's result, which later steps overwrite. `k` counts the steps from 0. */
export type Recorder<Now> = (now: Now, result: BasinResult, k: number) => void;

export class Walk<Now extends Leg> {
  /** A result is the next step's state, so two take turns. */
  readonly #results: BasinResult[] = [];
  #count = 0;

  constructor(
    public state: BasinState,
    private readonly operator: StepOperator<Now>,
    private readonly record: Recorder<Now>,
  ) {}

  take(now: Now): void {
    const turn = this.#count % 2;
    if (this.#results.length === turn) this.#results.push(now.step.blankResult());
    const result = this.#results[turn];
    this.operator.operate(now, this.state, result);
    this.state = result;
    this.record(now, result, this.#count++);
  }

  /** Gives the state at the end. */
  through(steps: Iterable<Now>): BasinState {
    for (const now of steps) this.take(now);
    return this.state;
  }

  /** The same, with a breath before every so many steps. */
  async breathingThrough(steps: Iterable<Now>, breathe: Breathe, every = 1): Promise<BasinState> {
    for (const now of steps) {
      if (this.#count % every === 0) await breathe();
      this.take(now);
    }
    return this.state;
  }
}

/** Remembers last year's values, to tell how this year's differ. */
export class ValueHistory {
  readonly #discount: number;
  readonly #values: Float64Array;
  readonly #increments: Float64Array;

  constructor(length: number, discount: number) {
    this.#discount = discount;
    this.#values = new Float64Array(length);
    this.#increments = new Float64Array(length);
  }

  /** See `Iteration.changes`. `base` is what was taken off last year's values before this year began. */
  changes(values: Float64Array, base: number): Float64Array {
    const changes = new Float64Array(values.length);
    for (let i = 0; i < values.length; i++) {
      const increment = values[i] - (this.#values[i] - base);
      changes[i] = this.#discount === 1 ? increment - this.#increments[i] : increment;
      this.#increments[i] = increment;
    }
    this.#values.set(values);
    return changes;
  }
}

/** The same for the plans. */
export class PlanHistory {
  #plans?: Float64Array;

  changedPlans(plans: Float64Array): number {
    const before = this.#plans;
    this.#plans = plans.slice();
    return plans.reduce((count, plan, i) => (plan === before?.[i] ? count : count + 1), 0);
  }
}

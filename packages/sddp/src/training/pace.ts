import { atMostEvery, type Breathe } from '@tailrace/model/internal/solving';

export const USUAL_ITERATIONS = 10;
const REPORT_MS = 200;

/** How far a solve has got. What follows its last iteration counts as one more. */
export class Pace {
  #done = 0;
  #expected = USUAL_ITERATIONS;
  readonly #report: (share: number) => void;

  constructor(
    readonly breathe: Breathe,
    onWork?: (fraction: number, iteration: number) => void,
  ) {
    this.#report = atMostEvery(REPORT_MS, (share) =>
      onWork?.((this.#done + share) / (this.#expected + 1), Math.min(this.#done + 1, this.#expected)),
    );
  }

  /** So many iterations are `done`, of so many in all. */
  reach(done: number, expected: number): void {
    [this.#done, this.#expected] = [done, expected];
  }

  /** To be awaited before each of some steps, which take an iteration `from` one share of its work `to` another. */
  over(steps: number, from: number, to: number): Breathe {
    let step = 0;
    return () => {
      this.#report(from + ((to - from) * step++) / steps);
      return this.breathe();
    };
  }
}

// A search for the numbers that score best, where the score is rough and dear to work out. It knows nothing of rivers.
//
// The numbers come in groups. A visit to a group tries each of its numbers up and down, by a step that grows with
// success and shrinks with failure; then the way that the group has just moved; then a few leaps at random. Groups
// are visited by what they last gained for their cost, until a budget is spent.

export interface Landscape {
  /** By group: how many numbers it has, and what one trial of them costs. All numbers start at 0, and are of size 1. */
  groups: { size: number; cost: number }[];
  score: number;
  /** The score with other numbers for one group. */
  attempt(group: number, numbers: number[]): number;
  /** Makes the last attempt the state from which the next ones start. */
  keep(): void;
}

export interface SearchTerms {
  /** In the units of the groups' costs. */
  budget: number;
  random(): number;
  /** Awaited after each trial, with the share of the budget that is spent. */
  pause(fraction: number): Promise<void>;
}

const STEP = { first: 0.2, least: 0.002, growth: 1.4, shrinkage: 0.6 };
const RETURN = { chance: 0.25, within: 0.05 };
/** The share of a group's promise that its last visit makes. */
const RECENCY = 0.5;

class Group {
  numbers: number[];
  /** What a visit is expected to gain for each unit of cost. */
  promise = Infinity;
  visits = 0;
  readonly #steps: number[];

  constructor(size: number) {
    this.numbers = new Array(size).fill(0);
    this.#steps = new Array(size).fill(STEP.first);
  }

  /** Yields numbers to try, and is told whether they have become the group's. */
  *visit(random: () => number): Generator<{ numbers: number[]; orTies?: boolean }, void, boolean> {
    const before = this.numbers;
    for (const [k, step] of this.#steps.entries()) {
      const sign = random() < 0.5 ? 1 : -1;
      const isBetter =
        (yield { numbers: this.numbers.with(k, this.numbers[k] + sign * step) }) ||
        (yield { numbers: this.numbers.with(k, this.numbers[k] - sign * step) });
      const next = step * (isBetter ? STEP.growth : STEP.shrinkage);
      // A step that has dwindled starts afresh, which is the way out of a hollow.
      this.#steps[k] = next < STEP.least ? 1.5 * STEP.first * random() : next;
    }
    // A number that the score does not feel goes back towards its start, or it would wander to any value.
    for (const k of this.#steps.keys()) {
      const nearer = Math.abs(this.numbers[k]) < RETURN.within ? 0 : this.numbers[k] / 2;
      if (this.numbers[k] !== 0 && random() < RETURN.chance)
        yield { numbers: this.numbers.with(k, nearer), orTies: true };
    }
    if (this.numbers !== before) yield { numbers: this.numbers.map((value, k) => 2 * value - before[k]) };
    for (let leap = 0; leap < this.numbers.length / 2; leap++) {
      const reach = STEP.first * random() ** 2;
      yield { numbers: this.numbers.map((value) => (random() < 0.4 ? value + reach * (2 * random() - 1) : value)) };
    }
  }
}

/** Gives the best numbers that were found, by group, and their score. */
export async function search(
  landscape: Landscape,
  { budget, random, pause }: SearchTerms,
): Promise<{ numbers: number[][]; score: number }> {
  const groups = landscape.groups.map(({ size }) => new Group(size));
  const open = [...groups.keys()].filter((g) => landscape.groups[g].size > 0);
  let best = landscape.score;
  for (let spent = 0, turn = 0; spent < budget && open.length > 0; turn++) {
    // Every other visit goes round in turn, as what one group does can open a way for another.
    const g =
      turn % 2 === 0
        ? open[(turn / 2) % open.length]
        : open.reduce((a, b) => (groups[b].promise > groups[a].promise ? b : a));
    const [group, scoreBefore, spentBefore] = [groups[g], best, spent];
    const visit = group.visit(random);
    for (let next = visit.next(); !next.done && spent < budget; ) {
      const { numbers, orTies } = next.value;
      const score = landscape.attempt(g, numbers);
      spent += landscape.groups[g].cost;
      const isKept = score > best || (orTies === true && score === best);
      if (isKept) {
        landscape.keep();
        [best, group.numbers] = [score, numbers];
      }
      await pause(spent / budget);
      next = visit.next(isKept);
    }
    const gained = (best - scoreBefore) / (spent - spentBefore);
    group.promise = group.visits++ === 0 ? gained : RECENCY * gained + (1 - RECENCY) * group.promise;
  }
  return { numbers: groups.map(({ numbers }) => numbers), score: best };
}

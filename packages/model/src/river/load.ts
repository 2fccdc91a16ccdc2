// A load in one step: who meets it in each block of hours, and at what cost.
//
// Within a block, energy is counted as a rate: what the block's power would make in the whole step.
import { mean, sum } from '../numerics/statistics.js';
import { daysInMonth } from '../quantities/calendar.js';
import { amountOver, type MonthPart, wholeMonth } from '../quantities/span.js';
import type { Load, RecordedBasin } from './basin.js';
import { beyondRounding } from './replay.js';

/** What a plant made that can wait for the peak, and the most that it could have been, in GWh. */
export interface Flexible {
  flexible: number;
  mostFlexible: number;
}

/** What a step's water did. */
interface Operated {
  energy: number;
  unwanted: number;
  dams: readonly Flexible[];
  marginalCosts?: readonly number[];
}

/** So many GWh beyond the minimums, and the cost of each. `plant` is a position among the thermal plants, or -1 for what nobody makes. */
interface Tier {
  plant: number;
  capacity: number;
  cost: number;
}

/** One block of a step, in its own GWh. */
export interface BlockDispatch {
  target: number;
  /** By plant. */
  thermal: number[];
  unserved: number;
  surplus: number;
  marginalCost: number;
}

export class LoadStep {
  /** GWh. */
  readonly target: number;
  /** `open` is the rate that the plants' minimums leave of a block's load. With no blocks there is one. */
  readonly blocks: { share: number; factor: number; open: number }[];
  /** The cheapest first. The last has no end. */
  readonly tiers: Tier[];
  /** By plant. */
  readonly costs: number[];
  readonly #minimums: number[];
  /** Of the minimums, with what they leave over at a negative price. */
  readonly #fixedCost: number;
  /** By block: what the water leaves open. */
  readonly #left: number[];

  /** @param price of a surplus */
  constructor(
    { target, penalty, thermal, blocks }: Load,
    part: MonthPart,
    private readonly price: number,
  ) {
    this.target = amountOver(target, [part]);
    this.costs = thermal.map(({ cost }) => cost[part.month]);
    this.#minimums = thermal.map(({ minimum }) => (minimum ? amountOver(minimum, [part]) : 0));
    this.blocks = (blocks ?? [{ share: 1, factors: undefined }]).map(({ share, factors }) => {
      const factor = factors?.[part.month] ?? 1;
      return { share, factor, open: factor * this.target - sum(this.#minimums) };
    });
    const plants = thermal.map(({ capacity }, plant) => ({
      plant,
      capacity: Math.max(0, amountOver(capacity, [part]) - this.#minimums[plant]),
      cost: this.costs[plant],
    }));
    this.tiers = [
      ...plants.sort((a, b) => a.cost - b.cost),
      { plant: -1, capacity: Infinity, cost: penalty[part.month] },
    ];
    this.#fixedCost =
      sum(this.#minimums.map((made, plant) => made * this.costs[plant])) +
      Math.min(0, price) * sum(this.blocks.map(({ share, open }) => share * Math.min(0, open)));
    this.#left = this.blocks.map(({ open }) => open);
  }

  /** What the load takes from the worth of all the `energy` at its price, which only a surplus earns, and never below 0. */
  missingCost(energy: number, plants: readonly Flexible[]): number {
    const left = this.#shave(energy, plants);
    const earned = Math.max(0, this.price);
    let total = this.#fixedCost + earned * energy;
    for (let b = 0; b < left.length; b++) {
      let cost = earned * Math.min(0, left[b]);
      for (let k = 0, short = left[b]; short > 0; short -= this.tiers[k++].capacity)
        cost += this.tiers[k].cost * Math.min(short, this.tiers[k].capacity);
      total += this.blocks[b].share * cost;
    }
    return total;
  }

  /** Where the operator gave no marginal costs, each is that of the dearest source in use. */
  dispatch({ energy, unwanted, dams, marginalCosts: duals }: Operated): BlockDispatch[] {
    return this.#shave(energy + unwanted, dams).map((left, b) => {
      const { share, factor, open } = this.blocks[b];
      const thermal = this.#minimums.map((made) => share * made);
      let [short, unserved, dearest] = [Math.max(0, left), 0, Math.max(0, this.price)];
      for (const { plant, capacity, cost } of this.tiers) {
        const made = Math.min(short, capacity);
        short -= made;
        if (beyondRounding(made, this.target)) dearest = cost;
        if (plant < 0) unserved = share * made;
        else thermal[plant] += share * made;
      }
      const surplus = share * Math.max(0, -(this.price < 0 ? open : left));
      const marginalCost = open < 0 ? this.price : (duals?.[b] ?? dearest);
      return { target: share * factor * this.target, thermal, unserved, surplus, marginalCost };
    });
  }

  /** The water's GWh that would earn less than nothing, and so are not made. */
  unwanted(energy: number, plants: readonly Flexible[]): number {
    if (this.price >= 0) return 0;
    const left = this.#shave(energy, plants);
    return sum(this.blocks.map(({ share, open }, b) => share * Math.max(0, Math.min(0, open) - left[b])));
  }

  /** Of one more GWh that is spread over the blocks as the load is. */
  meanOverBlocks(costs: readonly number[]): number {
    return sum(this.blocks.map(({ share, factor }, b) => share * factor * costs[b]));
  }

  /** Each plant in turn shaves the highest load that is left. Their order does not matter. */
  #shave(energy: number, plants: readonly Flexible[]): number[] {
    const left = this.#left;
    const count = left.length > 1 ? plants.length : 0;
    let steady = energy;
    for (let p = 0; p < count; p++) steady -= plants[p].flexible;
    for (let b = 0; b < left.length; b++) left[b] = this.blocks[b].open - steady;
    for (let p = 0; p < count; p++) {
      const { flexible, mostFlexible } = plants[p];
      if (!(flexible > 0)) continue;
      const most = Math.max(flexible, mostFlexible);
      const level = this.#levelFor(flexible, most);
      for (let b = 0; b < left.length; b++) left[b] -= Math.max(0, Math.min(most, left[b] - level));
    }
    return left;
  }

  /** The level down to which an `energy` shaves the blocks, with no more than `most` in any. What it takes is straight between knots. */
  #levelFor(energy: number, most: number): number {
    const left = this.#left;
    let [low, lowTakes, high, highTakes] = [-Infinity, most, Infinity, 0];
    for (let knot = 0; knot < 2 * left.length; knot++) {
      const level = left[knot >> 1] - (knot & 1) * most;
      let takes = 0;
      for (let b = 0; b < left.length; b++)
        takes += this.blocks[b].share * Math.max(0, Math.min(most, left[b] - level));
      if (takes >= energy && level > low) [low, lowTakes] = [level, takes];
      if (takes < energy && level < high) [high, highTakes] = [level, takes];
    }
    return low === -Infinity ? high : low + ((high - low) * (lowTakes - energy)) / (lowTakes - highTakes);
  }
}

/**
 * What a GWh that is left in store will save: the marginal cost at which each year's natural energy would meet the load,
 * as a mean over the years. A plant that no year needs does not change it.
 * @param yields by dam, the GWh that 1 hm³ makes on its way down
 */
export function savingOfStored({ dams, inflows, price }: RecordedBasin, load: Load, yields: number[]): number {
  const length = Math.min(12, inflows.months);
  const years = Array.from({ length: Math.floor(inflows.months / length) }, (_, year) => {
    const months = Array.from({ length }, (_, n) => length * year + n);
    let energy = sum(months.flatMap((k) => dams.map(({ id }, i) => yields[i] * inflows.series[id][k])));
    const displaced = months.flatMap((k) => {
      const month = inflows.start + k;
      const { blocks, tiers } = new LoadStep(load, wholeMonth(month % 12, daysInMonth(month)), 0);
      return blocks.flatMap(({ share, open }) => {
        let left = Math.max(0, open);
        return tiers.map(({ capacity, cost }) => {
          const made = Math.min(left, capacity);
          left -= made;
          return { size: share * made, cost };
        });
      });
    });
    for (const { size, cost } of displaced.sort((a, b) => b.cost - a.cost)) {
      energy -= size;
      if (size > 0 && energy < 0) return cost;
    }
    return mean(price.map((one) => Math.max(0, one)));
  });
  return mean(years);
}

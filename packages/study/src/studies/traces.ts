// What an outlook keeps of each stretch of the record, and what it says of them all.
import { type ReplaySeries, reservoirsOf, type System } from '@tailrace/model';
import { quantile, sum } from '@tailrace/model/internal/numerics';
import { beyondRounding, hasPlant, sellsEnergy } from '@tailrace/model/internal/river';
import type * as z from 'zod';
import type { outlookSchema, quantilesSchema } from '../state/results.js';
import { byId } from '../state/storages.js';

export function quantilesOf(values: number[]): z.output<typeof quantilesSchema> {
  const sorted = values.toSorted((a, b) => a - b);
  const [p5, p25, p50, p75, p95] = [0.05, 0.25, 0.5, 0.75, 0.95].map((share) => quantile(sorted, share));
  return { p5, p25, p50, p75, p95 };
}

/** One month ahead, over all traces. Of what has only a chance, it keeps only a count. */
export class MonthAhead {
  /** By trace, and for the storages then by reservoir. */
  readonly #storages: number[][] = [];
  readonly #energies: number[] = [];
  readonly #shortages: number[] = [];
  readonly #revenues: number[] = [];
  /** Of the load, if there is one. */
  readonly costs: number[] = [];
  /** The traces in which each thing happened. */
  readonly #counts = { spill: [0], bypass: [0], shortage: [0], shortfall: [0], unserved: [0] };

  constructor(
    private readonly system: System,
    private readonly ahead: number,
  ) {}

  add({ steps, dams, demands = [], canals = [], firmPower, load }: ReplaySeries): void {
    // A month may be many steps.
    const month = steps[0].month + this.ahead;
    const own: number[] = [];
    for (let k = steps.findIndex((step) => step.month === month); steps[k]?.month === month; k++) own.push(k);
    const total = (series: number[]): number => sum(own.map((k) => series[k]));
    const count = (counts: number[], volumes: number[]): void =>
      volumes.forEach((volume, k) => {
        counts[k] = (counts[k] ?? 0) + Number(volume > 0);
      });
    const lakes = dams.filter((dam) => dam.kind === 'reservoir');
    const shortages = demands.map(({ target, supplied }) =>
      beyondRounding(total(target) - total(supplied), total(target)),
    );
    this.#storages.push(lakes.map(({ end }) => end[own[own.length - 1]]));
    this.#energies.push(sum([...dams, ...canals].map(({ energy }) => total(energy))));
    this.#shortages.push(sum(shortages));
    count(this.#counts.shortage, shortages);
    count(
      this.#counts.spill,
      lakes.map(({ spill, arriving }) => beyondRounding(total(spill), total(arriving))),
    );
    count(
      this.#counts.bypass,
      lakes.map(({ release, turbined = release }) => beyondRounding(total(release) - total(turbined), total(release))),
    );
    if (load) {
      this.costs.push(total(load.cost));
      count(this.#counts.unserved, [beyondRounding(total(load.unserved), total(load.target))]);
    } else if (sellsEnergy(this.system)) {
      const sold =
        this.#energies[this.#energies.length - 1] + sum(lakes.map(({ premium }) => (premium ? total(premium) : 0)));
      this.#revenues.push(this.system.price[month % 12] * sold);
    }
    if (firmPower) count(this.#counts.shortfall, [beyondRounding(total(firmPower.shortfall), total(firmPower.target))]);
  }

  summary(): Omit<z.output<typeof outlookSchema>['months'][number], 'month'> {
    const { demands = [], firmPower } = this.system;
    const lakes = reservoirsOf(this.system);
    const chances = (counts: number[]): number[] => counts.map((count) => count / this.#energies.length);
    const { spill, bypass, shortage, shortfall, unserved } = this.#counts;
    return {
      storage: byId(
        lakes,
        lakes.map((_, r) => quantilesOf(this.#storages.map((storages) => storages[r]))),
      ),
      totalStorage: quantilesOf(this.#storages.map(sum)),
      energy: quantilesOf(this.#energies),
      shortageChance: byId(demands, chances(shortage)),
      ...(demands.length > 0 && { totalShortage: quantilesOf(this.#shortages) }),
      spillChance: byId(lakes, chances(spill)),
      bypassChance: byId(lakes.filter(hasPlant), chances(bypass.filter((_, r) => hasPlant(lakes[r])))),
      ...(this.costs.length > 0 && { cost: quantilesOf(this.costs), unservedChance: chances(unserved)[0] }),
      ...(this.#revenues.length > 0 && { revenue: quantilesOf(this.#revenues) }),
      ...(firmPower && { shortfallChance: chances(shortfall)[0] }),
    };
  }
}

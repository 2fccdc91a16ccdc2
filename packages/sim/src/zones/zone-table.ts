import { daysInMonth, type Zone } from '@tailrace/model';
import { doubles } from '@tailrace/model/internal/numerics';
import { volumeOf } from '@tailrace/model/internal/quantities';
import type { Basin } from '@tailrace/model/internal/river';
import type { RecordStep } from '../record-steps.js';

/** A zone in one kind of step, in hm³. */
export interface ZoneStep {
  /** The storage at which the step ends on its floor, and for one reservoir the water before evaporation. */
  floor: number;
  gross: number;
  release: number;
  /** The most for each offtake that the zones name. */
  rations: number[];
}

/** The zones of a reservoir or a group, worked out once for each kind of step. */
export class ZoneTable {
  /** The positions of the offtakes that the zones name. */
  readonly rationed: number[];
  /** By zone and such offtake: its share in each month, if that zone names it. */
  readonly #shares: (number[] | undefined)[][];
  readonly #blank: number[];
  readonly #byKind: ZoneStep[][] = [];

  /** @param dam the position of their one reservoir, or -1 */
  constructor(
    { demands = [], canals = [] }: Basin,
    readonly zones: Zone[],
    private readonly dam: number,
  ) {
    const offtakes = [...demands, ...canals];
    const ids = [...new Set(zones.flatMap(({ allow }) => Object.keys(allow)))];
    this.#shares = zones.map(({ allow }) => ids.map((id) => (Object.hasOwn(allow, id) ? allow[id] : undefined)));
    this.rationed = ids.map((id) => offtakes.findIndex((offtake) => offtake.id === id));
    this.#blank = doubles(ids.length);
  }

  in(now: RecordStep): ZoneStep[] {
    return this.#byKind[now.kind] ?? this.#workOut(now);
  }

  /** It has no closure, for which V8 would allocate at each call. */
  #workOut(now: RecordStep): ZoneStep[] {
    const zones = new Array<ZoneStep>(this.zones.length);
    for (let z = 0; z < zones.length; z++) zones[z] = this.#zoneStep(z, now);
    this.#byKind[now.kind] = zones;
    return zones;
  }

  #zoneStep(z: number, { month: index, day, days, step }: RecordStep): ZoneStep {
    const { floor: floors, release } = this.zones[z];
    const month = index % 12;
    const monthDays = daysInMonth(index);
    // Floors hold at the month's end, so the first fortnight aims between two of them.
    const ahead = (monthDays - (day - 1 + days)) / monthDays;
    const floor = floors ? floors[month] + ahead * (floors[(month + 11) % 12] - floors[month]) : -Infinity;
    const wanted = release[month];
    const lake = floors && this.dam >= 0 ? step.dams[this.dam].lake : undefined;
    const rations = this.#blank.slice();
    for (let k = 0; k < rations.length; k++)
      rations[k] = (this.#shares[z][k]?.[month] ?? 1) * step.offtakes[this.rationed[k]].most;
    return {
      floor,
      gross: lake?.gross(floor) ?? floor,
      release: wanted === 'max' ? Infinity : wanted === 'min' ? 0 : volumeOf(wanted, days, monthDays),
      rations,
    };
  }
}

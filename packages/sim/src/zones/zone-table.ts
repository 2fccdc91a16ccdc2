import { daysInMonth, type Zone } from '@tailrace/model';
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
  readonly #ids: string[];
  readonly #byKind: ZoneStep[][] = [];

  /** @param dam the position of their one reservoir, or -1 */
  constructor(
    { demands = [], canals = [] }: Basin,
    readonly zones: Zone[],
    private readonly dam: number,
  ) {
    const offtakes = [...demands, ...canals];
    this.#ids = [...new Set(zones.flatMap(({ allow }) => Object.keys(allow)))];
    this.rationed = this.#ids.map((id) => offtakes.findIndex((offtake) => offtake.id === id));
  }

  in(now: RecordStep): ZoneStep[] {
    this.#byKind[now.kind] ??= this.zones.map((zone) => this.#zoneStep(zone, now));
    return this.#byKind[now.kind];
  }

  #zoneStep({ floor: floors, release, allow }: Zone, { month: index, day, days, step }: RecordStep): ZoneStep {
    const [month, monthDays] = [index % 12, daysInMonth(index)];
    // Floors hold at the month's end, so the first fortnight aims between two of them.
    const ahead = (monthDays - (day - 1 + days)) / monthDays;
    const floor = floors ? floors[month] + ahead * (floors[(month + 11) % 12] - floors[month]) : -Infinity;
    const [wanted, lake] = [release[month], floors && this.dam >= 0 ? step.dams[this.dam].lake : undefined];
    return {
      floor,
      gross: lake?.gross(floor) ?? floor,
      release: wanted === 'max' ? Infinity : wanted === 'min' ? 0 : volumeOf(wanted, days, monthDays),
      rations: this.#ids.map(
        (id, k) => (Object.hasOwn(allow, id) ? allow[id][month] : 1) * step.offtakes[this.rationed[k]].most,
      ),
    };
  }
}

// One lake's zones at work.
import { daysInMonth, type Zone } from '@tailrace/model';
import { type Basin, type DamStep, lastRelease, totalAllowed, volumeOf } from '@tailrace/model/internal';
import type { RecordStep } from '../record-steps.js';
import type { Reach, Situation } from './reach.js';

/** A zone in one kind of step, in hm³. */
interface ZoneStep {
  /** The storage, and the water before evaporation, at which the step ends on its floor. */
  floor: number;
  gross: number;
  release: number;
  /** The most for each offtake that the lake's zones name. */
  rations: number[];
}

export class LakeRule {
  /** The positions of the offtakes that its zones name. */
  readonly rationed: number[];
  /** Of its last plan: the part that demands and the minimum need, and the part that only keeps the lake down to a curve. */
  needed = 0;
  surplus = 0;
  readonly #ids: string[];
  readonly #zones: Zone[];
  readonly #dam: number;
  readonly #lake: number;
  readonly reach: Reach;
  readonly #byKind: ZoneStep[][] = [];
  /** By rationed offtake: what was allowed before this lake had its say, and what the zone above would allow. */
  readonly #before: number[];
  readonly #over: number[];

  constructor(
    private readonly basin: Basin,
    dam: number,
    lake: number,
    reach: Reach,
    zones: Zone[],
  ) {
    const { demands = [], canals = [] } = basin;
    this.#ids = [...new Set(zones.flatMap(({ allow }) => Object.keys(allow)))];
    const offtakes = [...demands, ...canals];
    this.rationed = this.#ids.map((id) => offtakes.findIndex((offtake) => offtake.id === id));
    this.#zones = zones;
    this.#dam = dam;
    this.#lake = lake;
    this.reach = reach;
    this.#before = this.#ids.map(() => 0.5);
    this.#over = this.#before.slice();
  }

  withZones(zones: Zone[]): LakeRule {
    return zones === this.#zones ? this : new LakeRule(this.basin, this.#dam, this.#lake, this.reach, zones);
  }

  /** A canal that feeds the lake is opened before the lake's inflow is known, so it goes by the zone at the start. */
  limitFeeders(now: RecordStep, storages: readonly number[], allowed: number[]): void {
    for (let k = 0; k < this.rationed.length; k++) {
      const position = this.rationed[k];
      if (now.step.offtakes[position].dam >= this.#dam) continue;
      const zones = this.#zonesIn(now);
      let z = 0;
      while (storages[this.#lake] < zones[z].floor) z++;
      allowed[position] = Math.min(allowed[position], zones[z].rations[k]);
    }
  }

  /** The release of the first zone that leaves the lake on or above its floor. It lowers what offtakes are `allowed`. */
  plan(now: RecordStep, situation: Situation, allowed: number[]): number {
    const site = now.step.dams[this.#dam];
    const lake = site.lake as NonNullable<DamStep['lake']>;
    const start = situation.state.storages[this.#lake];
    const before = lastRelease(situation.state, this.#lake);
    const arriving = situation.inflows[this.#dam] + situation.fromUpstream[this.#dam];
    const water = start + situation.inflows[this.#dam] + situation.fromUpstream[this.#dam];
    const zones = this.#zonesIn(now);
    const { rationed } = this;
    for (let k = 0; k < rationed.length; k++) this.#before[k] = allowed[rationed[k]];

    for (let z = 0, most = 0, planOver = 0, leftOver = 0; ; z++) {
      const zone = zones[z];
      for (let k = 0; k < rationed.length; k++) {
        this.#over[k] = allowed[rationed[k]];
        if (now.step.offtakes[rationed[k]].dam >= this.#dam)
          allowed[rationed[k]] = Math.min(this.#before[k], zone.rations[k]);
      }
      if (z === 0 || rationed.length > 0) {
        most = lake.mostWith(start, arriving - totalAllowed(site.above, allowed));
        this.needed = lake.held(this.reach.need(situation, allowed), most, before);
      }
      const plan = Math.max(this.needed, lake.held(zone.release, most, before));
      let left = water - plan;
      for (let k = 0; k < site.above.length; k++) left -= allowed[site.above[k].position];
      if (left < zone.gross) {
        planOver = plan;
        leftOver = left;
        continue;
      }
      this.surplus = zone.release === Infinity ? plan - this.needed : 0;
      if (z === 0 || !(left > zones[z - 1].gross)) return plan;
      // It would end in the zone above, whose own plan ends below that. A blend of the two ends on the curve.
      const share = (left - zones[z - 1].gross) / (left - leftOver);
      for (let k = 0; k < rationed.length; k++) allowed[rationed[k]] += share * (this.#over[k] - allowed[rationed[k]]);
      if (zones[z - 1].release === Infinity) this.surplus += share * (planOver - plan);
      return plan + share * (planOver - plan);
    }
  }

  /** True if any offtake that it names is `allowed` less than it could take. */
  rations({ offtakes }: RecordStep['step'], allowed: readonly number[]): boolean {
    const { rationed } = this;
    for (let k = 0; k < rationed.length; k++) if (allowed[rationed[k]] !== offtakes[rationed[k]].most) return true;
    return false;
  }

  #zonesIn(now: RecordStep): ZoneStep[] {
    this.#byKind[now.kind] ??= this.#zones.map((zone) => this.#zoneStep(zone, now));
    return this.#byKind[now.kind];
  }

  #zoneStep({ floor: floors, release, allow }: Zone, { month: index, day, days, step }: RecordStep): ZoneStep {
    const [month, monthDays] = [index % 12, daysInMonth(index)];
    // Floors hold at the month's end, so the first fortnight aims between two of them.
    const ahead = (monthDays - (day - 1 + days)) / monthDays;
    const floor = floors ? floors[month] + ahead * (floors[(month + 11) % 12] - floors[month]) : -Infinity;
    const wanted = release[month];
    return {
      floor,
      gross: floors ? (step.dams[this.#dam].lake?.gross(floor) ?? floor) : -Infinity,
      release: wanted === 'max' ? Infinity : wanted === 'min' ? 0 : volumeOf(wanted, days, monthDays),
      rations: this.#ids.map(
        (id, k) => (Object.hasOwn(allow, id) ? allow[id][month] : 1) * step.offtakes[this.rationed[k]].most,
      ),
    };
  }
}

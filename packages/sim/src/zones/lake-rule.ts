// One lake's zones at work.
import type { Zone } from '@tailrace/model';
import { doubles } from '@tailrace/model/internal/numerics';
import { type Basin, type DamStep, lastRelease, totalAllowed } from '@tailrace/model/internal/river';
import type { RecordStep } from '../record-steps.js';
import { ReleaseNeed, type Situation } from './release-need.js';
import { type ZoneStep, ZoneTable } from './zone-table.js';

export class LakeRule {
  /** The positions of the offtakes that its zones name. */
  readonly rationed: number[];
  /** Of its last plan: the zone, the part that only keeps the lake down to a curve, and any such curve just above. */
  zone = 0;
  surplus = 0.5;
  ceiling = Infinity;
  readonly #table: ZoneTable;
  readonly #dam: number;
  readonly #lake: number;
  /** By rationed offtake: what was allowed before this lake had its say, and what the zone above would allow. */
  readonly #before: number[];
  readonly #over: number[];

  constructor(
    private readonly basin: Basin,
    dam: number,
    lake: number,
    readonly zones: Zone[],
    readonly need = new ReleaseNeed(basin, dam),
  ) {
    this.#table = new ZoneTable(basin, zones, dam);
    this.rationed = this.#table.rationed;
    this.#dam = dam;
    this.#lake = lake;
    [this.#before, this.#over] = [doubles(this.rationed.length), doubles(this.rationed.length)];
  }

  withZones(zones: Zone[]): LakeRule {
    return zones === this.zones ? this : new LakeRule(this.basin, this.#dam, this.#lake, zones, this.need);
  }

  /** A canal that feeds the lake is opened before the lake's inflow is known, so it goes by the zone at the start. */
  limitFeeders(now: RecordStep, storages: readonly number[], allowed: number[]): void {
    for (let k = 0; k < this.rationed.length; k++) {
      const position = this.rationed[k];
      if (now.step.offtakes[position].dam >= this.#dam) continue;
      const zones = this.#table.in(now);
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
    const before = lake.isRamped ? lastRelease(situation.state, this.#lake) : Number.NaN;
    const arriving = situation.inflows[this.#dam] + situation.fromUpstream[this.#dam];
    const water = start + situation.inflows[this.#dam] + situation.fromUpstream[this.#dam];
    const zones = this.#table.in(now);
    const { rationed } = this;
    for (let k = 0; k < rationed.length; k++) this.#before[k] = allowed[rationed[k]];

    for (let z = 0, most = 0, needed = 0, planOver = 0, leftOver = 0; ; z++) {
      const zone = zones[z];
      for (let k = 0; k < rationed.length; k++) {
        this.#over[k] = allowed[rationed[k]];
        if (now.step.offtakes[rationed[k]].dam >= this.#dam)
          allowed[rationed[k]] = Math.min(this.#before[k], zone.rations[k]);
      }
      if (z === 0 || rationed.length > 0) {
        most = lake.hasOutlets ? lake.mostWith(start, arriving - totalAllowed(site.above, allowed)) : lake.most;
        // With a ramp, what can be let out today lies within what a plan of nothing and one of all would come to.
        const least = lake.isRamped ? lake.held(0, most, before) : lake.least;
        if (lake.isRamped) most = lake.held(Infinity, most, before);
        needed = Math.min(most, Math.max(least, this.need.of(situation, allowed)));
      }
      const plan = Math.max(needed, Math.min(most, zone.release));
      let left = water - plan;
      for (let k = 0; k < site.above.length; k++) left -= allowed[site.above[k].position];
      if (left < zone.gross) {
        planOver = plan;
        leftOver = left;
        continue;
      }
      this.zone = z;
      this.ceiling = z > 0 && zones[z - 1].release === Infinity ? zones[z - 1].gross : Infinity;
      this.surplus = zone.release === Infinity ? plan - needed : 0;
      if (z === 0 || !(left > zones[z - 1].gross)) return plan;
      // It would end in the zone above, whose own plan ends below that. A blend of the two ends on the curve.
      const share = (left - zones[z - 1].gross) / (left - leftOver);
      for (let k = 0; k < rationed.length; k++) allowed[rationed[k]] += share * (this.#over[k] - allowed[rationed[k]]);
      if (zones[z - 1].release === Infinity) this.surplus += share * (planOver - plan);
      return plan + share * (planOver - plan);
    }
  }

  /** Its zones in one kind of step. Their rations are those of the offtakes that are `rationed`. */
  zonesIn(now: RecordStep): ZoneStep[] {
    return this.#table.in(now);
  }

  /** True if any offtake that it names is `allowed` less than it could take. */
  rations({ offtakes }: RecordStep['step'], allowed: readonly number[]): boolean {
    const { rationed } = this;
    for (let k = 0; k < rationed.length; k++) if (allowed[rationed[k]] !== offtakes[rationed[k]].most) return true;
    return false;
  }
}

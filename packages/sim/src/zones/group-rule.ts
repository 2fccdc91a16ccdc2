// Zones on the combined storage of several reservoirs. What a ration leaves in them shows only once the water has been
// given out, so the step is tried under one zone after another.
import { reservoirsOf, type Zone, type ZoneGroup } from '@tailrace/model';
import { doubles } from '@tailrace/model/internal/numerics';
import type { Basin, BasinState } from '@tailrace/model/internal/river';
import type { RecordStep } from '../record-steps.js';
import { type ZoneStep, ZoneTable } from './zone-table.js';

/** Carries out the step under the groups' present rations, and gives the state at its end. */
export type Attempt = () => BasinState;

export class GroupRule {
  /** Of the last step, and whether that ended on the curve above it. */
  zone = 0;
  isBlended = false;
  readonly #table: ZoneTable;
  /** Its positions among the reservoirs. */
  readonly #lakes: number[];
  /** By rationed offtake. */
  readonly #rations: number[];

  constructor(
    private readonly basin: Basin,
    readonly group: ZoneGroup,
  ) {
    this.#table = new ZoneTable(basin, group.zones, -1);
    this.#lakes = reservoirsOf(basin).flatMap(({ id }, r) => (group.of.includes(id) ? r : []));
    this.#rations = doubles(this.#table.rationed.length);
  }

  withZones(zones: Zone[]): GroupRule {
    return zones === this.group.zones ? this : new GroupRule(this.basin, { ...this.group, zones });
  }

  /** Lowers what offtakes are `allowed` to its present rations. */
  ration(allowed: number[]): void {
    const { rationed } = this.#table;
    for (let k = 0; k < rationed.length; k++) allowed[rationed[k]] = Math.min(allowed[rationed[k]], this.#rations[k]);
  }

  /** Takes the zone that would be right if its reservoirs got their own inflows, and alone served what it rations. */
  guess(now: RecordStep, state: BasinState): void {
    const zones = this.#table.in(now);
    const { rationed } = this.#table;
    let water = this.storedIn(state);
    for (const r of this.#lakes) water += now.inflows[now.step.lakeDams[r]];
    let z = 0;
    for (; z < zones.length - 1; z++) {
      let left = water;
      for (let k = 0; k < rationed.length; k++) if (now.step.offtakes[rationed[k]].demand) left -= zones[z].rations[k];
      if (left >= zones[z].floor) break;
    }
    this.#take(zones, z, 0);
  }

  /**
   * From the step as it ended under its guess, finds the first zone that leaves it on or above the floor. If it would then
   * end in the zone above, a blend of the two ends on the curve.
   */
  settle(now: RecordStep, end: BasinState, attempt: Attempt): void {
    const zones = this.#table.in(now);
    let z = this.zone;
    let stored = this.storedIn(end);
    let over = Number.NaN;
    while (stored < zones[z].floor) {
      over = stored;
      if (this.#take(zones, ++z, 0)) stored = this.storedIn(attempt());
    }
    while (Number.isNaN(over) && z > 0 && stored > zones[z - 1].floor) {
      const higher = this.#take(zones, z - 1, 0) ? this.storedIn(attempt()) : stored;
      if (higher < zones[z - 1].floor) over = higher;
      else [z, stored] = [z - 1, higher];
    }
    if (Number.isNaN(over) || !(stored > zones[z - 1].floor)) return;
    this.#take(zones, z, (stored - zones[z - 1].floor) / (stored - over));
    attempt();
  }

  /** Whether it would do as `other` did in a step that lay within zone `z`, and ended with so much `stored`. */
  agreesWith(other: GroupRule, now: RecordStep, z: number, stored: number): boolean {
    const zones = this.#table.in(now);
    const { rations } = other.#table.in(now)[z];
    if (zones.length !== other.group.zones.length || stored < zones[z].floor) return false;
    if (z > 0 && stored > zones[z - 1].floor) return false;
    for (let k = 0; k < rations.length; k++) if (rations[k] !== zones[z].rations[k]) return false;
    return true;
  }

  storedIn({ storages }: BasinState): number {
    let stored = 0;
    for (let k = 0; k < this.#lakes.length; k++) stored += storages[this.#lakes[k]];
    return stored;
  }

  /** Takes a zone's rations, a `share` of the way to those of the one above. False if they are what it had. */
  #take(zones: ZoneStep[], z: number, share: number): boolean {
    let isChanged = false;
    for (let k = 0; k < this.#rations.length; k++) {
      const own = zones[z].rations[k];
      const ration = share > 0 ? own + share * (zones[z - 1].rations[k] - own) : own;
      isChanged ||= ration !== this.#rations[k];
      this.#rations[k] = ration;
    }
    this.zone = z;
    this.isBlended = share > 0;
    return isChanged;
  }
}

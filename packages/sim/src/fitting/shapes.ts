// The zones that a search chooses among: those that it starts from, bent by smooth waves through the year.
import { type Dam, type Reservoir, type Rules, reservoirsOf, type System, type Zone } from '@tailrace/model';
import { clamp } from '@tailrace/model/internal/numerics';
import {
  amountOver,
  commonDays,
  MONTH_NAMES,
  type Rate,
  volumeOf,
  wholeMonth,
} from '@tailrace/model/internal/quantities';
import { downstreamOf, hasPlant, naturalFlows, plantsBelow, riverBelow } from '@tailrace/model/internal/river';

/** What a number of size 1 is to a harmonic and to a ration, beside a curve's mean. */
const REACH = 0.4;
/** A mean and two harmonics, by month. More would let a curve learn the record's accidents. */
const WAVES = MONTH_NAMES.map((_, month) => [
  1,
  ...[1, 2].flatMap((n) => [Math.cos, Math.sin].map((f) => REACH * f((n * month * Math.PI) / 6))),
]);
/** Combined storage moves slowly, so a group's curves have one harmonic. */
const GROUP_TERMS = 3;
const MEAN_DAYS = 365 / 12;

type Range = Record<'min' | 'max', number>;

const every = <T>(value: T): T[] => MONTH_NAMES.map(() => value);

export function zoneName(z: number, curves: number): string {
  if (curves === 0) return 'all';
  if (z === 0 || z === curves) return z === 0 ? 'top' : 'bottom';
  return curves === 3 ? ['upper', 'lower'][z - 1] : curves === 2 ? 'middle' : `zone ${z + 1}`;
}

/** The demands and canals at a lake's dam and at the plants down to the next reservoir, and the canals that feed it. */
function offtakesNear(
  { dams, demands = [], canals = [] }: System,
  lake: Reservoir,
): { served: string[]; feeding: string[] } {
  const way = [lake.id, ...plantsBelow(dams, downstreamOf(dams), dams.indexOf(lake)).map((i) => dams[i].id)];
  return {
    served: [...demands.filter(({ at }) => way.includes(at)), ...canals.filter(({ from }) => from === lake.id)].map(
      ({ id }) => id,
    ),
    feeding: canals.filter(({ to }) => to === lake.id).map(({ id }) => id),
  };
}

/** What a lake could gain by letting out more than its demands need: a use for the water, or room against harm. */
function gainsOfRelease({ dams, canals = [] }: System, lake: Reservoir): { use: boolean; room: boolean } {
  const way = riverBelow(downstreamOf(dams), dams.indexOf(lake)).map((i) => dams[i]);
  const canUse = (dam: Dam): boolean =>
    dam.kind === 'reservoir' || dam.head > 0 || canals.some(({ from }) => from === dam.id);
  const { spill, aboveGuide } = lake.penalties;
  return {
    use: hasPlant(lake) || way.some(canUse),
    room: spill > 0 || aboveGuide > 0 || [lake, ...way].some(({ flood }) => flood),
  };
}

/**
 * Something to start from: release all that can be above the top curve, and less and less of the mean flow below it.
 * The demands that are `grouped` are left to their groups.
 */
export function firstZones(system: System, curves: number, grouped: string[] = []): Rules {
  const flows = naturalFlows(system);
  return reservoirsOf(system).map((lake) => {
    const {
      storage: { min, max },
      guide,
      release,
    } = lake;
    if (min === max) return [{ name: 'all', release: every('max'), allow: {} }];
    const { served, feeding } = offtakesNear(system, lake);
    const most = Math.max(...MONTH_NAMES.map((_, m) => amountOver(release.max, [wholeMonth(m)]) / commonDays(m)));
    const { use, room } = gainsOfRelease(system, lake);
    // From zones that waste water, a search would close them rather than mend them.
    const daily = use ? clamp(flows[system.dams.indexOf(lake)] / MEAN_DAYS, 0, most) : 0;
    const top = guide.upper?.map((storage) => clamp(storage, min, max)) ?? every(min + 0.9 * (max - min));
    return Array.from({ length: curves + 1 }, (_, z): Zone => {
      const depth = z / Math.max(1, curves - 1);
      const isShut = z === curves || most === 0 || !(use || room);
      return {
        name: zoneName(z, curves),
        floor: z < curves ? top.map((storage) => min + (1 - 0.75 * depth) * (storage - min)) : undefined,
        release: every(isShut ? 'min' : z === 0 ? 'max' : { volume: (1.2 - 0.6 * depth) * daily, per: 'day' }),
        allow: Object.fromEntries([
          ...served
            .filter((id) => !grouped.includes(id))
            .map((id) => [id, every(1 - (0.3 * Math.max(0, z - 1)) / curves)]),
          ...feeding.map((id) => [id, every(z === 0 ? 0.5 : 1)]),
        ]),
      };
    });
  });
}

/** A group's zones to start from: curves at even shares of its storage, with deeper rations under each. */
export function firstGroupZones({ min, max }: Range, demands: string[], curves: number): Zone[] {
  return Array.from({ length: curves + 1 }, (_, z) => ({
    name: zoneName(z, curves),
    floor: z < curves ? every(min + ((max - min) * 0.8 * (curves - z)) / (curves + 1)) : undefined,
    release: every('min'),
    allow: Object.fromEntries(demands.map((id) => [id, every(1 - 0.3 * (z / curves) ** 2)])),
  }));
}

/** Turns numbers of about size 1 into the zones of a lake, or of a group with some range. All at 0 give the zones that it starts from. */
export class ZoneShape {
  readonly size: number;
  readonly #ids: string[];
  readonly #canals: string[];
  readonly #meanFlow: number;

  constructor(
    system: System,
    private readonly owner: Reservoir | Range,
    private readonly start: Zone[],
  ) {
    this.#ids = [...new Set(start.flatMap(({ allow }) => Object.keys(allow)))];
    this.#canals = system.canals?.map(({ id }) => id) ?? [];
    this.#meanFlow = 'id' in owner ? Math.max(0, naturalFlows(system)[system.dams.indexOf(owner)]) : 0;
    let count = 0;
    this.#bend(() => 0 * count++);
    this.size = count;
  }

  zones(numbers: number[]): Zone[] {
    let next = 0;
    return this.size === 0 ? this.start : this.#bend(() => numbers[next++]);
  }

  #bend(take: () => number): Zone[] {
    const { owner } = this;
    const { min, max } = 'id' in owner ? owner.storage : owner;
    const wave = (): number[] => {
      const heights = WAVES[0].slice(0, 'id' in owner ? undefined : GROUP_TERMS).map(take);
      return WAVES.map((terms) => heights.reduce((total, height, n) => total + terms[n] * height, 0));
    };
    const zones: Zone[] = [];
    const cuts = this.#ids.map(() => 0);
    for (const { name, floor, release, allow } of this.start) {
      const over = zones.at(-1);
      const rise = floor && wave();
      const more = release.some((one) => typeof one !== 'string') ? wave() : undefined;
      const shares = this.#ids.map((id, k) => {
        const given = Object.hasOwn(allow, id) ? allow[id] : every(1);
        const isDemand = !this.#canals.includes(id);
        // A lake in its top zone has no reason to ration a demand, and a cut in one zone carries on to those below.
        const own = isDemand && !over ? 0 : REACH * take();
        const change = isDemand ? cuts[k] + own : own;
        cuts[k] = change;
        return [
          id,
          given.map((share, m) =>
            clamp(share + change, 0, Math.max(isDemand ? (over?.allow[id][m] ?? 1) : 1, change === 0 ? share : 0)),
          ),
        ];
      });
      zones.push({
        name,
        floor: rise && floor?.map((storage, m) => clamp(storage + rise[m] * (max - min), min, over?.floor?.[m] ?? max)),
        release: release.map((one, m) =>
          more && 'id' in owner && typeof one !== 'string' ? this.#flow(owner, one, more[m], m, over?.release[m]) : one,
        ),
        allow: Object.fromEntries(shares),
      });
    }
    return zones;
  }

  /** Within the dam's limits, so that the chart shows what is really let out, and no more than in the zone above. */
  #flow(lake: Reservoir, given: Rate, more: number, month: number, over: Zone['release'][number] = 'max'): Rate {
    const [least, most] = [lake.release.min, lake.release.max].map((limit) => amountOver(limit, [wholeMonth(month)]));
    const days = commonDays(month);
    const ceiling = over === 'max' ? most : over === 'min' ? least : volumeOf(over, days);
    return {
      volume: clamp(volumeOf(given, days) + (more * this.#meanFlow * days) / MEAN_DAYS, least, ceiling) / days,
      per: 'day',
    };
  }
}

// A canal that makes no energy carries no more than can be stored or used. What that is shows only once the dams at
// its end have been operated, so a step is tried, such canals are cut by what went to waste, and it is tried again.
import { type Basin, type BasinStep, type DamResult, downstreamOf, riverBelow } from '@tailrace/model/internal';

interface IdleCanal {
  /** Among the offtakes. */
  position: number;
  dam: number;
  /** The dams that its water passes, and those that it would pass instead. */
  way: number[];
  bypassed: number[];
}

/** A step that has been tried. The lists are by dam, and `taken` by offtake. */
export interface Attempt {
  step: BasinStep;
  dams: DamResult[];
  taken: readonly number[];
  /** The part of a lake's release that only keeps it down to a curve. */
  surplusOf(dam: number): number;
}

/** hm³ that are only rounding. */
const NOTHING = 1e-9;

export class IdleCanals {
  /** Those that lift furthest come first, as they are the first to be cut, and then those listed last. */
  readonly all: IdleCanal[];
  /** By dam: the outflow that nothing there has a use for. */
  readonly #waste: number[];

  constructor({ dams, demands = [], canals = [] }: Basin) {
    const below = downstreamOf(dams);
    const from = (id: string): number[] => {
      const dam = dams.findIndex((one) => one.id === id);
      return [dam, ...riverBelow(below, dam)];
    };
    this.all = [...canals.entries()]
      .filter(([, { head }]) => head <= 0)
      .sort(([j, a], [k, b]) => a.head - b.head || k - j)
      .map(([k, canal]) => {
        const [way, river] = [from(canal.to), from(canal.from)];
        return { position: demands.length + k, dam: river[0], way, bypassed: river.filter((i) => !way.includes(i)) };
      });
    this.#waste = dams.map(() => 0.5);
  }

  /** Lowers the `caps` of those among some canals that carried water to waste. False if none did. */
  trim(attempt: Attempt, caps: number[], canals = this.all): boolean {
    const waste = this.#waste;
    for (const { way } of canals) for (const dam of way) waste[dam] = wasteAt(attempt, dam);
    let isCut = false;
    for (const canal of canals) {
      const { position, way } = canal;
      const { share } = attempt.step.offtakes[position];
      let wasted = Infinity;
      for (const dam of way) wasted = Math.min(wasted, waste[dam]);
      const cut = Math.min(attempt.taken[position], share > 0 ? wasted / share : Infinity, roomFor(attempt, canal));
      if (!(cut > NOTHING)) continue;
      for (const dam of way) waste[dam] -= share * cut;
      caps[position] = attempt.taken[position] - cut;
      isCut = true;
    }
    return isCut;
  }
}

function wasteAt({ step, dams, taken, surplusOf }: Attempt, dam: number): number {
  const { release, spill, turbined, energy } = dams[dam];
  const idle = energy > 0 ? release - turbined : release;
  let unclaimed = release + spill;
  for (const { position } of step.dams[dam].below) unclaimed -= taken[position];
  return Math.min(unclaimed, spill + (step.dams[dam].lake ? Math.min(idle, surplusOf(dam)) : idle));
}

/** What the river can take back from a canal. To lead a flood round a town is a use too. */
function roomFor({ step, dams }: Attempt, { bypassed }: IdleCanal): number {
  let [room, held] = [Infinity, 0];
  for (const dam of bypassed) {
    const { lake, floodLimit } = step.dams[dam];
    if (lake) held += lake.full - lake.gross(dams[dam].end);
    room = Math.min(room, held + Math.max(0, floodLimit - dams[dam].release - dams[dam].spill));
  }
  return room;
}

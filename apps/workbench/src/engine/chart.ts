// A replay as the lines of charts, in the user's units.
import type { ReplaySeries, System } from '@tailrace/model';
import { HM3_PER_CUMEC_DAY } from '@tailrace/model/internal/quantities';
import { floodUnitsOf } from '@tailrace/model/internal/wording';
import type { Panel } from '../project/results.js';

type Lines = Record<string, ArrayLike<number> | undefined>;

const [DAY_MS, GWH_PER_MW_DAY] = [86_400_000, 0.024];

export function chartOf(system: System, replay: ReplaySeries): { panels: Panel[]; bytes: Uint8Array } {
  const { steps, dams, demands = [], canals = [] } = replay;
  const { volume, length, flow } = floodUnitsOf(system);
  const panels: Panel[] = [];
  const columns = [Float32Array.from(steps, ({ date }) => Date.parse(date) / DAY_MS)];

  function add(subject: string, title: string, lines: Lines, sizeAt: (step: number) => number): void {
    const given = Object.entries(lines).flatMap(([name, values]) => (values ? { name, values } : []));
    if (given.length > 0) panels.push({ subject, title, lines: given.map(({ name }) => name) });
    for (const { values } of given) columns.push(Float32Array.from(values, (value, k) => value / sizeAt(k)));
  }
  const addFlows = (subject: string, lines: Lines): void =>
    add(subject, `Flow (${flow.name})`, lines, (k) => steps[k].days * HM3_PER_CUMEC_DAY * flow.size);
  const nameIn = (list: { id: string; name: string }[] = [], id: string): string => {
    const name = list.find((one) => one.id === id)?.name ?? id;
    return panels.some(({ subject }) => subject === name) ? `${name} (${id})` : name;
  };

  for (const dam of dams) {
    const subject = nameIn(system.dams, dam.id);
    if (dam.kind === 'reservoir') {
      add(subject, `Storage at the end of the step (${volume.name})`, { Storage: dam.end }, () => volume.size);
      add(subject, `Level (${length.name})`, { Level: dam.level }, () => length.size);
    }
    addFlows(subject, { Inflow: dam.arriving, Release: dam.release, Spill: dam.spill });
    if (dam.energy.some(Boolean))
      add(subject, 'Power (MW)', { Power: dam.energy }, (k) => steps[k].days * GWH_PER_MW_DAY);
  }
  for (const { id, target, supplied } of demands)
    addFlows(nameIn(system.demands, id), { Target: target, Supplied: supplied });
  for (const { id, carried } of canals) addFlows(nameIn(system.canals, id), { Carried: carried });

  const all = new Float32Array(columns.length * steps.length);
  for (const [k, column] of columns.entries()) all.set(column, k * steps.length);
  return { panels, bytes: new Uint8Array(all.buffer) };
}

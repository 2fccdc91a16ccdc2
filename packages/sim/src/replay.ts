import {
  type Dam,
  daysInMonth,
  type MonthPart,
  type ReleaseRule,
  type ReplaySeries,
  type Reservoir,
  type ReservoirSeries,
  ReservoirStep,
  type RunOfRiver,
  type RunOfRiverSeries,
  reservoirsOf,
  type System,
} from '@tailrace/model';
import { formatDay, GWH_PER_HM3_METRE, volumeOf } from '@tailrace/model/internal';

const FORTNIGHT = 15;

/** Takes what arrives at a dam in one step, records what the dam does, and gives what goes on downstream. */
type Pass = (part: MonthPart, arriving: number, plans: number[]) => number;

interface Operated {
  series: ReservoirSeries | RunOfRiverSeries;
  pass: Pass;
}

function runOfRiver({ id, head, efficiency, maxFlow }: RunOfRiver): Operated {
  const series: RunOfRiverSeries = {
    kind: 'runOfRiver',
    id,
    inflow: [],
    arriving: [],
    release: [],
    spill: [],
    energy: [],
  };
  const pass: Pass = ({ days, monthDays }, arriving) => {
    const water = Math.max(arriving, 0);
    const release = Math.min(water, maxFlow ? volumeOf(maxFlow, days, monthDays) : Infinity);
    series.release.push(release);
    series.spill.push(water - release);
    series.energy.push(GWH_PER_HM3_METRE * efficiency * head * release);
    return arriving;
  };
  return { series, pass };
}

function reservoir(dam: Reservoir, index: number, storages: number[]): Operated {
  // biome-ignore format: one list of names
  const series: ReservoirSeries = {
    kind: 'reservoir', id: dam.id, inflow: [], arriving: [], start: [], end: [], least: [], most: [], plan: [],
    release: [], spill: [], deficit: [], evaporation: [], energy: [], cost: [],
  };
  const steps = new Map<number, ReservoirStep>();
  const pass: Pass = (part, arriving, plans) => {
    const key = (part.month * 32 + part.monthDays) * 32 + part.days;
    const step = steps.get(key) ?? new ReservoirStep(dam, [part]);
    steps.set(key, step);
    if (Number.isNaN(Number(plans[index]))) throw new TypeError(`The release rule gave no plan for ${dam.id}`);
    const plan = Math.min(Math.max(plans[index], step.least), step.most);
    const result = step.operate(storages[index], arriving, plan);
    series.start.push(storages[index]);
    series.least.push(step.least);
    series.most.push(step.most);
    series.plan.push(plan);
    series.end.push(result.end);
    series.release.push(result.release);
    series.spill.push(result.spill);
    series.deficit.push(result.deficit);
    series.evaporation.push(result.evaporation);
    series.energy.push(result.energy);
    series.cost.push(result.cost);
    storages[index] = result.end;
    return result.release + result.spill;
  };
  return { series, pass };
}

/** Runs the system's record from its initial storages, by month or by fortnight, with the releases that a rule plans. */
export function replay(system: System, rule: ReleaseRule): ReplaySeries {
  const { dams, inflows } = system;
  const reservoirs: Dam[] = reservoirsOf(system);
  const storages = reservoirsOf(system).map(({ storage }) => storage.initial);
  const operated = dams.map((dam) =>
    dam.kind === 'reservoir' ? reservoir(dam, reservoirs.indexOf(dam), storages) : runOfRiver(dam),
  );
  const below = dams.map(({ downstream }) => dams.findIndex(({ id }) => id === downstream));
  const steps: ReplaySeries['steps'] = [];

  for (let k = 0; k < inflows.months; k++) {
    const month = inflows.start + k;
    const monthDays = daysInMonth(month);
    let day = 1;
    for (const days of system.simulation.step === 'fortnight' ? [FORTNIGHT, monthDays - FORTNIGHT] : [monthDays]) {
      const plans = rule({ month, day, days, storages: storages.slice() });
      const fromUpstream = dams.map(() => 0);
      operated.forEach(({ series, pass }, i) => {
        const inflow = (inflows.series[series.id][k] * days) / monthDays;
        series.inflow.push(inflow);
        series.arriving.push(inflow + fromUpstream[i]);
        const outflow = pass({ month: month % 12, days, monthDays }, inflow + fromUpstream[i], plans);
        if (below[i] >= 0) fromUpstream[below[i]] += outflow;
      });
      steps.push({ date: formatDay(month, day), month, days });
      day += days;
    }
  }
  return { steps, dams: operated.map(({ series }) => series) };
}

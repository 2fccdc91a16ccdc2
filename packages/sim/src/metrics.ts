import {
  type Dam,
  daysInMonth,
  type MonthPart,
  type ReplaySeries,
  type Reservoir,
  type ReservoirSeries,
  type System,
} from '@tailrace/model';
import { levelsOf } from '@tailrace/model/internal/document';
import { sum } from '@tailrace/model/internal/numerics';
import { curveAt, dayOf, HM3_PER_CUMEC_DAY, type Rate, volumeOf } from '@tailrace/model/internal/quantities';
import { beyondRounding, downstreamOf, hasPlant, makesEnergy, storedEnergy } from '@tailrace/model/internal/river';
import { loadMetrics } from './load-log.js';
import { episodes, lapses, largest, performance, type Steps, smallest, zoneTimes } from './performance.js';
import type { DamMetrics, ReservoirMetrics, Simulation } from './simulation.js';

type DamSeries = ReplaySeries['dams'][number];

const FIRM_SHARE = 0.95;

function partOf({ date, month, days }: Steps[number]): MonthPart {
  const monthDays = daysInMonth(month);
  return days === 1 ? dayOf(month % 12, Number(date.slice(-2)), monthDays) : { month: month % 12, days, monthDays };
}

const byStep = (steps: Steps, rates: Rate[]): number[] =>
  steps.map(({ month, days }) => volumeOf(rates[month % 12], days, daysInMonth(month)));

function firmMetrics(target: number[], shortfall: number[]): Simulation['firmPower'] {
  const { total, count } = lapses(shortfall, target);
  return { shortfall: total, reliability: 1 - count / shortfall.length };
}

/** Two series to work in, as long as the replay. Making one for each sum would take longer than the replay did. */
type Scratch = [number[], number[]];

function damMetrics(steps: Steps, years: number, dam: Dam, series: DamSeries, [flows, volumes]: Scratch): DamMetrics {
  const { release, arriving, spill, turbined = release, flooding, shortfall } = series;
  const energy = sum(series.energy);
  let peak = -Infinity;
  for (let k = 0; k < release.length; k++) {
    flows[k] = Math.max(release[k], arriving[k]);
    volumes[k] = release[k] - turbined[k];
    peak = Math.max(peak, release[k] + spill[k]);
  }
  const [spilt, overLimit] = [lapses(spill, flows), flooding && lapses(flooding, flows)];
  return {
    energy,
    energyPerStep: energy / steps.length,
    energyPerYear: energy / years,
    release: sum(release),
    turbined: sum(turbined),
    bypass: hasPlant(dam) ? lapses(volumes, flows).total : 0,
    spill: spilt.total,
    spillEvents: episodes(steps, spilt),
    ...(dam.firmPower && shortfall && { firmPower: firmMetrics(byStep(steps, dam.firmPower.target), shortfall) }),
    ...(steps[0].days === 1 && { peakOutflow: peak / HM3_PER_CUMEC_DAY }),
    ...(overLimit && { flood: { steps: overLimit.count, volume: overLimit.total } }),
  };
}

/** How often a lake met each limit that it has. */
function limitMetrics(
  steps: Steps,
  { guide, release, storage }: Reservoir,
  series: ReservoirSeries,
): Partial<ReservoirMetrics> {
  const stepsBeyond = (curve: number[], side: number): number =>
    series.end.filter((end, k) => beyondRounding(side * (end - curveAt(curve, partOf(steps[k]))), storage.max)).length;
  const stepsAtOutlets = (): number =>
    byStep(steps, release.max).filter(
      (most, k) => series.most[k] < most * (1 - 1e-9) && series.release[k] >= series.most[k] * (1 - 1e-6),
    ).length;
  const { up = Infinity, down = Infinity } = release.ramp ?? {};
  const isAtRamp = (volume: number, k: number): boolean =>
    Math.max((volume - series.release[k - 1]) / up, (series.release[k - 1] - volume) / down) >= 1 - 1e-6;
  return {
    ...(release.ramp && steps[0].days === 1 && { stepsAtRamp: series.release.filter(isAtRamp).length }),
    ...(release.outlets && { stepsAtOutlets: stepsAtOutlets() }),
    ...(guide.upper && { stepsAboveGuide: stepsBeyond(guide.upper, 1) }),
    ...(guide.lower && { stepsBelowGuide: stepsBeyond(guide.lower, -1) }),
  };
}

/** `carried` are the series of the canals that leave it. */
function storageMetrics(
  steps: Steps,
  dam: ReservoirSeries,
  carried: number[][],
  [outflow]: Scratch,
): Omit<ReservoirMetrics, keyof DamMetrics> {
  const { start, end, arriving, withdrawn, release, spill, evaporation, least, most } = dam;
  const deficit = lapses(dam.deficit, least);
  let [stepsAtLeast, stepsAtMost, balanceResidual] = [0, 0, 0];
  for (let k = 0; k < release.length; k++) {
    if (Math.abs(release[k] - least[k]) < 1e-6) stepsAtLeast++;
    if (Math.abs(release[k] - most[k]) < 1e-6) stepsAtMost++;
    const lost = (withdrawn ? withdrawn[k] : 0) + release[k] + spill[k] + evaporation[k];
    balanceResidual = Math.max(balanceResidual, Math.abs(start[k] + arriving[k] - lost - end[k]));
    outflow[k] = release[k] + spill[k];
    for (let c = 0; c < carried.length; c++) outflow[k] += carried[c][k];
  }
  return {
    deficit: deficit.total,
    deficitEvents: episodes(steps, deficit),
    evaporation: sum(evaporation),
    leastStorage: smallest(start),
    meanStorage: sum(start) / steps.length,
    finalStorage: end[end.length - 1],
    stepsAtLeast,
    stepsAtMost,
    ...(largest(most) > 0 && { stepsShut: steps.length - lapses(outflow, most).count }),
    balanceResidual,
    ...performance(steps, least, deficit),
  };
}

function levelMetrics(system: System, { id, start, level }: ReservoirSeries): Partial<ReservoirMetrics> {
  const first = levelsOf(system, id)?.(start[0]);
  if (!level || first === undefined) return {};
  return { peakLevel: Math.max(first, largest(level)), leastLevel: Math.min(first, smallest(level)) };
}

/** The first day ends with as much on its way as it began with. */
function underwayMetrics({ dams, canals = [] }: ReplaySeries): Pick<Simulation, 'underway'> {
  const all = [...dams, ...canals].flatMap(({ underway }) => (underway ? [underway] : []));
  const at = (k: number): number => sum(all.map((volumes) => volumes.at(k) ?? 0));
  return all.length > 0 ? { underway: { start: at(0), end: at(-1) } } : {};
}

function offtakeMetrics(
  { steps, demands = [], canals }: ReplaySeries,
  [lacking]: Scratch,
): Pick<Simulation, 'demands' | 'canals'> {
  const entries = demands.map(({ id, target, supplied }) => {
    for (let k = 0; k < target.length; k++) lacking[k] = target[k] - supplied[k];
    const short = lapses(lacking, target);
    return [
      id,
      { target: sum(target), supplied: sum(supplied), shortage: short.total, ...performance(steps, target, short) },
    ];
  });
  const carrying = canals?.map(({ id, carried, energy }) => [id, { carried: sum(carried), energy: sum(energy) }]);
  return { demands: Object.fromEntries(entries), ...(carrying && { canals: Object.fromEntries(carrying) }) };
}

/** The total of a loss by dam, where what a dam loses may be the very water that those above it lost. */
function countedOnce(dams: Dam[], losses: number[]): number {
  const fromAbove = dams.map(() => 0);
  let total = 0;
  downstreamOf(dams).forEach((below, i) => {
    const lost = Math.max(losses[i], fromAbove[i]);
    if (below >= 0) fromAbove[below] += lost;
    else total += lost;
  });
  return total;
}

function addByMonth(monthly: number[], steps: Steps, start: number, values: number[]): void {
  for (let k = 0; k < values.length; k++) if (values[k] !== 0) monthly[steps[k].month - start] += values[k];
}

/** Measures a replay of a system. */
export function measure(system: System, series: ReplaySeries): Simulation {
  const [{ price, inflows }, { steps, dams, demands = [], canals = [], firmPower, load }] = [system, series];
  const years = inflows.months / 12;
  const monthly = new Array<number>(inflows.months).fill(0);
  for (const { energy } of [...dams, ...canals]) addByMonth(monthly, steps, inflows.start, energy);
  const priced = (energies: number[] = []): number =>
    sum(energies.map((energy, k) => energy * price[steps[k].month % 12]));
  const premium = sum(dams.map((dam) => (dam.kind === 'reservoir' ? priced(dam.premium) : 0)));
  const revenue = load
    ? priced(load.surplus)
    : sum(monthly.map((energy, k) => energy * price[(inflows.start + k) % 12])) + premium;
  const costs = [...dams, ...demands, firmPower, load].map((part) => sum(part?.cost ?? []));
  const scratch: Scratch = [dams[0].arriving.slice(), dams[0].arriving.slice()];
  const byDam = dams.map((own, i): DamMetrics & Partial<ReservoirMetrics> => {
    const dam = system.dams[i];
    const carried = canals.filter((_, c) => system.canals?.[c].from === dam.id).map((canal) => canal.carried);
    const isLake = own.kind === 'reservoir' && dam.kind === 'reservoir';
    return {
      ...damMetrics(steps, years, dam, own, scratch),
      ...(isLake && {
        ...storageMetrics(steps, own, carried, scratch),
        ...levelMetrics(system, own),
        ...limitMetrics(steps, dam, own),
      }),
    };
  });
  const ofLakes = (key: 'spill' | 'bypass' | 'deficit'): number[] =>
    byDam.map((dam, i) => (dams[i].kind === 'reservoir' ? (dam[key] ?? 0) : 0));
  return {
    objective: revenue - sum(costs),
    ...(system.currency && { currency: system.currency }),
    ...((system.currency || system.peaks) && { revenue }),
    ...(load && { load: loadMetrics(steps, load) }),
    storedEnergy: storedEnergy(
      system,
      byDam.flatMap(({ finalStorage }) => finalStorage ?? []),
    ),
    makesEnergy: makesEnergy(system),
    energy: sum(monthly),
    energyPerYear: sum(monthly) / years,
    firmEnergy: monthly.toSorted((a, b) => b - a)[Math.ceil(FIRM_SHARE * monthly.length - 1e-9) - 1],
    spill: sum(ofLakes('spill')),
    spillOnce: countedOnce(system.dams, ofLakes('spill')),
    bypassOnce: countedOnce(system.dams, ofLakes('bypass')),
    deficit: sum(ofLakes('deficit')),
    years,
    steps: steps.length,
    dams: Object.fromEntries(dams.map(({ id }, i) => [id, byDam[i]])),
    ...offtakeMetrics(series, scratch),
    ...(series.zones && { zones: zoneTimes(steps, series.zones) }),
    ...underwayMetrics(series),
    ...(firmPower && { firmPower: firmMetrics(firmPower.target, firmPower.shortfall) }),
  };
}

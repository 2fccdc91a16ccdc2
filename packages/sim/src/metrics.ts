import {
  type Dam,
  daysInMonth,
  type MonthPart,
  type ReplaySeries,
  type Reservoir,
  type ReservoirSeries,
  type System,
} from '@tailrace/model';
import {
  curveAt,
  dayOf,
  downstreamOf,
  HM3_PER_CUMEC_DAY,
  hasPlant,
  levelsOf,
  makesEnergy,
  type Rate,
  storedEnergy,
  sum,
  volumeOf,
} from '@tailrace/model/internal';
import { countOf, episodes, largest, performance, real, type Steps } from './performance.js';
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
  const short = real(shortfall, target);
  return { shortfall: sum(short), reliability: 1 - countOf(short) / short.length };
}

function damMetrics(steps: Steps, years: number, dam: Dam, series: DamSeries): DamMetrics {
  const { release, turbined = release, flooding, shortfall } = series;
  const energy = sum(series.energy);
  const flows = release.map((volume, k) => Math.max(volume, series.arriving[k]));
  const [spill, overLimit] = [real(series.spill, flows), flooding && real(flooding, flows)];
  const bypass = real(
    release.map((volume, k) => (hasPlant(dam) ? volume - turbined[k] : 0)),
    flows,
  );
  return {
    energy,
    energyPerStep: energy / steps.length,
    energyPerYear: energy / years,
    release: sum(release),
    turbined: sum(turbined),
    bypass: sum(bypass),
    spill: sum(spill),
    spillEvents: episodes(steps, spill),
    ...(dam.firmPower && shortfall && { firmPower: firmMetrics(byStep(steps, dam.firmPower.target), shortfall) }),
    ...(steps[0].days === 1 && {
      peakOutflow: largest(release.map((volume, k) => volume + series.spill[k])) / HM3_PER_CUMEC_DAY,
    }),
    ...(overLimit && { flood: { steps: countOf(overLimit), volume: sum(overLimit) } }),
  };
}

/** How often a lake met each limit that it has. */
function limitMetrics(
  steps: Steps,
  { guide, release, storage }: Reservoir,
  series: ReservoirSeries,
): Partial<ReservoirMetrics> {
  const stepsBeyond = (curve: number[], side: number): number =>
    countOf(
      real(
        series.end.map((end, k) => side * (end - curveAt(curve, partOf(steps[k])))),
        steps.map(() => storage.max),
      ),
    );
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
): Omit<ReservoirMetrics, keyof DamMetrics> {
  const { start, end, arriving, withdrawn, release, spill, evaporation, least, most } = dam;
  const deficit = real(dam.deficit, least);
  const stepsAt = (limit: number[]): number => release.filter((volume, k) => Math.abs(volume - limit[k]) < 1e-6).length;
  const lost = (k: number): number => (withdrawn?.[k] ?? 0) + release[k] + spill[k] + evaporation[k];
  const outflow = real(
    release.map((volume, k) => volume + spill[k] + sum(carried.map((canal) => canal[k]))),
    most,
  );
  return {
    deficit: sum(deficit),
    deficitEvents: episodes(steps, deficit),
    evaporation: sum(evaporation),
    leastStorage: start.reduce((a, b) => Math.min(a, b)),
    meanStorage: sum(start) / steps.length,
    finalStorage: end[end.length - 1],
    stepsAtLeast: stepsAt(least),
    stepsAtMost: stepsAt(most),
    ...(most.some(Boolean) && { stepsShut: steps.length - countOf(outflow) }),
    balanceResidual: largest(end.map((volume, k) => Math.abs(start[k] + arriving[k] - lost(k) - volume))),
    ...performance(steps, least, deficit),
  };
}

function levelMetrics(system: System, { id, start, level }: ReservoirSeries): Partial<ReservoirMetrics> {
  const first = levelsOf(system, id)?.(start[0]);
  if (!level || first === undefined) return {};
  return { peakLevel: Math.max(first, largest(level)), leastLevel: level.reduce((a, b) => Math.min(a, b), first) };
}

/** The first day ends with as much on its way as it began with. */
function underwayMetrics({ dams, canals = [] }: ReplaySeries): Pick<Simulation, 'underway'> {
  const all = [...dams, ...canals].flatMap(({ underway }) => (underway ? [underway] : []));
  const at = (k: number): number => sum(all.map((volumes) => volumes.at(k) ?? 0));
  return all.length > 0 ? { underway: { start: at(0), end: at(-1) } } : {};
}

function offtakeMetrics({ steps, demands = [], canals }: ReplaySeries): Pick<Simulation, 'demands' | 'canals'> {
  const entries = demands.map(({ id, target, supplied }) => {
    const short = real(
      target.map((volume, k) => volume - supplied[k]),
      target,
    );
    return [
      id,
      { target: sum(target), supplied: sum(supplied), shortage: sum(short), ...performance(steps, target, short) },
    ];
  });
  const carrying = canals?.map(({ id, carried, energy }) => [id, { carried: sum(carried), energy: sum(energy) }]);
  return { demands: Object.fromEntries(entries), ...(carrying && { canals: Object.fromEntries(carrying) }) };
}

function loadMetrics(
  steps: Steps,
  { target, thermal, unserved, surplus, cost, marginalCost }: NonNullable<ReplaySeries['load']>,
): Simulation['load'] {
  const short = real(unserved, target);
  return {
    target: sum(target),
    thermal: Object.fromEntries(
      thermal.map((plant) => [plant.id, { energy: sum(plant.energy), cost: sum(plant.cost) }]),
    ),
    unserved: sum(short),
    surplus: sum(surplus),
    cost: sum(cost),
    marginalCost: sum(marginalCost.map((each, k) => each * steps[k].days)) / sum(steps.map(({ days }) => days)),
    reliability: 1 - countOf(short) / steps.length,
  };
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

/** Measures a replay of a system. */
export function measure(system: System, series: ReplaySeries): Simulation {
  const [{ price, inflows }, { steps, dams, demands = [], canals = [], firmPower, load }] = [system, series];
  const years = inflows.months / 12;
  const monthly = new Array<number>(inflows.months).fill(0);
  for (const { energy } of [...dams, ...canals])
    for (let k = 0; k < steps.length; k++) monthly[steps[k].month - inflows.start] += energy[k];
  const priced = (energies: number[] = []): number =>
    sum(energies.map((energy, k) => energy * price[steps[k].month % 12]));
  const premium = sum(dams.map((dam) => (dam.kind === 'reservoir' ? priced(dam.premium) : 0)));
  const revenue = load
    ? priced(load.surplus)
    : sum(monthly.map((energy, k) => energy * price[(inflows.start + k) % 12])) + premium;
  const costs = [...dams, ...demands, firmPower, load].map((part) => sum(part?.cost ?? []));
  const byDam = dams.map((own, i): DamMetrics & Partial<ReservoirMetrics> => {
    const dam = system.dams[i];
    const carried = canals.filter((_, c) => system.canals?.[c].from === dam.id).map((canal) => canal.carried);
    const isLake = own.kind === 'reservoir' && dam.kind === 'reservoir';
    return {
      ...damMetrics(steps, years, dam, own),
      ...(isLake && {
        ...storageMetrics(steps, own, carried),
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
    ...offtakeMetrics(series),
    ...underwayMetrics(series),
    ...(firmPower && { firmPower: firmMetrics(firmPower.target, firmPower.shortfall) }),
  };
}

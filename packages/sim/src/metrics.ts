import type { ReplaySeries, ReservoirSeries, RunOfRiverSeries, System } from '@tailrace/model';
import { NOTHING, storedEnergy, sum } from '@tailrace/model/internal';
import type { DamMetrics, Episode, Performance, ReservoirMetrics, Simulation } from './simulation.js';

type Steps = ReplaySeries['steps'];

const FIRM_SHARE = 0.95;
const largest = (terms: number[]): number => terms.reduce((a, b) => Math.max(a, b), -Infinity);
const total = (volumes: number[]): number => sum(volumes.filter((volume) => volume >= NOTHING));

/** The steps of each run in which a volume is more than nothing. */
function runsOf(volumes: number[]): number[][] {
  const runs: number[][] = [];
  volumes.forEach((volume, k) => {
    if (volume < NOTHING) return;
    if (volumes[k - 1] >= NOTHING) runs[runs.length - 1].push(k);
    else runs.push([k]);
  });
  return runs;
}

function episodes(steps: Steps, volumes: number[]): Episode[] {
  return runsOf(volumes).map((run) => ({
    from: steps[run[0]].date,
    to: steps[run[run.length - 1]].date,
    steps: run.length,
    volume: sum(run.map((k) => volumes[k])),
  }));
}

function damMetrics(steps: Steps, years: number, dam: ReservoirSeries | RunOfRiverSeries): DamMetrics {
  const energy = sum(dam.energy);
  return {
    energy,
    energyPerStep: energy / steps.length,
    energyPerYear: energy / years,
    release: sum(dam.release),
    turbined: sum(dam.turbined ?? dam.release),
    spill: total(dam.spill),
    spillEvents: episodes(steps, dam.spill),
  };
}

function performance(steps: Steps, target: number[], short: number[]): Performance {
  const failures = runsOf(short);
  const failing = failures.flat();
  const yearsOf = (some: Steps): number => new Set(some.map(({ month }) => Math.floor(month / 12))).size;
  const worst = failures.map((run) => largest(run.map((k) => short[k] / target[k])));
  return {
    reliability: {
      time: 1 - failing.length / steps.length,
      annual: 1 - yearsOf(failing.map((k) => steps[k])) / yearsOf(steps),
      volumetric: failing.length > 0 ? 1 - total(short) / sum(target) : 1,
    },
    resilience: failing.length > 0 ? failures.length / failing.length : null,
    vulnerability: failing.length > 0 ? sum(worst) / failures.length : null,
  };
}

function storageMetrics(steps: Steps, dam: ReservoirSeries): Omit<ReservoirMetrics, keyof DamMetrics> {
  const { start, end, arriving, withdrawn, release, spill, evaporation, deficit, least, most } = dam;
  const stepsAt = (limit: number[]): number => release.filter((volume, k) => Math.abs(volume - limit[k]) < 1e-6).length;
  const lost = (k: number): number => (withdrawn?.[k] ?? 0) + release[k] + spill[k] + evaporation[k];
  return {
    deficit: total(deficit),
    deficitEvents: episodes(steps, deficit),
    evaporation: sum(evaporation),
    leastStorage: start.reduce((a, b) => Math.min(a, b)),
    meanStorage: sum(start) / steps.length,
    finalStorage: end[end.length - 1],
    stepsAtLeast: stepsAt(least),
    stepsAtMost: stepsAt(most),
    balanceResidual: largest(end.map((volume, k) => Math.abs(start[k] + arriving[k] - lost(k) - volume))),
    ...performance(steps, least, deficit),
  };
}

function supplyMetrics({ steps, demands = [], firmPower }: ReplaySeries): Pick<Simulation, 'demands' | 'firmPower'> {
  const entries = demands.map(({ id, target, supplied }) => {
    const short = target.map((volume, k) => volume - supplied[k]);
    return [
      id,
      { target: sum(target), supplied: sum(supplied), shortage: total(short), ...performance(steps, target, short) },
    ];
  });
  return {
    demands: Object.fromEntries(entries),
    ...(firmPower && {
      firmPower: {
        shortfall: total(firmPower.shortfall),
        reliability: performance(steps, firmPower.target, firmPower.shortfall).reliability.time,
      },
    }),
  };
}

/** Measures a replay of a system. */
export function measure(system: System, series: ReplaySeries): Simulation {
  const [{ price, inflows }, { steps, dams, demands = [], firmPower }] = [system, series];
  const years = inflows.months / 12;
  const monthly = new Array<number>(inflows.months).fill(0);
  for (const { energy } of dams)
    for (let k = 0; k < steps.length; k++) monthly[steps[k].month - inflows.start] += energy[k];
  const reservoirs = dams.filter((dam) => dam.kind === 'reservoir');
  const revenue = sum(monthly.map((energy, k) => energy * price[(inflows.start + k) % 12]));
  const costs = [...reservoirs, ...demands, ...(firmPower ? [firmPower] : [])].map(({ cost }) => sum(cost));
  return {
    objective: revenue - sum(costs),
    storedEnergy: storedEnergy(
      system.dams,
      reservoirs.map(({ end }) => end[end.length - 1]),
    ),
    energy: sum(monthly),
    energyPerYear: sum(monthly) / years,
    firmEnergy: monthly.toSorted((a, b) => b - a)[Math.ceil(FIRM_SHARE * monthly.length - 1e-9) - 1],
    spill: sum(reservoirs.map(({ spill }) => total(spill))),
    deficit: sum(reservoirs.map(({ deficit }) => total(deficit))),
    years,
    steps: steps.length,
    dams: Object.fromEntries(
      dams.map((dam) => [
        dam.id,
        { ...damMetrics(steps, years, dam), ...(dam.kind === 'reservoir' && storageMetrics(steps, dam)) },
      ]),
    ),
    ...supplyMetrics(series),
  };
}

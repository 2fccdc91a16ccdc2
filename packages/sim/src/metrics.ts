import type { ReplaySeries, ReservoirSeries, RunOfRiverSeries, System } from '@tailrace/model';
import { sum } from '@tailrace/model/internal';

/** A run of steps with spill, or with deficit. `from` and `to` are the first days of its first and last steps. */
export interface Episode {
  from: string;
  to: string;
  steps: number;
  /** hm³. */
  volume: number;
}

/** Any dam over a replay. Energy is in GWh and volumes are in hm³. */
export interface DamMetrics {
  energy: number;
  energyPerStep: number;
  energyPerYear: number;
  release: number;
  spill: number;
  spillEvents: Episode[];
}

/** A reservoir over a replay. Reliability is measured against the minimum release. */
export interface ReservoirMetrics extends DamMetrics {
  deficit: number;
  deficitEvents: Episode[];
  evaporation: number;
  /** Of the storages at the start of each step. */
  leastStorage: number;
  meanStorage: number;
  finalStorage: number;
  stepsAtLeast: number;
  stepsAtMost: number;
  /** The largest error of the water balance in any step. */
  balanceResidual: number;
  reliability: { time: number; annual: number; volumetric: number };
  /** Deficit events per failing step; null where nothing failed. */
  resilience: number | null;
  /** The mean over events of the worst deficit, as a share of the minimum release; null where nothing failed. */
  vulnerability: number | null;
}

/** The metrics of a replay. Energy is in GWh and volumes are in hm³. */
export interface Simulation {
  /** Energy at its price, less the penalties. */
  objective: number;
  energy: number;
  energyPerYear: number;
  /** The monthly energy that is reached in 95% of months. */
  firmEnergy: number;
  /** Summed over the reservoirs. */
  spill: number;
  deficit: number;
  years: number;
  steps: number;
  dams: Record<string, DamMetrics | ReservoirMetrics>;
}

type Steps = ReplaySeries['steps'];

const NOTHING = 1e-9;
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
    spill: total(dam.spill),
    spillEvents: episodes(steps, dam.spill),
  };
}

// The measures of failure are those of Hashimoto, Stedinger and Loucks (1982).
function storageMetrics(steps: Steps, dam: ReservoirSeries): Omit<ReservoirMetrics, keyof DamMetrics> {
  const { start, end, arriving, release, spill, evaporation, deficit, least, most } = dam;
  const failures = runsOf(deficit);
  const failing = failures.flat();
  const yearsOf = (some: Steps): number => new Set(some.map(({ month }) => Math.floor(month / 12))).size;
  const stepsAt = (limit: number[]): number => release.filter((volume, k) => Math.abs(volume - limit[k]) < 1e-6).length;
  const worst = failures.map((run) => largest(run.map((k) => deficit[k] / least[k])));
  return {
    deficit: total(deficit),
    deficitEvents: episodes(steps, deficit),
    evaporation: sum(evaporation),
    leastStorage: start.reduce((a, b) => Math.min(a, b)),
    meanStorage: sum(start) / steps.length,
    finalStorage: end[end.length - 1],
    stepsAtLeast: stepsAt(least),
    stepsAtMost: stepsAt(most),
    balanceResidual: largest(
      end.map((volume, k) => Math.abs(start[k] + arriving[k] - release[k] - spill[k] - evaporation[k] - volume)),
    ),
    reliability: {
      time: 1 - failing.length / steps.length,
      annual: 1 - yearsOf(failing.map((k) => steps[k])) / yearsOf(steps),
      volumetric: failing.length > 0 ? 1 - total(deficit) / sum(least) : 1,
    },
    resilience: failing.length > 0 ? failures.length / failing.length : null,
    vulnerability: failing.length > 0 ? sum(worst) / failures.length : null,
  };
}

/** Measures a replay of a system. */
export function measure({ price, inflows }: System, { steps, dams }: ReplaySeries): Simulation {
  const years = inflows.months / 12;
  const monthly = new Array<number>(inflows.months).fill(0);
  for (const { energy } of dams)
    for (let k = 0; k < steps.length; k++) monthly[steps[k].month - inflows.start] += energy[k];
  const reservoirs = dams.filter((dam) => dam.kind === 'reservoir');
  const revenue = sum(monthly.map((energy, k) => energy * price[(inflows.start + k) % 12]));
  return {
    objective: revenue - sum(reservoirs.map(({ cost }) => sum(cost))),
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
  };
}

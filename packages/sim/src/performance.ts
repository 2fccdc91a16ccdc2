// How often, how long and how badly something fell short.
import type { ReplaySeries } from '@tailrace/model';
import { beyondRounding, sum } from '@tailrace/model/internal';
import type { Episode, Performance } from './simulation.js';

export type Steps = ReplaySeries['steps'];

export const largest = (terms: number[]): number => terms.reduce((a, b) => Math.max(a, b), -Infinity);
export const countOf = (volumes: number[]): number => volumes.filter(Boolean).length;

/** Volumes by step, with 0 for each that is only rounding beside its step's `scales`. */
export const real = (volumes: number[], scales: number[]): number[] =>
  volumes.map((volume, k) => beyondRounding(volume, scales[k]));

/** The steps of each run in which a volume is above 0. */
function runsOf(volumes: number[]): number[][] {
  const runs: number[][] = [];
  volumes.forEach((volume, k) => {
    if (volume === 0) return;
    if (volumes[k - 1] > 0) runs[runs.length - 1].push(k);
    else runs.push([k]);
  });
  return runs;
}

export function episodes(steps: Steps, volumes: number[]): Episode[] {
  return runsOf(volumes).map((run) => ({
    from: steps[run[0]].date,
    to: steps[run[run.length - 1]].date,
    steps: run.length,
    volume: sum(run.map((k) => volumes[k])),
  }));
}

export function performance(steps: Steps, target: number[], short: number[]): Performance {
  const failures = runsOf(short);
  const failing = failures.flat();
  const yearsOf = (some: Steps): number => new Set(some.map(({ month }) => Math.floor(month / 12))).size;
  const worst = failures.map((run) => largest(run.map((k) => short[k] / target[k])));
  return {
    reliability: {
      time: 1 - failing.length / steps.length,
      annual: 1 - yearsOf(failing.map((k) => steps[k])) / yearsOf(steps),
      volumetric: failing.length > 0 ? 1 - sum(short) / sum(target) : 1,
    },
    resilience: failing.length > 0 ? failures.length / failing.length : null,
    vulnerability: failing.length > 0 ? sum(worst) / failures.length : null,
  };
}

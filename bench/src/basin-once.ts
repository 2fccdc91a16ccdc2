// One solve by SDDP, timed.
import { parseSystem } from '@tailrace/model';
import { describeSddp, hindsightRule, optimize } from '@tailrace/sddp';
import { measure, replay } from '@tailrace/sim';
import { basin } from './rivers.js';

export interface BasinTrial {
  reservoirs: number;
  threads: number;
  withHindsight?: boolean;
}

export interface BasinTiming {
  iterations: number;
  seconds: number;
  peakMb: number;
  estimate: { memory: number; seconds?: number };
  /** Of hindsight's score. */
  share?: number;
}

const { reservoirs, threads, withHindsight }: BasinTrial = JSON.parse(process.argv[2]);
const system = parseSystem(basin(reservoirs));
const { iterations, seconds, score } = (await optimize(system, { threads })).optimization;
const peakMb = process.resourceUsage().maxRSS / 1024;
const best = withHindsight ? measure(system, replay(system, await hindsightRule(system))) : undefined;
const share = best && score / (best.objective + (best.storedEnergy ?? 0));
const { estimate } = describeSddp(system, { threads });
console.log(JSON.stringify({ iterations, seconds, peakMb, estimate, share } satisfies BasinTiming));

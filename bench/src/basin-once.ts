// One solve by SDDP, timed.
import { parseSystem } from '@tailrace/model';
import { describeSddp, hindsightRule, optimize } from '@tailrace/sddp';
import { measure, replay } from '@tailrace/sim';
import { basin, supplyBasin } from './rivers.js';

export interface BasinTrial {
  kind: 'Hydropower' | 'Supply';
  reservoirs: number;
}

export interface BasinTiming {
  iterations: number;
  seconds: number;
  peakMb: number;
  estimate: { memory: number; seconds?: number };
  /** Of hindsight's score, where that is no cost. */
  share?: number;
}

const { kind, reservoirs }: BasinTrial = JSON.parse(process.argv[2]);
const system = parseSystem((kind === 'Supply' ? supplyBasin : basin)(reservoirs));
const { iterations, seconds, score } = (await optimize(system)).optimization;
const peakMb = process.resourceUsage().maxRSS / 1024;
const best = score > 0 ? measure(system, replay(system, await hindsightRule(system))) : undefined;
const share = best && score / (best.objective + (best.storedEnergy ?? 0));
const { estimate } = describeSddp(system);
console.log(JSON.stringify({ iterations, seconds, peakMb, estimate, share } satisfies BasinTiming));

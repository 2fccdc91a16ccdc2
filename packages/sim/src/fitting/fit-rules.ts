import {
  type InflowRecord,
  type MonthRange,
  parseRules,
  type ReplaySeries,
  type Rules,
  type RulesDocument,
  reservoirsOf,
  type SddpPolicy,
  type System,
} from '@tailrace/model';
import { atMostEvery, type Breathe, breather, isWithin, seededRandom, sum } from '@tailrace/model/internal';
import { type RecordStep, stepsOf } from '../record-steps.js';
import { scoreOfRules } from '../supply.js';
import { zonesLike } from './like-policy.js';
import { prune } from './pruning.js';
import { roundedDocument } from './rounding.js';
import { type Landscape, type SearchTerms, search } from './search.js';
import { firstZones, ZoneShape, zoneName } from './shapes.js';
import { Trial } from './trial.js';

/** The options of {@link fitRules}. */
export interface FitOptions {
  /** For each lake; 3 by default. */
  curves?: number;
  /** Rules to start from. A lake that they name keeps its zones, and the result scores no less than they do. */
  from?: RulesDocument;
  seed?: number;
  /** Months of the record to leave out, so that the rules can be tested on them. */
  without?: MonthRange;
  /** More years to fit to after the record, such as drawn ones. They must begin in January. */
  after?: InflowRecord;
  /** A policy and its replay on the record. The search starts from what it does, as well as from a first guess. */
  like?: { policy: SddpPolicy; replay: ReplaySeries };
  signal?: AbortSignal;
  /** Called with the share of the work that is done. */
  onProgress?: (fraction: number) => void;
}

/** The search ends after so many trials for each number, or in a large basin after so many steps of one dam. */
const EFFORT = { trials: 130, damSteps: 1.2e8 };

const REPORT_MS = 50;

/** The steps to fit to: those of the record, and then those `after` it, from the month that comes next. */
function stepsToFit(system: System, { after }: FitOptions, own: RecordStep[]): RecordStep[] {
  if (!after) return own;
  const next = after.start + ((own[own.length - 1].month + 1) % 12);
  return own.concat(stepsOf({ ...system, inflows: after }).filter(({ month }) => month >= next));
}

/** A search from some zones, ready to run. */
function searchFrom(system: System, steps: RecordStep[], start: Rules) {
  const shapes = reservoirsOf(system).map((lake, r) => new ZoneShape(system, lake, start[r]));
  const trial = new Trial(
    system,
    steps,
    shapes.map((shape) => shape.zones(new Array(shape.size).fill(0))),
  );
  const groups = shapes.map(({ size }, r) => ({ size, cost: trial.costOf(r) }));
  const landscape: Landscape = {
    groups,
    score: trial.firstScore,
    attempt: (r, numbers) => trial.attempt(r, shapes[r].zones(numbers)),
    keep: () => trial.keep(),
  };
  return {
    trial,
    wanted: EFFORT.trials * sum(groups.map(({ size, cost }) => size * cost)),
    async run(terms: SearchTerms) {
      const { numbers, score } = await search(landscape, terms);
      return { trial, score, rules: numbers.map((own, r) => shapes[r].zones(own)) };
    },
  };
}

/** A smaller share of the score says nothing of where a search will end, and the first guess leaves it more room. */
const CLEAR_LEAD = 0.01;

/** For each lake in turn, its zones, or its `others` if those score clearly better. The trial must stand at the `rules`. */
async function betterByLake(trial: Trial, rules: Rules, others: Rules, breathe: Breathe): Promise<Rules> {
  const better = rules.slice();
  for (let r = 0, best = trial.firstScore; r < rules.length; r++) {
    await breathe();
    const score = others[r] === rules[r] ? best : trial.attempt(r, others[r]);
    if (score <= best + CLEAR_LEAD * Math.abs(best)) continue;
    trial.keep();
    [best, better[r]] = [score, others[r]];
  }
  return better;
}

/**
 * Searches for the rule curves that score best on the record, with the arithmetic of a replay, and rounds them to what
 * an operator would read. Their score on that record flatters them.
 * @throws InputError if the rules to start from do not fit the system
 */
export async function fitRules(system: System, options: FitOptions = {}): Promise<RulesDocument> {
  const { curves = 3, from, seed = 1, without, like, signal, onProgress } = options;
  const lakes = reservoirsOf(system);
  const given = from && parseRules(system, from);
  const start = firstZones(system, curves).map((zones, r) =>
    given && Object.hasOwn(from.reservoirs, lakes[r].id) ? given[r] : zones,
  );
  const free = [...lakes.keys()].filter((r) => start[r] !== given?.[r]);
  const record = stepsOf(system);
  const kept = [...record.keys()].filter((k) => !isWithin(without, record[k].month));
  const own = kept.map((k) => record[k]);
  const steps = stepsToFit(system, options, own);
  const breathe = breather(signal);
  // A fold gets as many trials as the whole record would, so that it tests the same procedure.
  const affordable = (EFFORT.damSteps * steps.length) / (steps.length + record.length - own.length);

  await breathe();
  const first = searchFrom(system, steps, start);
  const searches = [first];
  if (like && free.length > 0) {
    const second = start.map((zones, r) => (free.includes(r) ? zonesLike(system, like, kept, r, zones) : zones));
    await breathe();
    // A large basin can afford one search only.
    if (2 * first.wanted <= affordable) searches.push(searchFrom(system, steps, second));
    else searches[0] = searchFrom(system, steps, await betterByLake(first.trial, start, second, breathe));
  }
  const found = [];
  const report = atMostEvery(REPORT_MS, (fraction: number) => onProgress?.(fraction));
  for (const [k, { wanted, run }] of searches.entries()) {
    const pause = (fraction: number): Promise<void> => {
      report((k + Math.min(1, fraction)) / searches.length);
      return breathe();
    };
    found.push(await run({ budget: Math.min(affordable, wanted), random: seededRandom(seed), pause }));
  }
  const best = found.reduce((a, b) => (b.score > a.score ? b : a));
  const pruned = await prune(best.trial, best.rules, best.score, free, breathe);
  const named = pruned.map((zones, r) =>
    free.includes(r) ? zones.map((zone, z) => ({ ...zone, name: zoneName(z, zones.length - 1) })) : zones,
  );
  const fitted = roundedDocument(system, named, from);
  const losesOn = (some: RecordStep[]): boolean =>
    !!given && scoreOfRules(system, given, some) > scoreOfRules(system, parseRules(system, fitted), some);
  return from && [own, steps].some(losesOn) ? from : fitted;
}

import {
  type InflowRecord,
  type MonthRange,
  parseRules,
  type ReplaySeries,
  type Reservoir,
  type Rules,
  type RulesDocument,
  reservoirsOf,
  type SddpPolicy,
  type System,
} from '@tailrace/model';
import { combinedRange } from '@tailrace/model/internal/document';
import { seededRandom, sum } from '@tailrace/model/internal/numerics';
import { isWithin } from '@tailrace/model/internal/quantities';
import { atMostEvery, breather } from '@tailrace/model/internal/solving';
import { isFree } from '../allocation/rivalry.js';
import { type RecordStep, stepsOf } from '../record-steps.js';
import { scoreOfRules } from '../supply.js';
import { asRules, type Group, groupsOf, needsOwnZones } from './layout.js';
import { zonesLike } from './like-policy.js';
import { prune } from './pruning.js';
import { roundedDocument } from './rounding.js';
import { type Landscape, type SearchTerms, search } from './search.js';
import { firstGroupZones, firstZones, ZoneShape, zoneName } from './shapes.js';
import { ZoneTrial } from './trial.js';

/** The options of {@link fitRules}. */
export interface FitOptions {
  /** For each lake and each group; 3 by default. */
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

/**
 * The search ends after so many trials for each number, or in a large basin after so many steps of one dam. A group's
 * score is smooth in its few numbers, so it needs fewer.
 */
const EFFORT = { trials: 130, groupTrials: 25, damSteps: 1.2e8 };
/** What simplifying may spend, as a share of those steps. */
const FOR_PRUNING = 0.5;
/** The progress at which the search begins and ends. */
const SEARCHING = { from: 0.01, to: 0.9 };

const REPORT_MS = 50;

type Pause = SearchTerms['pause'];

/** The pause of a part of some work, which takes that `from` one share `to` another. */
function partOf(pause: Pause, from: number, to: number): Pause {
  return (share) => pause(from + (to - from) * Math.min(1, share));
}

/** The steps to fit to: those of the record, and then those `after` it, from the month that comes next. */
function stepsToFit(system: System, { after }: FitOptions, own: RecordStep[]): RecordStep[] {
  if (!after) return own;
  const next = after.start + ((own[own.length - 1].month + 1) % 12);
  return own.concat(stepsOf({ ...system, inflows: after }).filter(({ month }) => month >= next));
}

/** A search from some zones, ready to run. */
interface Search {
  trial: ZoneTrial;
  /** The budget that would give each number its trials. */
  wanted: number;
  run(terms: SearchTerms): Promise<{ trial: ZoneTrial; score: number; rules: Rules }>;
}

/** `start` has the zones of the lakes, and then those of the groups. */
function searchFrom(system: System, steps: RecordStep[], grouped: Group[], start: Rules): Search {
  const owners = [...reservoirsOf(system), ...grouped.map(({ of }) => combinedRange(system, of))];
  const shapes = owners.map((owner, r) => new ZoneShape(system, owner, start[r]));
  const first = shapes.map((shape) => shape.zones(new Array(shape.size).fill(0)));
  const trial = new ZoneTrial(system, steps, asRules(first, grouped));
  const groups = shapes.map(({ size }, r) => ({ size, cost: trial.costOf(r) }));
  const trialsAt = (r: number): number => (r < owners.length - grouped.length ? EFFORT.trials : EFFORT.groupTrials);
  const landscape: Landscape = {
    groups,
    score: trial.firstScore,
    attempt: (r, numbers) => trial.attempt(r, shapes[r].zones(numbers)),
    keep: () => trial.keep(),
  };
  return {
    trial,
    wanted: sum(groups.map(({ size, cost }, r) => trialsAt(r) * size * cost)),
    async run(terms) {
      const { numbers, score } = await search(landscape, terms);
      return { trial, score, rules: numbers.map((own, r) => shapes[r].zones(own)) };
    },
  };
}

/** A smaller share of the score says nothing of where a search will end, and the first guess leaves it more room. */
const CLEAR_LEAD = 0.01;

/** For each lake in turn, its zones, or its `others` if those score clearly better. The trial must stand at the `rules`. */
async function betterByLake(trial: ZoneTrial, rules: Rules, others: Rules, pause: Pause): Promise<Rules> {
  const better = rules.slice();
  for (let r = 0, best = trial.firstScore; r < rules.length; r++) {
    await pause(r / rules.length);
    const score = others[r] === rules[r] ? best : trial.attempt(r, others[r]);
    if (score <= best + CLEAR_LEAD * Math.abs(best)) continue;
    trial.keep();
    [best, better[r]] = [score, others[r]];
  }
  return better;
}

/** The searches that are `affordable`, from a first guess and perhaps a `second`. */
async function searchesFrom(
  searchOf: (start: Rules) => Search,
  [start, second]: [Rules, Rules?],
  affordable: number,
  pause: Pause,
): Promise<Search[]> {
  await pause(0.2);
  const first = searchOf(start);
  if (!second) return [first];
  await pause(0.4);
  if (2 * first.wanted <= affordable) return [first, searchOf(second)];
  const better = await betterByLake(first.trial, start, second, partOf(pause, 0.4, 0.8));
  await pause(0.8);
  return [searchOf(better)];
}

/**
 * The zones of the lakes and then of the groups, and the positions of those that were not given. A lake of a group is left
 * to the space rule, unless it has something to gain by zones of its own.
 */
function firstGuess(system: System, curves: number, given?: Rules): { start: Rules; groups: Group[]; free: number[] } {
  const lakes = reservoirsOf(system);
  const isGiven = (r: number): boolean => given !== undefined && !isFree(given[r]);
  const kept = given?.groups ?? [];
  const isRuled = (id: string): boolean =>
    kept.some(({ of }) => of.includes(id)) || isGiven(lakes.findIndex((lake) => lake.id === id));
  const added = groupsOf(system).filter(({ of }) => !of.some(isRuled));
  const groups = [...kept, ...added].map(({ name, of }) => ({ name, of }));
  const grouped = [
    ...kept.flatMap(({ zones }) => zones.flatMap(({ allow }) => Object.keys(allow))),
    ...added.flatMap(({ demands }) => demands),
  ];
  const [guess, plain] = [firstZones(system, curves, grouped), parseRules(system, { reservoirs: {} })];
  const isLeft = (lake: Reservoir): boolean =>
    groups.some(({ of }) => of.includes(lake.id)) && !needsOwnZones(system, lake);
  const start = [
    ...lakes.map((lake, r) => (given && isGiven(r) ? given[r] : isLeft(lake) ? plain[r] : guess[r])),
    ...kept.map(({ zones }) => zones),
    ...added.map(({ of, demands }) => firstGroupZones(combinedRange(system, of), demands, curves)),
  ];
  const isNew = (r: number): boolean => (r < lakes.length ? start[r] === guess[r] : r >= lakes.length + kept.length);
  return { start, groups, free: [...start.keys()].filter(isNew) };
}

/**
 * Searches for the rule curves that score best on the record, with the arithmetic of a replay, and rounds them to what
 * an operator would read. Their score on that record flatters them.
 * @throws InputError if the rules to start from do not fit the system
 */
export async function fitRules(system: System, options: FitOptions = {}): Promise<RulesDocument> {
  const { curves = 3, from, seed = 1, without, like, signal, onProgress } = options;
  const [breathe, report] = [breather(signal), atMostEvery(REPORT_MS, (fraction: number) => onProgress?.(fraction))];
  const pause: Pause = (fraction) => {
    report(fraction);
    return breathe();
  };
  const given = from && parseRules(system, from);
  const { start, groups, free } = firstGuess(system, curves, given);
  const lakes = reservoirsOf(system).length;
  const record = stepsOf(system);
  const kept = [...record.keys()].filter((k) => !isWithin(without, record[k].month));
  const own = kept.map((k) => record[k]);
  const steps = stepsToFit(system, options, own);

  // A fold gets as many trials as the whole record would, so that it tests the same procedure.
  const affordable = (EFFORT.damSteps * steps.length) / (steps.length + record.length - own.length);

  const isLiked = (r: number): boolean => r < lakes && free.includes(r);
  const second =
    like && free.some(isLiked)
      ? start.map((zones, r) => (isLiked(r) ? zonesLike(system, like, kept, r, zones) : zones))
      : undefined;
  const searchOf = (zones: Rules): Search => searchFrom(system, steps, groups, zones);
  const searches = await searchesFrom(searchOf, [start, second], affordable, partOf(pause, 0, SEARCHING.from));
  const found = [];
  for (const [k, { wanted, run }] of searches.entries()) {
    const part = partOf(partOf(pause, SEARCHING.from, SEARCHING.to), k / searches.length, (k + 1) / searches.length);
    await part(0);
    found.push(await run({ budget: Math.min(affordable, wanted), random: seededRandom(seed), pause: part }));
  }
  const best = found.reduce((a, b) => (b.score > a.score ? b : a));
  const pruning = { budget: FOR_PRUNING * affordable, pause: partOf(pause, SEARCHING.to, 1) };
  const pruned = await prune(best.trial, best.rules, best.score, free, pruning);
  const named = pruned.map((zones, r) =>
    free.includes(r) ? zones.map((zone, z) => ({ ...zone, name: zoneName(z, zones.length - 1) })) : zones,
  );
  const fitted = roundedDocument(system, asRules(named, groups), from);
  const losesOn = (some: RecordStep[]): boolean =>
    !!given && scoreOfRules(system, given, some) > scoreOfRules(system, parseRules(system, fitted), some);
  return from && [own, steps].some(losesOn) ? { ...from, reservoirs: from.reservoirs ?? {} } : fitted;
}

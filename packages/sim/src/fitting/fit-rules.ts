import { type MonthRange, parseRules, type RulesDocument, reservoirsOf, type System } from '@tailrace/model';
import { breather, seededRandom, sum } from '@tailrace/model/internal';
import { stepsOf } from '../record-steps.js';
import { scoreOfRules } from '../supply.js';
import { prune } from './pruning.js';
import { roundedDocument } from './rounding.js';
import { search } from './search.js';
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
  signal?: AbortSignal;
  /** Called with the share of the work that is done. */
  onProgress?: (fraction: number) => void;
}

/** The search ends after so many trials for each number, or in a large basin after so many steps of one dam. */
const EFFORT = { trials: 130, damSteps: 1.2e8 };

/**
 * Searches for the rule curves that score best on the record, with the arithmetic of a replay, and rounds them to what
 * an operator would read. Their score on that record flatters them.
 * @throws InputError if the rules to start from do not fit the system
 */
export async function fitRules(system: System, options: FitOptions = {}): Promise<RulesDocument> {
  const { curves = 3, from, seed = 1, without, signal, onProgress } = options;
  const lakes = reservoirsOf(system);
  const given = from && parseRules(system, from);
  const start = firstZones(system, curves).map((zones, r) =>
    given && Object.hasOwn(from.reservoirs, lakes[r].id) ? given[r] : zones,
  );
  const shapes = lakes.map((lake, r) => new ZoneShape(system, lake, start[r]));
  const steps = stepsOf(system).filter(({ month }) => !without || month < without.from || month > without.to);
  const trial = new Trial(
    system,
    steps,
    shapes.map((shape) => shape.zones(new Array(shape.size).fill(0))),
  );

  const groups = shapes.map(({ size }, r) => ({ size, cost: trial.costOf(r) }));
  const budget = Math.min(EFFORT.damSteps, EFFORT.trials * sum(groups.map(({ size, cost }) => size * cost)));
  const breathe = breather(signal);
  const found = await search(
    {
      groups,
      score: trial.firstScore,
      attempt: (r, numbers) => trial.attempt(r, shapes[r].zones(numbers)),
      keep: () => trial.keep(),
    },
    {
      budget,
      random: seededRandom(seed),
      pause(fraction) {
        onProgress?.(Math.min(1, fraction));
        return breathe();
      },
    },
  );
  const free = [...lakes.keys()].filter((r) => start[r] !== given?.[r]);
  const pruned = await prune(
    trial,
    found.numbers.map((numbers, r) => shapes[r].zones(numbers)),
    found.score,
    free,
    breathe,
  );
  const named = pruned.map((zones, r) =>
    free.includes(r) ? zones.map((zone, z) => ({ ...zone, name: zoneName(z, zones.length - 1) })) : zones,
  );
  const fitted = roundedDocument(system, named, from);
  const scoreUnder = (rules: RulesDocument): number => scoreOfRules(system, parseRules(system, rules), steps);
  return from && scoreUnder(from) > scoreUnder(fitted) ? from : fitted;
}

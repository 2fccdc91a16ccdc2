import { loadQuickSolver } from '@tailrace/lp';
import { loadHighs } from '@tailrace/lp/internal';
import type { Decision, ReplayMoment, System } from '@tailrace/model';
import { clamp, sum } from '@tailrace/model/internal/numerics';
import { MONTH_NAMES } from '@tailrace/model/internal/quantities';
import { dearestEnergy, naturalFlows, storedWorth } from '@tailrace/model/internal/river';
import { type Breathe, breather } from '@tailrace/model/internal/solving';
import { type Decided, sizeOfMonth } from '../month/month-program.js';
import { dearWater, type Network, networkOf } from '../month/network.js';
import { layersForHeads, memoryOf } from '../month/proportions.js';
import { monthsOf } from '../record/record.js';
import { carryOut, type Decide, meanYields, ruleOfThumb } from '../record/trajectory.js';
import { sharedByDays } from '../rule.js';
import { type Approach, DEMAND_TERMS, findFirstBases, type Pass, type Setting, solveWindow } from './window.js';

/** The options of {@link hindsightRule}. */
export interface HindsightOptions {
  /** hm³ by reservoir, to end the record with. Without them, what is left is worth the energy that it would make. */
  finalStorages?: number[];
  signal?: AbortSignal;
  /** Called with the share of the work that is done. */
  onProgress?: (fraction: number) => void;
}

/** The reach of each pass: see `Approach`. */
const PASSES = [undefined, undefined, undefined, 0.2, 0.1, 0.05, 0.02, 0.01, 0.003, 0.001];
const FEWER_PASSES = [undefined, undefined, 0.1, 0.03];
/** Dams × months, from which a record gets fewer passes. */
const LARGE_RECORD = 20_000;
/** Dams × months that one program is quick for; and dams and demands × months beyond which it takes minutes. */
const WINDOW = { quick: 1000, largest: 12_000 };

async function passOf({ network, record }: Setting, decide: Decide, breathe: Breathe): Promise<Pass> {
  const evaporated: number[][] = [];
  const released: number[][] = [];
  const decisions: Decided[] = [];
  const trajectory = await carryOut(network, record, decide, breathe, ({ dams, supplied, marginalCosts }) => {
    const lakes = network.lakes.map(({ dam }) => dams[dam]);
    evaporated.push(lakes.map(({ evaporation }) => evaporation));
    released.push(lakes.map(({ release }) => release));
    // What was really done, so that following it again gives the same.
    decisions.push({
      plans: lakes.map(({ plan }) => plan),
      allowed: supplied.slice(),
      ...(marginalCosts && { marginalCosts }),
    });
  });
  return { ...trajectory, evaporated, released, decisions, yields: meanYields(network, trajectory) };
}

/** The months of a window that are carried out, and the rest, which are there to be long beside the lakes' memory. */
function windowFor(network: Network, isNear: boolean): { kept: number; ahead: number } {
  const size = network.dams.length + (network.demands?.length ?? 0);
  const least = isNear ? 12 : 24;
  const most = clamp(WINDOW.largest / 2 / size, least, 360);
  const memory = memoryOf(network);
  const ahead = Math.round(clamp((isNear ? 2 : 6) * memory, least, most));
  // The months ahead are solved again by the next window, so they should be the smaller part.
  const wanted = Math.max(WINDOW.quick / network.dams.length, 12 * memory);
  return { kept: Math.max(ahead, Math.round(Math.min(wanted, WINDOW.largest / 2 / size))), ahead };
}

/** Solves a window, carries out its first part, and moves on. */
function rolling(setting: Setting, approach: Approach, onMonth: (k: number) => void): Decide {
  const { network, record } = setting;
  const { kept, ahead } = windowFor(network, Boolean(approach.reach));
  if (network.dams.length * Math.min(record.length, kept + ahead) > 2 * WINDOW.quick) findFirstBases(setting, approach);
  let pending: Decision[] = [];
  return (k, storages) => {
    if (pending.length === 0) {
      const to = Math.min(record.length, k + kept + ahead);
      pending = solveWindow(setting, approach, k, to, storages).slice(0, to < record.length ? kept : undefined);
      onMonth(k + pending.length);
    }
    return pending.shift() as Decision;
  };
}

function meritOf({ network, finalStorages, dear }: Setting, { score, objective, storages }: Pass): number {
  if (!finalStorages) return score;
  const missing = network.lakes.map(
    ({ dam }, r) => (dear[dam] / 2) * Math.max(0, finalStorages[r] - storages[storages.length - 1][r]),
  );
  return objective - sum(missing);
}

/**
 * The rule of an operator who knows the whole record in advance, found by linear programs. Its decisions go through
 * the real arithmetic, so its score can be reached. It is a yardstick, not a strict bound.
 */
export async function hindsightRule(
  system: System,
  options: HindsightOptions = {},
): Promise<(moment: ReplayMoment) => Required<Decision>> {
  const { finalStorages, signal, onProgress } = options;
  const breathe = breather(signal);
  // Stored energy is often worth just what a thermal plant costs. In such a tie, the water is used.
  const endPrice = system.load ? (1 - 1e-5) * storedWorth(system) : system.endPrice;
  const network = networkOf({ ...system, endPrice }, naturalFlows(system));
  const record = monthsOf(system);
  // Water kept for a year and more can earn its head and its guide curve many times over.
  const keeping = network.lakes.map(
    ({ yieldToMouth, reservoir }) =>
      Math.max(...MONTH_NAMES.map((_, month) => dearestEnergy(network, month)), 1) * yieldToMouth +
      12 * reservoir.penalties.belowGuide,
  );
  const dear = dearWater(network, keeping).map((price) => 4 * price);
  const setting = {
    highs: await loadHighs('once'),
    quick: await loadQuickSolver(),
    bases: { far: [], near: [] },
    network,
    record,
    layers: layersForHeads(network),
    dear,
    finalStorages,
  };

  const reaches = network.dams.length * record.length < LARGE_RECORD ? PASSES : FEWER_PASSES;
  let latest = await passOf(setting, ruleOfThumb(network), breathe);
  let best = latest;
  const consider = (pass: Pass): void => {
    if (meritOf(setting, pass) > meritOf(setting, best)) best = pass;
  };
  // Where a lake's rules are far from convex, even the least or the most release may be the better start.
  for (const plan of [0, Infinity])
    consider(await passOf(setting, (_, storages) => ({ plans: storages.map(() => plan) }), breathe));
  for (const [pass, reach] of reaches.entries()) {
    const approach = { before: reach ? best : latest, reach, informed: pass > 1 };
    const onMonth = (k: number): void => onProgress?.((pass + k / record.length) / reaches.length);
    latest = await passOf(setting, rolling(setting, approach, onMonth), breathe);
    consider(latest);
  }
  // A plain rule that no program beat has no prices of its own.
  const decisions = best.decisions.map((decision, k) => ({ ...latest.decisions[k], ...decision }));
  return sharedByDays(({ month }) => decisions[month - system.inflows.start]);
}

// Fitted to the runs of `bench/`.
const BYTES = { forHighs: 9e7, forAColumn: 2000, forAMonth: 6000, forALakeMonth: 250, forAnOfftakeMonth: 50 };

/** The MB that hindsight takes on so many months: one window's program, three passes, and two bases for each month. */
export function hindsightMemory(system: System, months: number): number {
  const network = networkOf(system, naturalFlows(system));
  const { kept, ahead } = windowFor(network, false);
  const offtakes = (system.demands?.length ?? 0) + (system.canals?.length ?? 0);
  // HiGHS has a column for each piece of a curve.
  const { columns, pieces } = sizeOfMonth(network, { ...DEMAND_TERMS, layers: layersForHeads(network) });
  const window = Math.min(months, kept + ahead) * (columns + pieces) * BYTES.forAColumn;
  const passes =
    BYTES.forAMonth +
    BYTES.forALakeMonth * network.lakes.length +
    BYTES.forAnOfftakeMonth * offtakes +
    columns +
    pieces;
  return (BYTES.forHighs + window + months * passes) / 2 ** 20;
}

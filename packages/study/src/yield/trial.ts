// The record at an answer: the drought that sets it, and what it leaves unsaid.
import { type ReplaySeries, reservoirsOf, type System } from '@tailrace/model';
import { sum } from '@tailrace/model/internal/numerics';
import { zoneRule } from '@tailrace/sim';
import { yieldWithForesight } from '@tailrace/sim/internal';
import type { z } from 'zod';
import { figure } from '../figure.js';
import { operate } from '../methods/operators.js';
import type { yieldSchema } from '../results.js';
import { droughtIn, storedIn } from './drought.js';
import type { Question } from './question.js';
import { withSize, withTarget } from './variants.js';

export type Answer = z.output<typeof yieldSchema>['answers'][number];

/** Lakes have refilled if they regain this share of the water that they have drawn since the start. */
const REFILLED = 0.9;

function systemAt({ system, position, lake }: Question, { factor, storage }: Answer): System | undefined {
  if (lake && storage != null) return withSize(system, lake, storage, 'full');
  return factor ? withTarget(system, position, factor) : undefined;
}

/** From their first year on, or after their lowest point in it. */
function refills(stored: number[], initial: number, stepsInYear: number): boolean {
  const lowest = stored.reduce((a, b) => Math.min(a, b), initial);
  const later = stored.slice(Math.min(stepsInYear, stored.indexOf(lowest)));
  return lowest === initial || later.some((storage) => storage >= lowest + REFILLED * (initial - lowest));
}

async function boundOf({ system, position, draws }: Question, answer: Answer, series: ReplaySeries) {
  if (draws || answer.reliability < 1 || !answer.factor) return {};
  const bound = await yieldWithForesight(system, position, { reached: answer.factor, series });
  return bound === undefined ? {} : { bound };
}

export async function tryOut(
  question: Question,
  answer: Answer,
): Promise<{ findings: Partial<Answer>; stored: { date: string; storage: number }[] } | undefined> {
  const { rules, demand, feeders, inflow } = question;
  const tried = systemAt(question, answer);
  if (!tried) return undefined;
  const { series, simulation } = operate(tried, { rule: zoneRule(tried, rules) });
  const short = Object.entries(simulation.demands ?? {})
    .filter(([id, { shortage }]) => id !== demand.id && shortage > 0)
    .map(([id, { shortage }]) => [id, shortage / simulation.years]);
  const others = short.length > 0 && { othersShort: Object.fromEntries(short) };
  const bound = await boundOf(question, answer, series);
  if (feeders.length === 0) return { findings: { ...bound, ...others }, stored: [] };
  const ids = feeders.map(({ id }) => id);
  const stored = storedIn(series, ids);
  const initial = sum(reservoirsOf(tried).map(({ id, storage }) => (ids.includes(id) ? storage.initial : 0)));
  const supplied = (simulation.demands?.[demand.id].supplied ?? 0) / simulation.years;
  return {
    findings: {
      ...bound,
      drought: droughtIn(series, stored, initial),
      refills:
        supplied <= inflow * (1 + 1e-9) && refills(stored, initial, Math.round(stored.length / simulation.years)),
      ...others,
    },
    stored: series.steps.map(({ date }, k) => ({ date, storage: stored[k] })),
  };
}

/** How an answer is named in a sentence. */
export const standardText = ({ reliability, onceIn }: Answer): string =>
  onceIn ? `For one year in ${onceIn}` : `At a reliability of ${reliability}`;

/** Each is said of the first answer that it holds for. */
export function trialWarnings({ inflow, feeders }: Question, answers: Answer[]): string[] {
  const draining = answers.find(({ refills }) => refills === false);
  const taking = answers.find(({ othersShort }) => othersShort);
  const others = Object.entries(taking?.othersShort ?? {}).sort((a, b) => b[1] - a[1]);
  const named = others.slice(0, 5).map(([id, volume]) => `${id} short by ${figure(volume)} hm³ a year`);
  return [
    draining &&
      `${standardText(draining)}, the ${feeders.length > 1 ? 'reservoirs never refill' : 'reservoir never refills'}: the answer lives on the water in store at the start, and will not last. The river brings ${figure(inflow)} hm³ a year.`,
    taking &&
      `${standardText(taking)}, the answer leaves ${named.join(', ')}${others.length > 5 ? `, and ${others.length - 5} more` : ''}. Water goes first to the highest penalty, and is not held back for a later step.`,
  ].filter((warning) => warning !== undefined);
}

// How much a river can safely give, or how large a lake must be to give what is wanted.

import { drawRecord } from '@tailrace/hydrology';
import { InputError, type Reservoir, type System } from '@tailrace/model';
import { type Breathe, breather } from '@tailrace/model/internal';
import { timeInFull } from '@tailrace/sim/internal';
import type * as z from 'zod';
import { beginPart, type StudyOptions } from '../options.js';
import type { yieldSchema } from '../results.js';
import type { StudyOf } from '../studies/run.js';
import { floorWarnings } from '../warnings/rules.js';
import { figure } from '../warnings/system.js';
import { limitsOf } from './limits.js';
import { type Question, questionOf, type YieldQuery } from './question.js';
import { Threshold } from './threshold.js';
import type { Answer } from './trial.js';
import { standardText, trialWarnings, tryOut } from './trial.js';
import { largestSize, withSize, withTarget } from './variants.js';

type Yield = z.output<typeof yieldSchema>;

/** The yield of a demand or the size of a lake, at each reliability. */
export interface YieldStudy extends StudyOf<'yield', Yield> {
  /** What the demand's lakes hold at the end of each step, under the first answer that there is. */
  stored: { date: string; storage: number }[];
}

const TOLERANCE = { answer: 1e-6, drawn: 2e-4, curve: 4e-3 };
const toleranceOf = ({ draws }: Question): number => (draws ? TOLERANCE.drawn : TOLERANCE.answer);
/** The sizes of the storage-yield curve, as shares of the lake's range or of the largest that is needed. */
const SIZES = [0, 0.1, 0.25, 0.5, 0.75, 1, 1.5, 2];
const MOST_DOUBLINGS = 20;

const thresholdOf = (
  { rules, position, onceIn }: Question,
  breathe: Breathe,
  systemAt: (x: number) => System,
): Threshold =>
  new Threshold(async (x) => (await timeInFull(systemAt(x), rules, position, breathe))[onceIn ? 'years' : 'steps']);

/** The largest multiple of the target at each reliability, or Infinity. */
async function factorsOf(question: Question, system: System, breathe: Breathe, tolerance: number): Promise<number[]> {
  const threshold = thresholdOf(question, breathe, (factor) => withTarget(system, question.position, factor));
  const factors: number[] = [];
  for (const level of question.reliabilities) {
    let [failing, doublings] = [question.inflow > 0 ? question.inflow / question.target : 1, 0];
    while (doublings++ < MOST_DOUBLINGS && (await threshold.reaches(failing, level))) failing *= 2;
    factors.push(doublings > MOST_DOUBLINGS ? Infinity : await threshold.between(0, failing, level, tolerance));
  }
  return factors;
}

async function yieldsOf(question: Question, breathe: Breathe): Promise<Answer[]> {
  const factors = await factorsOf(question, question.system, breathe, toleranceOf(question));
  return question.reliabilities.map((reliability, k) => {
    const factor = factors[k] < 1e-6 ? 0 : factors[k];
    if (factor === Infinity)
      return {
        reliability,
        factor: null,
        reason: 'the target is 0 in so many months that any multiple of it would do',
      };
    const reason = 'too often no water at all can reach the demand, or the rules ration it';
    return { reliability, factor, yield: factor * question.target, ...(factor === 0 && { reason }) };
  });
}

const beyondRiver = ({ demand, target, inflow }: Question): string =>
  `the target of ${demand.id}, ${figure(target)} hm³ a year, is above all that the river brings, ${figure(inflow)}`;

async function sizesOf(question: Question, lake: Reservoir, breathe: Breathe): Promise<Answer[]> {
  const { system, target, inflow } = question;
  const threshold = thresholdOf(question, breathe, (max) => withSize(system, lake, max, 'full'));
  // A lake that starts with all that the record asks for has no need of more.
  const [least, ample] = [
    lake.storage.min,
    lake.storage.min + (4 * (target + Math.abs(inflow)) * system.inflows.months) / 12,
  ];
  const most = Math.min(ample, largestSize(system, lake));
  const answers: Answer[] = [];
  for (const reliability of question.reliabilities) {
    const none = (reason: string): Answer => ({ reliability, storage: null, reason });
    if ((question.onceIn ? 1 : reliability) * target > inflow)
      answers.push(none(`${beyondRiver(question)}, so no lake is large enough for long`));
    else if (await threshold.reaches(least, reliability)) answers.push({ reliability, storage: least });
    else if (await threshold.reaches(most, reliability))
      answers.push({ reliability, storage: await threshold.between(most, least, reliability, toleranceOf(question)) });
    else if (most < ample)
      answers.push(none(`the curve of ${lake.id} ends at ${figure(most)} hm³, below the size that is needed`));
    else
      answers.push(
        none(`no size of ${lake.id} will do, as its outlets, other users or the rules hold the demand back`),
      );
  }
  return answers;
}

async function curveOf(
  question: Question,
  lake: Reservoir,
  answers: Answer[],
  breathe: Breathe,
  report: (done: number) => void,
): Promise<Yield['curve']> {
  const { system, target, isSizing } = question;
  const { min, max } = lake.storage;
  const range = Math.max(max, ...answers.map(({ storage }) => storage ?? 0)) - min || target;
  const storages = [...new Set(SIZES.map((share) => Math.min(min + share * range, largestSize(system, lake))))];
  const points = [];
  for (const storage of storages) {
    const factors = await factorsOf(
      question,
      withSize(system, lake, storage, isSizing ? 'full' : 'as now'),
      breathe,
      TOLERANCE.curve,
    );
    points.push({ storage, yields: factors.map((factor) => (factor < Infinity ? factor * target : null)) });
    report(points.length / storages.length);
  }
  return { reservoir: lake.id, points };
}

/**
 * Finds the largest multiple of a demand's target that is met in full in some shares of the steps; or, with `size`, the
 * least `storage.max` that meets the target as it is, starting full. The answers hold for the record alone, or
 * with `drawn` or `onceIn` for drawn years, which are a model of it and no forecast.
 * @throws InputError if the query does not fit the system, or if no reliability has an answer
 */
export async function safeYield(system: System, query: YieldQuery, options: StudyOptions = {}): Promise<YieldStudy> {
  const asked = questionOf(system, query, options);
  const { draws, onceIn } = asked;
  const question = draws ? { ...asked, system: { ...system, inflows: drawRecord(system.inflows, draws) } } : asked;
  const { demand, target, inflow, lake, isSizing } = question;
  const [report, breathe] = [beginPart(options, 'Searching'), breather(options.signal)];
  const found = await (lake && isSizing ? sizesOf(question, lake, breathe) : yieldsOf(question, breathe));
  if (found.every(({ storage }) => storage === null)) {
    const cure =
      'Lower the target or the reliability, or mend that; without a size, this study finds what can be supplied.';
    throw new InputError({
      path: 'size',
      message: found.reduce((a, b) => (b.reliability < a.reliability ? b : a)).reason ?? '',
      cure,
    });
  }
  report({ fraction: 0.25 });
  const first = { ...question, reliabilities: question.reliabilities.slice(0, 1) };
  const factorIn = async (changed: System): Promise<number> =>
    (await factorsOf(first, changed, breathe, TOLERANCE.curve))[0];
  const limits = found[0].factor ? await limitsOf(question, found[0].factor, factorIn) : [];
  // The lake whose size matters most is the one to chart.
  const charted = question.feeders.find(({ id }) => id === limits.find(({ kind }) => kind === 'storage')?.id) ?? lake;
  const curve =
    charted && (await curveOf(question, charted, found, breathe, (done) => report({ fraction: (1 + 3 * done) / 4 })));
  // What an answer does is shown on the real years, whichever it was found on.
  const trials = found.map((answer) => tryOut(asked, answer));
  const answers = found.map((answer, k) => ({
    ...answer,
    ...(onceIn && { onceIn: onceIn[k] }),
    ...trials[k]?.findings,
  }));
  const warnings = [
    ...system.warnings,
    ...(query.rules ? floorWarnings(system, query.rules) : []),
    ...(target > inflow ? [`As it stands, ${beyondRiver(question)}.`] : []),
    ...answers.flatMap((answer) => (answer.reason ? `${standardText(answer)}, ${answer.reason}.` : [])),
    ...trialWarnings(question, answers),
  ];
  const summary = {
    demand: demand.id,
    target,
    meanInflow: inflow,
    ...(isSizing && { size: lake?.id }),
    answers,
    ...(draws && { draws }),
    ...(limits.length > 0 && { limits }),
    ...(curve && { curve }),
  };
  return { kind: 'yield', system, summary, warnings, stored: trials.find(Boolean)?.stored ?? [] };
}

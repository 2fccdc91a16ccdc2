// How much a river can safely give, or how large a lake must be to give what is wanted.

import { drawRecord } from '@tailrace/hydrology';
import { InputError, type Reservoir, type System } from '@tailrace/model';
import { breather } from '@tailrace/model/internal/solving';
import type * as z from 'zod';
import { figure } from '../figure.js';
import { FOOTPRINTS, threadsFor } from '../memory.js';
import { progressOver, type Report, type StudyOptions, shareOut } from '../options.js';
import type { yieldSchema } from '../results.js';
import type { StudyOf } from '../studies/run.js';
import { Crew, inOrder } from '../threads/crew.js';
import { floorWarnings } from '../warnings/rules.js';
import { FACTORS, pacing, thresholdOf } from './factors.js';
import { limitsOf } from './limits.js';
import { type Question, questionOf, type YieldQuery } from './question.js';
import { type Answer, standardText, trialWarnings, tryOut } from './trial.js';
import { largestSize, withSize } from './variants.js';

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
/** The factors of some variants of a question's system, found side by side. */
type Search = (question: Question, systems: System[]) => Promise<number[][]>;

async function yieldsOf(question: Question, crew: Crew, report: Report): Promise<Answer[]> {
  const factors = await crew.run(FACTORS, { question, tolerance: toleranceOf(question) }, report);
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

async function sizesOf(question: Question, lake: Reservoir, report: Report, signal: AbortSignal): Promise<Answer[]> {
  const { system, target, inflow } = question;
  const tick = pacing(question, report);
  const threshold = thresholdOf(question, breather(signal), (max) => {
    tick();
    return withSize(system, lake, max, 'full');
  });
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
      answers.push(none(`${beyondRiver(question)}, so no reservoir is large enough for long`));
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
  search: Search,
): Promise<Yield['curve']> {
  const { system, target, isSizing } = question;
  const { min, max } = lake.storage;
  const range = Math.max(max, ...answers.map(({ storage }) => storage ?? 0)) - min || target;
  const storages = [...new Set(SIZES.map((share) => Math.min(min + share * range, largestSize(system, lake))))];
  const found = await search(
    question,
    storages.map((storage) => withSize(system, lake, storage, isSizing ? 'full' : 'as now')),
  );
  const points = storages.map((storage, k) => ({
    storage,
    yields: found[k].map((factor) => (factor < Infinity ? factor * target : null)),
  }));
  return { reservoir: lake.id, points };
}

/** The answers, what holds the first back, and the storage-yield curve. */
async function searchAll(
  question: Question,
  crew: Crew,
  options: StudyOptions,
): Promise<Pick<Yield, 'answers' | 'curve'> & { limits: NonNullable<Yield['limits']> }> {
  const { lake, isSizing } = question;
  const next = progressOver(options, 3);
  const searching =
    (report: Report): Search =>
    (asked, systems) => {
      const reports = shareOut(report, systems.length);
      const tolerance = TOLERANCE.curve;
      return inOrder(
        systems.map((system, k) => crew.run(FACTORS, { question: { ...asked, system }, tolerance }, reports[k])),
      );
    };
  const report = next('Searching');
  const answers = await (lake && isSizing
    ? crew.runHere((signal) => sizesOf(question, lake, report, signal), report)
    : yieldsOf(question, crew, report));
  if (answers.every(({ storage }) => storage === null)) {
    throw new InputError({
      path: 'size',
      message: answers.reduce((a, b) => (b.reliability < a.reliability ? b : a)).reason ?? '',
      cure: 'Lower the target or the reliability, or mend that; without a size, this study finds what can be supplied.',
    });
  }
  const [ofLimits, ofCurve] = [next('Searching'), next('Searching')];
  const first = { ...question, reliabilities: question.reliabilities.slice(0, 1) };
  const factorsIn = async (changed: System[]): Promise<number[]> => (await searching(ofLimits)(first, changed)).flat();
  const limits = answers[0].factor ? await limitsOf(question, answers[0].factor, factorsIn) : [];
  ofLimits({ fraction: 1 });
  // The lake whose size matters most is the one to chart. Where something else is the limit, it is the nearest.
  const mattering = question.feeders.find(({ id }) => id === limits.find(({ kind }) => kind === 'storage')?.id);
  const charted = mattering ?? (limits.length > 0 ? question.feeders.at(-1) : lake);
  return { answers, limits, curve: charted && (await curveOf(question, charted, answers, searching(ofCurve))) };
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
  const threads = threadsFor(system, { ...FOOTPRINTS.yield, drawn: draws?.years }, options);
  const {
    answers: found,
    limits,
    curve,
  } = await Crew.lend(threads, options.signal, (crew) => searchAll(question, crew, options));
  // What an answer does is shown on the real years, whichever it was found on.
  const trials: Awaited<ReturnType<typeof tryOut>>[] = [];
  for (const answer of found) trials.push(await tryOut(asked, answer));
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

// The alternatives of a system side by side, on the same years.
import { InputError, parseRules, parseSystem, type System, type WrittenSystem } from '@tailrace/model';
import { rulesSchema } from '@tailrace/model/internal/document';
import { suggest, validate } from '@tailrace/model/internal/problems';
import { simulationSchema } from '@tailrace/sim';
import PQueue from 'p-queue';
import * as z from 'zod';
import { type Draws, drawsOf } from '../drawn.js';
import { checkMemory, type Footprint, threadsFor } from '../memory.js';
import type { Solver } from '../methods/method.js';
import { progressOver, type StudyOptions } from '../options.js';
import { drawsSchema } from '../results.js';
import { climateSchema } from '../risk/climate.js';
import { riskFootprint, riskSettings } from '../risk/risk.js';
import { meanAndError } from '../risk/years.js';
import { frontOf, meritsOf } from '../studies/front.js';
import type { StudyOf } from '../studies/run.js';
import { MOST_RUNS } from '../studies/variations.js';
import { Crew } from '../threads/crew.js';
import { type Choice, choicesOf, systemOf, yardstickNote } from './choices.js';
import { APPRAISING, type Assignment, type Findings } from './study-one.js';

export const appraisalSettings = z.object({
  combine: z.boolean().default(false).describe('Also study each combination that does not set one key twice'),
  demand: z.string().optional().describe('The id of a demand whose yield is to be found'),
  rule: z.enum(['minimum', 'maximum', 'demand']).optional().describe('To follow, in place of optimizing each'),
  rules: rulesSchema.optional().describe('Likewise'),
  drawn: riskSettings.shape.drawn,
  seed: riskSettings.shape.seed,
  scale: riskSettings.shape.scale.unwrap().default([1, 0.8]).describe('The climates, as factors on the inflows'),
});

const estimate = z.object({
  mean: z.number(),
  error: z.number().describe('The standard error of the paired difference'),
});

export const appraisalSchema = z.object({
  alternatives: z
    .array(
      z.object({
        id: z.string(),
        name: z.string(),
        cost: z.number().describe("A year, in the objective's unit"),
        error: z.string().optional().describe('Why it has no figures'),
        simulation: simulationSchema.optional(),
        yield: z.number().optional().describe('Of the demand, in hm³ a year at a reliability of 1'),
        risk: climateSchema.optional().describe('At the first scale'),
        netBenefit: estimate
          .optional()
          .describe('The yearly gain in score over the base, less the cost, at the first scale'),
        netBenefits: z.array(estimate).optional().describe('The same at each scale'),
        unbeaten: z
          .boolean()
          .optional()
          .describe('On the record, no other beats it on cost, energy, flooding and every demand'),
        note: z.string().optional().describe('Why it cannot be the winner'),
      }),
    )
    .describe('The base first'),
  winners: z
    .array(z.object({ scale: z.number(), id: z.string(), runnerUp: z.string().optional(), lead: estimate.optional() }))
    .describe('By climate: the one with the highest net benefit, and its lead over the next'),
  demand: z.string().optional(),
  draws: drawsSchema
    .optional()
    .describe('Without them, the record was too short to draw from, and all figures are its own'),
});

type Summary = z.output<typeof appraisalSchema>;

/** Which alternatives to combine, how to operate them, and on which drawn years. */
export type AppraisalQuery = z.input<typeof appraisalSettings>;
/** The base and each alternative, and which of them wins. `system` is the base. */
export interface AppraisalStudy extends StudyOf<'appraise', Summary> {}

export const appraisalFootprint = (system: System, solver?: Solver, drawn?: number, parts = 8): Footprint => ({
  ...riskFootprint(system, drawn),
  solver,
  parts,
});

/** @throws InputError if an alternative or the query does not fit the system, or TooLargeError if it is over the limits */
export function planAppraisal(document: unknown, query: AppraisalQuery, { limits }: StudyOptions) {
  const settings = validate(appraisalSettings, query);
  const { combine, demand, rule, rules, drawn } = settings;
  const [base, choices] = [parseSystem(document), choicesOf(document, combine, MOST_RUNS)];
  const ids = (base.demands ?? []).map(({ id }) => id);
  if (demand !== undefined && !ids.includes(demand))
    throw new InputError({
      path: 'demand',
      message: `the system has no demand "${demand}"`,
      cure: ids.length > 0 ? suggest(demand, ids) : 'Leave it out.',
    });
  if (rule && rules)
    throw new InputError({ path: 'rule', message: 'both a rule and rules are given', cure: 'Give one of them.' });
  if (rules) parseRules(base, rules);
  checkMemory(base, appraisalFootprint(base, undefined, drawn), limits);
  return { ...settings, base, choices };
}

function drawsIfAny(base: System, years: number, seed: number): Draws | InputError {
  try {
    return drawsOf(base, years, seed);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

type Studied = Choice & { note?: string; found?: Findings; error?: string };

/** What one earns in a year beyond another, less what it costs more. */
function gainOf(one: Studied, other: Studied, climate: number): z.output<typeof estimate> | undefined {
  const [ours, theirs] = [one.found?.scores[climate], other.found?.scores[climate]];
  if (!ours?.length || ours.length !== theirs?.length) return undefined;
  const { mean, error } = meanAndError(ours.map((score, year) => score - theirs[year]));
  return { mean: mean - (one.cost - other.cost), error };
}

function summaryOf(all: Studied[], scales: number[]): Pick<Summary, 'alternatives' | 'winners'> {
  const done = all.flatMap((one) => (one.found ? { one, simulation: one.found.simulation } : []));
  const merits = meritsOf(done.map(({ simulation }) => simulation));
  const front = frontOf(merits.map((own, k) => [-done[k].one.cost, ...own]));
  const alternatives = all.map((one) => {
    const { id, name, cost, note, error, found } = one;
    if (!found) return { id, name, cost, error };
    const gains = scales.flatMap((_, climate) => gainOf(one, all[0], climate) ?? []);
    return {
      id,
      name,
      cost,
      simulation: found.simulation,
      yield: found.yield,
      risk: found.climates.at(0),
      ...(gains.length > 0 && { netBenefit: gains[0], netBenefits: gains }),
      unbeaten: front[done.findIndex((other) => other.one === one)],
      note,
    };
  });
  const winners = scales.flatMap((scale, climate) => {
    const [first, second] = all
      .flatMap((one) => (one.note ? [] : [{ one, gain: gainOf(one, all[0], climate)?.mean ?? Number.NaN }]))
      .filter(({ gain }) => !Number.isNaN(gain))
      .sort((a, b) => b.gain - a.gain);
    if (!first) return [];
    return {
      scale,
      id: first.one.id,
      ...(second && { runnerUp: second.one.id, lead: gainOf(first.one, second.one, climate) }),
    };
  });
  return { alternatives, winners };
}

/**
 * Studies a system and each of its `alternatives` on the record and on the same drawn years, and names the one with the
 * highest net benefit. One that fails does not stop the rest.
 * @param document names no files, as a bundle
 * @throws InputError if an alternative makes the system invalid, or the query does not fit it
 */
export async function appraise(
  document: WrittenSystem,
  query: AppraisalQuery = {},
  options: StudyOptions = {},
): Promise<AppraisalStudy> {
  const { base, choices, demand, rule, rules, drawn, seed, scale } = planAppraisal(document, query, options);
  const drawing = drawsIfAny(base, drawn, seed);
  const draws = drawing instanceof InputError ? undefined : drawing;
  const scales = draws ? scale : [1];
  const common = { under: rules ? { rules } : rule, demand, draws, scales, limits: options.limits };
  const next = progressOver(options, choices.length);

  function assignmentOf(system: System): Assignment {
    const [ours, theirs] = [system.inflows, base.inflows];
    const isAligned = ours.start === theirs.start && ours.months === theirs.months;
    const isOther = isAligned && JSON.stringify(ours.series) !== JSON.stringify(theirs.series);
    return { ...common, system, like: isOther ? { ...theirs, days: undefined } : undefined };
  }
  const threads = threadsFor(base, appraisalFootprint(base, undefined, drawn, choices.length), options);
  const all = await Crew.lend(threads, options.signal, (crew) => {
    const studyOne = async (choice: Choice): Promise<Studied> => {
      try {
        const system = systemOf(document, choice);
        const found = await crew.run(APPRAISING, assignmentOf(system), next(`Studying ${choice.id}`));
        return { ...choice, found, note: yardstickNote(base, system) };
      } catch (error) {
        if (!(error instanceof InputError) || choice === choices[0]) throw error;
        return { ...choice, error: error.message };
      }
    };
    // A few at a time, as each holds its own record.
    return new PQueue({ concurrency: 2 * threads }).addAll(choices.map((choice) => () => studyOne(choice)));
  });
  const warnings = [
    ...base.warnings,
    ...(drawing instanceof InputError
      ? [`All figures are of the record alone, which flatters a policy: ${drawing.problems[0].message}.`]
      : []),
    ...all.flatMap(({ id, error, found }) =>
      error ? `${id} failed: ${error}` : (found?.warnings.map((warning) => `${id}: ${warning}`) ?? []),
    ),
  ];
  return { kind: 'appraise', system: base, summary: { ...summaryOf(all, scales), demand, draws }, warnings };
}

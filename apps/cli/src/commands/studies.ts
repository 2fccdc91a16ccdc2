import { dirname } from 'node:path';
import { policyCsv } from '@tailrace/io';
import type { AnyPolicy } from '@tailrace/model';
import * as studies from '@tailrace/study/any';
import {
  type CompareOptions,
  compare as compareCriteria,
  type EvaluateOptions,
  type SimulateStudy,
} from '@tailrace/study/any';
import type { OperatorFlags, SolverFlags } from '../flags.js';
import { checkNotInputs } from '../inputs.js';
import { blamePolicy, loadOperator, loadRules } from '../load.js';
import { comparisonText } from '../print/comparison.js';
import { evaluationText } from '../print/evaluation.js';
import { optimizationText } from '../print/method.js';
import { simulationText } from '../print/simulation.js';
import { checkFolder, save, saveStudy } from '../save.js';
import { conclude, conduct } from './conduct.js';

export async function run(file: string, flags: SolverFlags): Promise<void> {
  const study = await conduct('run', file, flags, studies.run);
  const { optimization, simulation, discrepancy, note, advice = [] } = study.summary;
  const text = [optimizationText(study.system, study.policy), ...simulationText(study.system, simulation)];
  text.push(...[discrepancy, note, ...advice].filter((paragraph) => paragraph !== undefined));
  if (flags.out === undefined) text.push('Add --out DIR to keep the policy and get the report.');
  conclude(study, flags, text, await saveStudy(study, flags.out), optimization.converged);
}

export async function optimize(file: string, { out, ...flags }: SolverFlags): Promise<void> {
  checkFolder(out && dirname(out));
  const study = await conduct('optimize', file, flags, (system, options) => {
    if (out !== undefined) checkNotInputs([out]);
    return studies.optimize(system, options);
  });
  const { system, policy } = study;
  const files =
    out === undefined ? [] : await save({ [out]: /\.csv$/i.test(out) ? policyCsv(policy) : JSON.stringify(policy) });
  conclude(study, flags, [optimizationText(system, policy)], files, policy.optimization.converged);
}

export async function simulate(file: string, flags: SolverFlags & OperatorFlags): Promise<void> {
  const study = await conduct<SimulateStudy<AnyPolicy, NonNullable<OperatorFlags['rule']>>>(
    'simulate',
    file,
    flags,
    async (system, options) =>
      studies.simulate(system, await loadOperator(flags, system), options).catch((error) => blamePolicy(flags, error)),
  );
  const { caveat } = study.summary;
  conclude(
    study,
    flags,
    [...simulationText(study.system, study.summary), ...(caveat ? [caveat] : [])],
    await saveStudy(study, flags.out),
  );
}

export async function compare(file: string, flags: SolverFlags & { criteria?: string }): Promise<void> {
  const criteria = flags.criteria?.split(',').map((name) => name.trim()) as CompareOptions['criteria'];
  const study = await conduct('compare', file, flags, (system, options) =>
    compareCriteria(system, { ...options, criteria }),
  );
  conclude(study, flags, comparisonText(study.system, study.summary.trials), await saveStudy(study, flags.out));
}

export async function evaluate(
  file: string,
  flags: SolverFlags & Omit<EvaluateOptions, 'rules'> & { rules?: string },
): Promise<void> {
  const { folds, synthetic, seed, blockYears } = flags;
  const study = await conduct('evaluate', file, flags, async (system, options) =>
    studies.evaluate(system, {
      ...options,
      folds,
      synthetic,
      seed,
      blockYears,
      rules: await loadRules(flags.rules, system),
    }),
  );
  const converged = [study.summary.optimization, ...study.summary.folds].every((fit) => fit.converged);
  const text = [optimizationText(study.system, study.policy), ...evaluationText(study.system, study.summary)];
  conclude(study, flags, text, await saveStudy(study, flags.out), converged);
}

import { dirname, resolve } from 'node:path';
import { policyCsv, readPolicy } from '@tailrace/io';
import { InputError, type System } from '@tailrace/model';
import * as studies from '@tailrace/study';
import { EXIT } from '../exit.js';
import type { SolverFlags } from '../flags.js';
import { solverOptions, withLoaded } from '../load.js';
import { comparisonText, evaluationText, optimizationText, simulationText } from '../print/studies.js';
import { show, warn } from '../print/text.js';
import { withProgress } from '../progress.js';
import { checkFolder, save, saveStudy } from '../save.js';

type SystemStudy = Exclude<studies.Study, studies.SweepStudy>;

function conduct<T>(
  file: string,
  flags: SolverFlags,
  study: (system: System, options: studies.StudyOptions) => Promise<T>,
): Promise<T> {
  return withLoaded(file, flags, ({ system }) =>
    withProgress((onProgress) => study(system, { ...solverOptions(flags), onProgress })),
  );
}

function conclude(
  study: SystemStudy,
  flags: SolverFlags,
  paragraphs: string[],
  files: string[],
  converged = true,
): void {
  show(flags, study.summary, () => [study.system.name, ...paragraphs], files);
  warn(study.warnings);
  if (!converged) process.exitCode = EXIT.notConverged;
}

export async function run(file: string, flags: SolverFlags): Promise<void> {
  checkFolder(flags.out);
  const study = await conduct(file, flags, studies.run);
  const { optimization, simulation } = study.summary;
  const text = [optimizationText(study.system, optimization), ...simulationText(study.system, simulation)];
  if (flags.out === undefined) text.push('Add --out DIR to keep the policy and get the report.');
  conclude(study, flags, text, await saveStudy(study, flags.out), optimization.converged);
}

export async function optimize(file: string, flags: SolverFlags): Promise<void> {
  const { out } = flags;
  if (out !== undefined && resolve(out) === resolve(file)) {
    throw new InputError({
      file: out,
      message: 'the policy would overwrite the system',
      cure: 'Give --out another name.',
    });
  }
  checkFolder(out && dirname(out));
  const study = await conduct(file, flags, studies.optimize);
  const files =
    out === undefined
      ? []
      : await save({ [out]: out.endsWith('.csv') ? policyCsv(study.policy) : JSON.stringify(study.policy) });
  conclude(study, flags, [optimizationText(study.system, study.summary)], files, study.summary.converged);
}

export async function simulate(
  file: string,
  flags: SolverFlags & { policy?: string; rule?: 'minimum' | 'maximum' },
): Promise<void> {
  const under = flags.policy === undefined ? flags.rule : await readPolicy(flags.policy);
  if (!under)
    throw new InputError({
      message: 'there is nothing to replay',
      cure: 'Give --policy FILE, or --rule minimum or maximum.',
    });
  checkFolder(flags.out);
  const study = await withLoaded(file, flags, ({ system }) => {
    try {
      return studies.simulate(system, under);
    } catch (error) {
      throw error instanceof InputError
        ? new InputError(error.problems.map((problem) => ({ ...problem, file: flags.policy })))
        : error;
    }
  });
  conclude(study, flags, simulationText(study.system, study.summary), await saveStudy(study, flags.out));
}

export async function compare(file: string, flags: SolverFlags & { criteria?: string }): Promise<void> {
  checkFolder(flags.out);
  const criteria = flags.criteria?.split(',').map((name) => name.trim()) as studies.CompareOptions['criteria'];
  const study = await conduct(file, flags, (system, options) => studies.compare(system, { ...options, criteria }));
  conclude(study, flags, comparisonText(study.system, study.summary.trials), await saveStudy(study, flags.out));
}

export async function evaluate(file: string, flags: SolverFlags & studies.EvaluateOptions): Promise<void> {
  checkFolder(flags.out);
  const { folds, synthetic, seed, blockYears } = flags;
  const study = await conduct(file, flags, (system, options) =>
    studies.evaluate(system, { ...options, folds, synthetic, seed, blockYears }),
  );
  const converged = [study.summary.optimization, ...study.summary.folds].every((fit) => fit.converged);
  const text = [optimizationText(study.system, study.summary.optimization), ...evaluationText(study.summary)];
  conclude(study, flags, text, await saveStudy(study, flags.out), converged);
}

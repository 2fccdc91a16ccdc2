// What the commands that study one system have in common.
import type { System, SystemDocument } from '@tailrace/model';
import type { Study, StudyOptions } from '@tailrace/study/any';
import { EXIT } from '../exit.js';
import type { SolverFlags } from '../flags.js';
import { solverOptions, withLoaded } from '../load.js';
import { show, warn } from '../print/text.js';
import { withProgress } from '../progress.js';
import { checkStudyFolder } from '../save.js';

type SystemStudy = Exclude<Study, { kind: 'sweep' }>;

/** Loads the system, makes sure that the results have somewhere to go, and does the study with a progress bar. */
export function conduct<T extends SystemStudy>(
  kind: NoInfer<T['kind']>,
  file: string,
  flags: SolverFlags,
  study: (system: System, options: StudyOptions, bundle: SystemDocument) => Promise<T>,
): Promise<T> {
  return withLoaded(file, flags, ({ system, bundle }) => {
    checkStudyFolder(flags.out, kind, system);
    return withProgress((onProgress) => study(system, { ...solverOptions(flags), onProgress }, bundle));
  });
}

export function conclude(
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

import { createRequire } from 'node:module';
import { formatMonth } from '@tailrace/model';
import type { OptimizeStudy, Simulation, Study, SweepStudy } from '@tailrace/study';
import { type Section, warningBox } from './blocks.js';
import { type Content, html } from './html.js';
import { page } from './page.js';
import { answerSection } from './sections/answer.js';
import { cascadeSection } from './sections/cascade.js';
import { comparisonSections, trialsTable } from './sections/comparison.js';
import { convergenceSection } from './sections/convergence.js';
import { energySection } from './sections/energy.js';
import { evaluationFinding, evaluationSection } from './sections/evaluation.js';
import { inflowSection } from './sections/inflows.js';
import { releaseSection, storageSection } from './sections/operation.js';
import { policySection } from './sections/policy.js';
import { settingsSection } from './sections/settings.js';
import { sweepSections } from './sections/sweep.js';
import { waterValuesSection } from './sections/water-values.js';

/** The options of {@link renderReport}. */
export interface ReportOptions {
  /** The version to name as the report's maker. By default, this package's. */
  version?: string;
}

type Replayed = Exclude<Study, SweepStudy | OptimizeStudy>;

/** What sets one kind of study's report apart. */
interface Particulars {
  subject: string;
  simulation: Simulation;
  finding?: Content;
  sections?: Section[];
}

function particularsOf(study: Replayed): Particulars {
  switch (study.kind) {
    case 'run':
      return { subject: 'The release policy', simulation: study.summary.simulation };
    case 'simulate':
      return { subject: study.rule ? `The ${study.rule} rule` : 'A saved policy', simulation: study.summary };
    case 'compare':
      return {
        subject: 'Stopping criteria compared, and their policies',
        simulation: study.summary.trials[0].simulation,
        finding: trialsTable(study),
        sections: comparisonSections(study),
      };
    case 'evaluate':
      return {
        subject: 'The release policy against its yardsticks',
        simulation: study.summary.simulations.policy,
        finding: evaluationFinding(study.summary),
        sections: [evaluationSection(study.summary)],
      };
  }
}

/** A study as one HTML page, which needs no network and no script. */
export function renderReport(study: Study, options: ReportOptions = {}): string {
  const version: string = options.version ?? createRequire(import.meta.url)('../package.json').version;
  if (study.kind === 'sweep')
    return page(study.name, 'A run for each combination of settings', sweepSections(study, version));

  const { system, policy, warnings } = study;
  const { start, months } = system.inflows;
  const record = `the inflows of ${formatMonth(start)} to ${formatMonth(start + months - 1)}`;
  const before = [cascadeSection(system), ...(policy ? [policySection(policy), waterValuesSection(policy)] : [])];
  const after = [
    inflowSection(system),
    ...(policy ? [convergenceSection(policy.optimization, policy.discount)] : []),
    settingsSection(system, policy, version),
  ];
  if (study.kind === 'optimize') {
    const body = html`<p>${study.summary.stop.message}</p>${warningBox(warnings)}`;
    return page(system.name, `The release policy for ${record}`, [
      { id: 'answer', title: 'The answer', body },
      ...before,
      ...after,
    ]);
  }

  const { subject, simulation, finding, sections = [] } = particularsOf(study);
  const operation = { system, replay: study.replay, simulation };
  return page(system.name, `${subject}, replayed on ${record}`, [
    answerSection({ system, simulation, optimization: policy?.optimization, warnings, finding }),
    ...sections,
    ...before,
    storageSection(operation),
    releaseSection(operation),
    energySection(operation),
    ...after,
  ]);
}

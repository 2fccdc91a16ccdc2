import type { RulesDocument } from '@tailrace/model';
import { isByDay } from '@tailrace/model/internal/document';
import type { Simulation } from '@tailrace/study/any';
import { type Section, warningBox } from '../drawing/blocks.js';
import { type Content, html } from '../drawing/html.js';
import { page } from '../drawing/page.js';
import { viewOf } from '../methods/index.js';
import { answerSection, notesOf } from '../sections/answer.js';
import { cascadeSection } from '../sections/cascade.js';
import { eachDamSection } from '../sections/each-dam.js';
import { energySection } from '../sections/energy.js';
import { extremesSection } from '../sections/extremes.js';
import { inflowSection } from '../sections/inflows.js';
import { canalsSection, limitsSection } from '../sections/limits.js';
import { loadSection } from '../sections/load.js';
import { hasManyDams, makesEnergy } from '../sections/operation.js';
import { releaseSection } from '../sections/releases.js';
import { settingsSection } from '../sections/settings.js';
import { storageSection } from '../sections/storage.js';
import { supplySection } from '../sections/supply.js';
import { wholeSystemSection } from '../sections/whole-system.js';
import { comparisonSections, trialsTable } from './comparison.js';
import { evaluationFinding, evaluationSection } from './evaluation.js';
import { gainSection, missedMonths } from './observed.js';
import { rulesFinding, rulesSection } from './rules.js';
import { operatorName, recordOf, type StudyOf } from './subject.js';

type Replayed = StudyOf<'run' | 'simulate' | 'compare' | 'evaluate' | 'rules'>;

/** What sets one kind of study's report apart. */
interface Particulars {
  subject: string;
  simulation: Simulation;
  note?: string;
  finding?: Content;
  rules?: RulesDocument;
  /** What comes before even the replay's figures. */
  opening?: Section | false;
  sections?: Section[];
}

function particularsOf(study: Replayed): Particulars {
  switch (study.kind) {
    case 'run':
      return {
        subject: 'The release policy',
        simulation: study.summary.simulation,
        note: [study.summary.discrepancy, study.summary.note, ...(study.summary.advice ?? [])]
          .filter(Boolean)
          .join(' '),
      };
    case 'simulate':
      return {
        subject: operatorName(study),
        simulation: study.summary,
        finding: missedMonths(study.system, study.summary),
        rules: study.rules,
      };
    case 'rules':
      return {
        subject: 'Fitted rule curves',
        simulation: study.summary.simulation,
        finding: rulesFinding(study),
        rules: study.summary.rules,
      };
    case 'compare':
      return {
        subject: 'Stopping criteria compared, and their policies',
        simulation: study.summary.trials[0].simulation,
        finding: trialsTable(study),
        sections: comparisonSections(study),
      };
    case 'evaluate':
      return {
        subject: 'The release policy against its benchmarks',
        simulation: study.summary.simulations.policy,
        opening: gainSection(study),
        finding: evaluationFinding(study.summary),
        sections: [evaluationSection(study.summary, isByDay(study.system))],
      };
  }
}

export function policyPage({ system, policy, warnings }: StudyOf<'optimize'>, version: string): string {
  const view = viewOf(system, policy);
  const body = html`${notesOf([view.caveat])}<p>${policy.optimization.stop.message}</p>${warningBox(warnings)}`;
  return page(system.name, `The release policy for ${recordOf(system)}`, [
    { id: 'answer', title: 'The answer', body },
    cascadeSection(system),
    ...view.sections,
    inflowSection(system),
    view.convergence,
    settingsSection(system, view.settings, version),
  ]);
}

/** A large basin is shown as a whole first, with its dams folded away. One that makes no energy opens with its supply. */
export function replayPage(study: Replayed, version: string): string {
  const { system, warnings } = study;
  const policy = 'policy' in study ? study.policy : undefined;
  const { subject, simulation, note, finding, rules, opening, sections = [] } = particularsOf(study);
  const operation = { system, replay: study.replay, simulation };
  const view = policy && viewOf(system, policy, operation);
  const [isLarge, hasEnergy] = [hasManyDams(system), makesEnergy(system)];
  const supply = supplySection(operation);
  const answer = answerSection(operation, {
    proof: view?.proof,
    notes: [view?.caveat ?? simulation.caveat, note],
    warnings,
    finding,
  });
  const all = [
    opening,
    opening ? { ...answer, title: 'The policy on the record that it was fitted to' } : answer,
    rules && rulesSection(operation, rules),
    ...sections,
    loadSection(operation),
    extremesSection(operation),
    !hasEnergy && supply,
    isLarge && wholeSystemSection(operation),
    cascadeSection(system),
    ...(view?.sections ?? []),
    storageSection(operation, !view?.hasBands),
    hasEnergy && supply,
    canalsSection(operation),
    limitsSection(operation),
    ...(isLarge
      ? [eachDamSection(operation, view?.lakeCharts)]
      : [releaseSection(operation), hasEnergy && energySection(operation)]),
    inflowSection(system),
    view?.convergence,
    settingsSection(system, view?.settings ?? [], version),
  ];
  return page(
    system.name,
    `${subject}, replayed on ${recordOf(system)}`,
    all.flatMap((section) => section || []),
  );
}

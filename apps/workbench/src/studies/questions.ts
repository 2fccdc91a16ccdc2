// Each study under the question that it answers. One that is missing here appears under its own name.
import type { System } from '@tailrace/model';
import { fieldsOf, STUDIES } from '../forms/schemas.js';
import type { Offer } from '../forms/units.js';
import { type Project, rulesInForce } from '../project/project.js';
import type { Entry } from '../project/values.js';

export interface StudyQuestion {
  kind: string;
  group: string;
  name: string;
  question: string;
}

const QUESTIONS: Record<string, [group: string, name: string, question: string]> = {
  run: ['Operate', 'Optimize and simulate', 'What is the best operating policy, and what would it have done?'],
  simulate: ['Operate', 'Simulate', 'What would a given way of operating have done?'],
  rules: ['Operate', 'Fit rule curves', 'Which rule curves come closest to the best policy?'],
  outlook: ['Operate', 'Seasonal outlook', 'Where may the storage go in the coming months?'],
  yield: ['Plan', 'Firm yield', 'How much water can be supplied reliably?'],
  risk: ['Plan', 'Drought and climate risk', 'How bad can a drought get, today and in a drier climate?'],
  flood: ['Plan', 'Flood routing', 'How high does a flood raise the reservoirs?'],
  appraise: ['Plan', 'Appraise alternatives', 'Which alternative is worth its cost?'],
  evaluate: ['Check', 'Cross-validate', 'How well does the policy do on years that it has not seen?'],
  sweep: ['Check', 'Sensitivity', 'How do the results change with a setting?'],
  optimize: ['Check', 'Policy alone', 'What is the best policy, and what is the water worth?'],
  compare: ['Check', 'Stopping criteria', 'How do the stopping criteria of SDP compare?'],
};

export const ALL_QUESTIONS: StudyQuestion[] = [...new Set([...Object.keys(QUESTIONS), ...Object.keys(STUDIES)])].map(
  (kind) => {
    const [group, name, question] = QUESTIONS[kind] ?? ['Other', kind, `What does the study "${kind}" find?`];
    return { kind, group, name, question };
  },
);

const RULES: Record<string, string> = {
  demand: 'Meeting the demands (standard operating policy)',
  minimum: 'The minimum release',
  maximum: 'The maximum release',
  hindsight: 'Perfect foresight',
  observed: 'The observed storages',
};

/** What a study can be operated under, the usual one first. An empty choice leaves it to the study. */
export function operatorsFor(kind: string, project: Project): { offer: Offer; isNeeded: boolean } {
  const { policy, rule, rules } = fieldsOf(STUDIES[kind]);
  const curves: Offer = [];
  if (rules && rulesInForce(project)) curves.push(['rules', 'The rule curves in force']);
  if (rules && project.notes.draft) curves.push(['draft', 'The rule curves being edited']);
  const plain: Offer = (rule?.enum ?? []).map((name) => [name, RULES[name] ?? name]);
  return {
    offer: [...(policy ? ([['policy', 'The optimized policy']] as Offer) : []), ...curves, ...plain],
    isNeeded: Boolean(policy),
  };
}

/** What the form says until the user says otherwise. */
export function withDefaults(kind: string, form: Entry, system?: System): Entry {
  const usual: Record<string, Entry> = {
    simulate: { under: 'demand' },
    outlook: { month: new Date().getMonth() + 1 },
    yield: system?.demands?.length ? { demand: system.demands[0].id } : {},
    flood: form.file === undefined ? { under: 'maximum', onceIn: [10, 100] } : { under: 'maximum' },
    sweep: { vary: { 'inflows.scale': [0.8, 0.9, 1] } },
  };
  return { ...(fieldsOf(STUDIES[kind]).policy && { under: 'policy' }), ...usual[kind], ...form };
}

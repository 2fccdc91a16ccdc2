import { parseRules, type RulesDocument } from '@tailrace/model';
import { costOfSimplicity, fittedInWords } from '@tailrace/model/internal/wording';
import type { RulesStudy } from '@tailrace/study/any';
import type { Section } from '../drawing/blocks.js';
import { figure } from '../drawing/format.js';
import { type Content, html } from '../drawing/html.js';
import { byImportance, lakesOf, type Operation } from '../sections/operation.js';
import { ruleChart } from './rule-chart.js';

const MOST_CHARTS = 40;

export function rulesFinding({ system, summary: { scores, simulation, folds, drawn } }: RulesStudy): Content {
  const against = (score: number, policy = scores.policy): string =>
    costOfSimplicity(system, score, policy, simulation.years, figure);
  return html`<p>These curves were fitted to ${fittedInWords(drawn)}. On the record, they do <b>${against(scores.rules)}</b>.
${scores.outOfSample !== undefined && scores.policyOutOfSample !== undefined && html`Both of those scores are in sample. Cross-validated, with the record cut into ${folds.length} blocks, and each run by curves or a policy that were fitted to the others, the curves do <b>${against(scores.outOfSample, scores.policyOutOfSample)}</b>.`}
${scores.start !== undefined && `The rules that the search started from do ${against(scores.start)}.`}</p>`;
}

export function rulesSection(operation: Operation, document: RulesDocument): Section {
  const { system } = operation;
  const [rules, lakes] = [parseRules(system, document), lakesOf(operation)];
  const { groups = [] } = rules;
  const isCharted = (r: number): boolean => {
    const { id, storage } = lakes[r].reservoir;
    return storage.min < storage.max && !(rules[r][0].backsUp && groups.some(({ of }) => of.includes(id)));
  };
  const all = byImportance(system).filter(isCharted);
  const ofGroups = groups.map(({ name, of, zones }) =>
    ruleChart(
      system,
      name,
      lakes.filter(({ reservoir }) => of.includes(reservoir.id)),
      zones,
    ),
  );
  const shown = all.slice(0, MOST_CHARTS).sort((a, b) => a - b);
  const body = html`<p>A reservoir takes the first zone from the top whose release and rations leave it at or above that zone's floor at the month's end.
Between two zones, it ends on the curve. A release is raised to what the allowed demands below the dam need, and held to the dam's limits.
${groups.length > 0 && 'A group goes by the storage of its reservoirs together. Those with no zones of their own are drawn on by the space rule: first the one that will refill soonest.'}
${shown.length < all.length && `These are the ${shown.length} largest of ${all.length} reservoirs.`}</p>${ofGroups}${shown.map((r) => ruleChart(system, lakes[r].reservoir.name, [lakes[r]], rules[r]))}`;
  return { id: 'rules', title: 'The rule curves', body };
}

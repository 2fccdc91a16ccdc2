import { costOfSimplicity, fittedInWords } from '@tailrace/model/internal/wording';
import type { RulesStudy } from '@tailrace/study/any';
import { scoreText } from './method.js';
import { simulationText } from './simulation.js';
import { figure } from './text.js';

export function rulesText({ system, summary: { simulation, scores, folds, drawn } }: RulesStudy): string[] {
  const { years } = simulation;
  const against = (score: number, policy = scores.policy): string =>
    costOfSimplicity(system, score, policy, years, (value) => figure(value, 2));
  const findings = [
    `The rule curves were fitted to ${fittedInWords(drawn)}.`,
    `They have ${scoreText(system, scores.rules / years)} on the record: ${against(scores.rules)}.`,
    scores.outOfSample !== undefined &&
      `That score is in sample, and so optimistic. On years that they were not fitted to (${folds.length} blocks), they have ${scoreText(system, scores.outOfSample / years)}${scores.policyOutOfSample === undefined ? '' : `: ${against(scores.outOfSample, scores.policyOutOfSample)}, tested in the same way`}.`,
    scores.start !== undefined && `The rules that were given do ${against(scores.start)}.`,
  ];
  return [findings.filter(Boolean).join('\n'), ...simulationText(system, simulation)];
}

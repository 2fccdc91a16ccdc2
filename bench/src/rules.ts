// Times the fitting of rule curves on generated basins, and sets their score beside the policy's.
import { type AnySystemDocument, parseRules, parseSystem } from '@tailrace/model';
import { scoreOf } from '@tailrace/model/internal/river';
import { optimize } from '@tailrace/sddp';
import { fitRules, measure, replay, zoneRule } from '@tailrace/sim';
import { basin, supplyBasin } from './rivers.js';
import { header, MACHINE, row, whole } from './table.js';

const BASINS: Record<string, AnySystemDocument> = {
  '1 supply reservoir': supplyBasin(1),
  '1 hydropower reservoir': basin(1),
  '3 reservoirs': basin(3),
  '10 reservoirs': basin(10),
  '30 reservoirs': basin(30),
};

console.log(`${MACHINE} One run each.\n`);
header(['Basin', 'Fitting (s)', 'Score of the rules', 'Score of the policy']);
for (const [name, document] of Object.entries(BASINS)) {
  const system = parseSystem(document);
  const began = performance.now();
  const rules = await fitRules(system);
  const seconds = (performance.now() - began) / 1000;
  const score = scoreOf(system, measure(system, replay(system, zoneRule(system, parseRules(system, rules)))));
  row([name, seconds.toFixed(1), whole(score), whole((await optimize(system)).optimization.score)]);
}

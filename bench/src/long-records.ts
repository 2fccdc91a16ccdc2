// Times what grows with the length of a record: its days, and drawn years.
import { drawRecord } from '@tailrace/hydrology';
import { parseRules, parseSystem } from '@tailrace/model';
import { optimize, sddpRule } from '@tailrace/sddp';
import { fitRules, replay, zoneRule } from '@tailrace/sim';
import { risk } from '@tailrace/study/any';
import { basin, stormyLake, supplyBasin } from './rivers.js';
import { header, MACHINE, row } from './table.js';

const YEARS = 111;
const DRAWN = 10_000;

async function timed<T>(name: string, work: () => T | Promise<T>): Promise<T> {
  const began = performance.now();
  const result = await work();
  row([name, ((performance.now() - began) / 1000).toFixed(2)]);
  return result;
}

console.log(`${MACHINE} One run each, on one thread.\n`);
header(['Work', 'Time (s)']);
const lake = parseSystem(stormyLake(YEARS));
const rules = await timed(`One reservoir, ${YEARS} years by day: fitting rule curves`, () => fitRules(lake));
await timed('Replaying them', () => replay(lake, zoneRule(lake, parseRules(lake, rules))));
const rule = await sddpRule(lake, await optimize(lake));
await timed('Replaying a policy', () => replay(lake, rule));

const [large, supply] = [parseSystem(basin(30)), parseSystem(supplyBasin(1))];
await timed('Drawing 10,000 years for 30 reservoirs', () => drawRecord(large.inflows, { years: DRAWN, seed: 1 }));
const [query, options] = [{ drawn: DRAWN, scale: [1] }, { threads: 1 }];
const curves = { rules: await fitRules(supply) };
await timed('`risk` on 10,000 years, for one reservoir under rule curves', () => risk(supply, curves, query, options));
const policy = await optimize(supply);
await timed('The same under a policy', () => risk(supply, policy, query, options));

import { parseSystem } from '@tailrace/model';
import { evaluate, outlook, ruleCurves, run, safeYield, simulate } from '@tailrace/study/any';
import fc from 'fast-check';
import { parseHTML } from 'linkedom';
import { describe, expect, test } from 'vitest';
import { cases } from '../../../test/support/cases.js';
import { anyNetwork } from '../../../test/support/random-systems.js';
import { lake, river, seasonal, town } from '../../../test/support/systems.js';
import { renderReport } from '../src/index.js';

const BRIEF = { optimization: { stop: { maxIterations: 2 } } };
const pageOf = (study) => parseHTML(renderReport(study)).document;

test("a supply system opens with its supply, has no energy, and keeps a demand's name as text", async () => {
  const name = '<img src=x>Villa';
  const system = parseSystem(town({ demands: [{ ...town().demands[0], name }], ...BRIEF }));
  const study = await run(system);
  const ahead = await outlook(system, study.policy, { month: 8, storages: { lake: 20 } });
  expect(pageOf(study).querySelector('.cards').textContent).toMatch(/^[^a-z]*(of the )?(demand|suppl)|suppl/i);
  for (const page of [pageOf(study), pageOf(ahead)]) {
    const labels = [...page.querySelectorAll('[aria-label$="-axis label"]')].map((label) => label.textContent);
    expect(labels.filter((label) => /energy|MW/i.test(label))).toEqual([]);
    expect([page.querySelector('img'), page.body.textContent]).toEqual([null, expect.stringContaining(name)]);
    expect(page.body.textContent).toMatch(/sees each month's inflow/);
  }
});

describe("a planner's reports", async () => {
  const name = '<img src=x>Villa';
  const farms = { id: 'farms', at: 'lake', target: '20 hm3/month', penalty: 0.01 };
  const document = town({ demands: [{ ...town().demands[0], name, target: '20 hm3/month' }, farms], ...BRIEF });
  const today = await simulate(parseSystem(document), 'demand');
  const observed = { start: '2001-01', unit: 'hm3', series: { lake: today.replay.dams[0].end } };
  const system = parseSystem({ ...document, observed });
  const rules = { reservoirs: { lake: [{ name: '<b>wet', above: 60 }, { allow: { farms: 0.1 } }] } };

  test.each([
    [/<b>wet.*farms \d+%/s, () => ruleCurves(system, { rules, folds: 2 })],
    [/how the dams were really run.*(less|more) shortage/s, () => evaluate(system, { rules, folds: 2 })],
    [/drought/, () => safeYield(system, { demand: 'town' })],
  ])("say %s, keep users' text as text, and give a cost no unit of energy", async (finding, study) => {
    const page = pageOf(await study());
    expect(page.body.textContent).toMatch(finding);
    expect(page.body.textContent).toContain(name);
    expect(page.querySelector('img, svg b')).toBeNull();
    expect(page.body.textContent).not.toMatch(/NaN|undefined|Infinity|\d GWh a year/);
  });

  test('name the demand that fares worst', async () => {
    expect(pageOf(await simulate(system, { rules })).querySelector('.cards').textContent).toMatch(/farms/);
  });
});

test('the headline says when the grid is too coarse for its proof to mean much', async () => {
  const headline = async (step) =>
    pageOf(await run(parseSystem(river({ optimization: { grid: { step } } })))).querySelector('.cards').textContent;
  expect(await headline(100)).toMatch(/coarse/);
  expect(await headline(5)).not.toMatch(/coarse/);
});

test("a century of sixty dams stays under 3 MB, with each dam's detail folded away", async () => {
  const ids = Array.from({ length: 60 }, (_, k) => `dam${k}`);
  const system = parseSystem({
    reservoirs: ids.map((id, k) => lake(id, { downstream: k > 0 ? ids[(k - 1) >> 1] : undefined })),
    inflows: {
      start: '1901-01',
      unit: 'hm3',
      series: Object.fromEntries(ids.map((id, k) => [id, seasonal(100, 20, k)])),
    },
  });
  const html = renderReport(await simulate(system, 'minimum'));
  expect(Buffer.byteLength(html)).toBeLessThan(3e6);
  expect(parseHTML(html).document.querySelectorAll('details:not([open])').length).toBeGreaterThanOrEqual(60);
});

test('any basin can be drawn', async () => {
  const property = fc.asyncProperty(anyNetwork(3), async (basin) => {
    const system = parseSystem({ ...basin, optimization: { ...basin.optimization, stop: { maxIterations: 1 } } });
    expect(renderReport(await run(system, { threads: 1 }))).not.toMatch(/NaN|undefined|Infinity|∞/);
  });
  await fc.assert(property, { seed: 9, numRuns: cases(15) });
});

test('volumes and flows are shown in the units of the system file', async () => {
  const metric = parseSystem(town(BRIEF));
  const system = { ...metric, volumeUnit: 'ML' };
  const study = await run(system);
  const studies = [
    study,
    await evaluate(system, { folds: 2, synthetic: 3 }),
    await safeYield(system, { demand: 'town' }),
    await outlook(system, study.policy, { month: 8, storages: { lake: 20 } }),
  ];
  for (const one of studies) expect(renderReport(one).match(/.{20}(?<!per |One |more )hm³|m³\/s/)).toBeNull();

  const shortageIn = (page) => Number(/or ([\d,.]+) \S+ a year short/.exec(page.body.textContent)[1].replace(',', ''));
  const [inMl, inHm3] = [study, { ...study, system: metric }].map(pageOf);
  expect(shortageIn(inMl) / shortageIn(inHm3) / 1000).toBeCloseTo(1, 1);
  const topOfStorage = (page) =>
    [...page.querySelector('#storage [aria-label="y-axis tick label"]').children].at(-1).textContent;
  expect(topOfStorage(inMl)).toBe(`${topOfStorage(inHm3)}k`);
});

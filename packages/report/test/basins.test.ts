import { parseSystem } from '@tailrace/model';
import { outlook, run, simulate } from '@tailrace/study/any';
import fc from 'fast-check';
import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { anyBasin, lake, river, seasonal, town } from '../../../test/support/systems.js';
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
  const property = fc.asyncProperty(anyBasin(3), async (basin) => {
    const system = parseSystem({ ...basin, optimization: { ...basin.optimization, stop: { maxIterations: 1 } } });
    expect(renderReport(await run(system, { threads: 1 }))).not.toMatch(/NaN|undefined|Infinity|∞/);
  });
  await fc.assert(property, { seed: 9, numRuns: 15 });
});

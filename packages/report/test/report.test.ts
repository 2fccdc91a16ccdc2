import { pathToFileURL } from 'node:url';
import { applySettings, parseSystem } from '@tailrace/model';
import { compare, evaluate, optimize, run, simulate, sweep } from '@tailrace/study';
import fc from 'fast-check';
import { parseHTML } from 'linkedom';
import { chromium } from 'playwright-core';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { cases } from '../../../test/support/cases.js';
import { folderWith } from '../../../test/support/folder.js';
import { findTool } from '../../../test/support/processes.js';
import { anySystem } from '../../../test/support/random-systems.js';
import { river } from '../../../test/support/systems.js';
import { RAMP } from '../src/drawing/chart.js';
import { renderReport } from '../src/index.js';

const NAME = '<b>Peñitas</b>"&amp;';
const document = applySettings(river(), {
  name: '</title><script>alert(1)</script>',
  'reservoirs.upper.name': NAME,
  'reservoirs.upper.guide.upper': 80,
  'runOfRiver.weir.name': '"><img src=x>',
  'optimization.stop': { criterion: 'squared', tolerance: 1e4 },
});
const system = parseSystem(document);
const studies = {
  run: await run(system),
  optimize: await optimize(system),
  simulate: simulate(system, 'maximum'),
  compare: await compare(system, { criteria: ['policy', 'squared', 'bounds'] }),
  evaluate: await evaluate(system, { folds: 2, synthetic: 3 }),
  sweep: await sweep(document, { name: [NAME, 'plain'], 'optimization.grid.step': [10, 20, -1] }),
};
const pages = Object.fromEntries(Object.entries(studies).map(([kind, study]) => [kind, renderReport(study)]));

test.each(Object.keys(pages))("the %s report keeps users' text as text, and labels every axis", (kind) => {
  const page = parseHTML(pages[kind]).document;
  expect(page.querySelector('h1').textContent).toBe(document.name);
  expect(page.querySelectorAll('script, img, link, svg b, [src]')).toHaveLength(0);
  expect(page.body.textContent).toContain(NAME);
  const labels = [...page.querySelectorAll('[aria-label$="-axis label"]')].map((label) => label.textContent);
  expect(labels.length).toBeGreaterThan(6);
  expect(labels.filter((label) => !/\(.+\)|^(Year|Month)$|a year$/.test(label))).toEqual([]);
});

test('it opens with the answer', () => {
  const [energy] = parseHTML(pages.run).document.querySelectorAll('.cards strong');
  expect(Number(energy.textContent)).toBeCloseTo(studies.run.summary.simulation.energy / 12, 0);
});

test('any system can be drawn', async () => {
  const property = fc.asyncProperty(anySystem(4), async (any) => {
    const page = renderReport(await run(parseSystem(applySettings(any, { 'optimization.stop.maxIterations': 5 }))));
    expect(page).not.toMatch(/NaN|undefined|Infinity|∞/);
  });
  await fc.assert(property, { seed: 8, numRuns: cases(25) });
});

const executablePath = findTool('chromium', 'chromium-browser', 'google-chrome');

describe.skipIf(!executablePath)('in a browser', () => {
  const args = ['--disable-background-networking', '--disable-component-update'];
  const browser = executablePath && chromium.launch({ executablePath, args });
  afterAll(async () => (await browser).close());

  async function open(html, width) {
    const page = await (await browser).newPage({ viewport: { width, height: 800 } });
    onTestFinished(() => page.close());
    const trouble = [];
    page.on('console', (message) => trouble.push(message.text()));
    page.on('request', (request) => request.isNavigationRequest() || trouble.push(request.url()));
    await page.goto(pathToFileURL(folderWith({ 'report.html': html })('report.html')).href);
    return { page, trouble };
  }

  test.each(
    ['run', 'compare', 'evaluate', 'sweep'].flatMap((kind) => [
      [kind, 360],
      [kind, 1280],
    ]),
  )('the %s report fits %i pixels, with readable charts and no requests', async (kind, width) => {
    const { page, trouble } = await open(pages[kind], width);
    const measured = await page.evaluate(() => {
      const texts = [...window.document.querySelectorAll('.plot text')].filter(
        (text) => text.getBoundingClientRect().width > 0,
      );
      const size = (text) => Number.parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a;
      return {
        width: window.document.documentElement.scrollWidth,
        smallest: Math.min(...texts.map(size)),
        texts: texts.length,
      };
    });
    expect([measured.width, trouble]).toEqual([width, []]);
    expect(measured.texts).toBeGreaterThan(20);
    expect(measured.smallest).toBeGreaterThan(8);
  });

  test('a heat map shows each plan at its own storages', async () => {
    // A made-up policy: the most when this lake is nearly full and its neighbour nearly empty, and else the least.
    const corner = Array.from({ length: 121 }, (_, state) => (Math.floor(state / 11) > 7 && state % 11 < 3 ? 5 : 0));
    const stages = studies.run.policy.stages.map((stage) => ({ ...stage, choices: [[corner, corner]] }));
    const { page } = await open(renderReport({ ...studies.run, policy: { ...studies.run.policy, stages } }), 1280);
    const shapes = page.locator('#policy .plot').first().locator('[aria-label=geo] path');
    const [light, dark] = [await shapes.first().boundingBox(), await shapes.last().boundingBox()];
    expect(await shapes.first().getAttribute('fill')).toBe(RAMP[0]);
    expect((dark.x - light.x) / light.width).toBeCloseTo(0.75, 1);
    expect((dark.y - light.y) / light.height).toBeCloseTo(0.75, 1);
  });
});

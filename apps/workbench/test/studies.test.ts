import { readdirSync, readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { json } from '../../../test/support/command.js';
import { inRepository } from '../../../test/support/processes.js';
import { ALL_QUESTIONS } from '../src/studies/questions.js';
import { alike, example, inChromium, longTest, unzipped } from './page.js';

/** One for each method. CI tries them all. */
const QUICK = ['town-supply', 'grijalva'];
const TIED = ['island-grid', 'ten-dams', 'three-lakes', 'transfer'];
const EXAMPLES = [
  ...new Set([...QUICK, ...readdirSync(inRepository('examples')).filter((name) => !name.includes('.'))]),
];

inChromium('studies', (open) => {
  test.each(process.env.TAILRACE_ALL_CASES ? EXAMPLES : QUICK)("%s gives the command's numbers", async (id) => {
    const { openExample, press, summary } = await open();
    await openExample(id);
    await press('Run the first study');
    const [found, expected] = [await summary(), await json('run', example(id))];
    const totalsOf = ({ objective, energy, steps }) => ({ objective, energy, steps });
    // With several reservoirs, SDDP follows a last digit of `pow` or `exp` to another policy of nearly the same worth.
    if (TIED.includes(id)) expect(totalsOf(found.simulation)).toEqual(alike(totalsOf(expected.simulation), 1e-3));
    else expect(found.simulation).toEqual(alike(expected.simulation));
  });

  longTest('every study has an accessible form, and its tables download as one workbook', async () => {
    const { page, openExample, study, press, fill, choose, summary, download, text, expectAccessible } = await open();
    await openExample('town-supply');
    for (const { kind, question } of ALL_QUESTIONS) {
      await study(kind);
      expect(await text('.toolbar h2')).toBe(question);
      await expectAccessible();
    }
    await study('yield');
    await choose('Demand', 'The stream');
    await fill('reliability', '1, 0.9');
    await press('Run');
    const expected = await json('yield', example('town-supply'), '--demand', 'stream', '--reliability', '1,0.9');
    expect((await summary()).answers).toEqual(alike(expected.answers));

    await study('simulate');
    await press('Run', 'Downloads');
    await expectAccessible();
    const [, first] = readFileSync(await download('simulation.csv'), 'utf8').split('\n');
    const workbook = unzipSync(readFileSync(await download('Download the tables as one workbook')));
    expect(strFromU8(workbook['xl/workbook.xml'])).toContain('name="simulation"');
    const sheets = Object.entries(workbook).filter(([name]) => name.includes('worksheets/sheet'));
    expect(sheets.some(([, bytes]) => strFromU8(bytes).includes(`<v>${first.split(',')[4]}</v>`))).toBe(true);

    await press('River');
    await page.locator('.box.reservoirs').click();
    await fill('reservoirs.0.storage.max', 9000);
    await press('Studies');
    expect(await text('.result .notice')).toBe('Outdated. The river or its data have changed since this study ran.');
    await press('Undo');
    expect(await text('[data-study=simulate] .tag')).toBe('done');
  });

  longTest('a study can be cancelled, and the next one runs', async () => {
    const { page, openExample, study, button, press, text, summary } = await open();
    await openExample('ten-dams');
    await study('rules');
    await button('Run').click();
    await page
      .getByRole('status')
      .getByText(/Optimizing/)
      .waitFor();
    await press('Cancel');
    expect(await text()).toContain('This study has not been run yet');
    await study('simulate');
    await press('Run');
    expect((await summary()).objective).toEqual(
      alike((await json('simulate', example('ten-dams'), '--rule', 'demand')).objective),
    );
  });

  longTest('an alternative is made by editing, taken back, and appraised', async () => {
    const { page, openExample, press, fill, rows, yaml, summary, download, expectAccessible } = await open();
    await openExample('town-supply');
    await press('Alternatives', 'New alternative');
    await fill('alternatives.0.cost', 0.2);
    await press('Edit its river');
    await page.locator('.box.reservoirs').click();
    await fill('reservoirs.0.storage.max', 15_000);
    await fill('reservoirs.0.storage.min', 500);
    expect(await page.locator('.box.differs').count()).toBe(1);
    await expectAccessible();
    await press('Alternatives', 'Take back Mill Lake › Storage › Minimum (inactive)');
    expect((await rows('Differences of Alternative 1')).slice(1)).toEqual([
      ['Mill Lake › Storage › Maximum (full)', '12000', '15000', 'Take back'],
    ]);
    await expectAccessible();

    await press('Appraise them', 'Run');
    const expected = await json('appraise', unzipped(await download('Save'))('system.yaml'));
    expect((await summary()).alternatives).toEqual(alike(expected.alternatives, 1e-3));
    expect(await yaml()).toContain('storage: { min: 800, max: 12000 }');
  });

  test("today's release is the command's, is there tomorrow, and says when the river has changed", async () => {
    const { page, openExample, press, fill, settled, rows, summary, download, expectAccessible } = await open();
    await openExample('two-lakes');
    await press('Today', 'Find the policy');
    await fill('date', '2027-08-03');
    await page.getByLabel('Unit of Storage or level of High Lake').selectOption('m');
    await page.getByLabel('Storage or level of High Lake', { exact: true }).fill('821.5');
    await page.getByLabel('Storage or level of Low Lake', { exact: true }).fill('380');
    await fill('inflow', 210);
    await settled();
    const advice = await rows('Reservoir');
    await expectAccessible();
    await press('Show the outlook');
    const outlook = await summary();

    const zip = await download('Save');
    const at = unzipped(zip);
    const [policy, state] = [
      at('workbench-results/run/policy.json'),
      ['--month', 'aug', '--level', 'high=821.5', '--storage', 'low=380'],
    ];
    const { releases } = await json('release', policy, ...state, '--inflow', '210');
    const column = advice[0].indexOf('Release (hm³)');
    expect(advice.slice(1).map((row) => row[column])).toEqual([releases.high.toFixed(1), releases.low.toFixed(1)]);
    const expected = await json('outlook', at('system.yaml'), '--policy', policy, ...state);
    expect(outlook).toEqual(alike(expected));

    const tomorrow = await open();
    await tomorrow.pick('Open files', zip);
    await tomorrow.press('Today');
    expect(await tomorrow.rows('Reservoir')).toEqual(advice);
    await tomorrow.press('River');
    await tomorrow.fill('price', 2);
    await tomorrow.press('Today');
    expect(await tomorrow.text('.today > .notice')).toMatch(/^The river has changed since the policy was found/);
  });
});

import { readFileSync } from 'node:fs';
import { figure } from '@tailrace/report/internal';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { json } from '../../../test/support/command.js';
import { alike, example, inChromium, longTest, unzipped } from './page.js';

const FIGURES = 'Figures of the rule curves';

async function drag({ page, settled }, { x, y }, by) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x, y + by, { steps: 6 });
  await page.mouse.up();
  await settled();
}

async function pointOf({ page }, zone, month) {
  const { x, y, width, height } = await page
    .getByRole('slider', { name: `Floor of ${zone}` })
    .locator('circle')
    .nth(month)
    .boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

async function costUnder(id, rules) {
  const { objective, years } = await json('simulate', example(id), '--rules', rules);
  return figure(-objective / years);
}

inChromium('rule curves', (open) => {
  test("a drag moves one month or the whole curve, never across the next, and the figures are the command's", async () => {
    const hands = await open();
    const { page, openExample, press, rows, download, settled, expectAccessible } = hands;
    const plan = example('three-lakes', 'drought-plan.yaml');
    const [normal, warning] = parse(readFileSync(plan, 'utf8')).groups[0].zones.map(({ above }) => above);
    await openExample('three-lakes');
    await press('Rule curves');
    await expectAccessible();

    await drag(hands, await pointOf(hands, 'warning', 5), -300);
    const [from, to] = [await pointOf(hands, 'normal', 1), await pointOf(hands, 'normal', 2)];
    await drag(hands, { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }, -30);
    const saved = await download('Save rules.yaml');
    const { zones } = parse(readFileSync(saved, 'utf8')).groups[0];
    expect(zones[1].above).toEqual(warning.with(5, normal[5]));
    const rises = zones[0].above.map((share, m) => Number.parseFloat(share) - Number.parseFloat(normal[m]));
    expect(rises[0]).toBeGreaterThan(3);
    expect(rises).toEqual(rises.map(() => expect.closeTo(rises[0], 0.5)));
    const costs = [await costUnder('three-lakes', saved), await costUnder('three-lakes', plan)];
    expect(costs[0]).not.toBe(costs[1]);
    expect((await rows(FIGURES)).slice(1, 3).map(([, cost]) => cost)).toEqual(costs);

    await press('Undo', 'Undo');
    expect((await rows(FIGURES))[1][1]).toBe(costs[1]);
    await page.getByRole('slider', { name: 'Floor of normal' }).focus();
    for (const key of ['ArrowRight', 'ArrowUp', 'ArrowUp']) await page.keyboard.press(key);
    await settled();
    await press('Put in force');
    const kept = readFileSync(unzipped(await download('Save'))('drought-plan.yaml'), 'utf8');
    expect(kept).toMatch(/^# A made-up drought plan/);
    expect(parse(kept).groups[0].zones[0].above).toEqual(normal.with(1, '54%'));
  });

  longTest('zones are drawn from nothing, rationed, fitted, tested and printed', async () => {
    const { page, openExample, study, press, fill, field, paste, rows, text, download, summary, settled } =
      await open();
    await openExample('town-supply');
    await study('rules');
    await fill('drawn', 0);
    await fill('folds', 2);
    await press('Rule curves', 'Split this zone');
    await paste(field('reservoirs.mill-lake.0.above'), '30\n35\n40\n50\n60\n60\n50\n40\n30\n25\n25\n25');
    await page.getByRole('button', { name: /^new zone/ }).click();
    await page.getByLabel('Slider of the supply: The town').fill('0.8');
    await press('Split this zone');
    await fill('reservoirs.mill-lake.1.above', 70);
    expect(await text('[data-key="reservoirs.mill-lake.1.above"] .field-problem')).toMatch(
      /The floors cross: in January/,
    );
    await press('Undo');
    await page.getByRole('button', { name: /^new zone 2/ }).click();
    await press('Remove this zone');
    const drawn = await download('Save rules.yaml');
    expect(parse(readFileSync(drawn, 'utf8')).reservoirs['mill-lake']).toEqual([
      { name: 'normal', above: [30, 35, 40, 50, 60, 60, 50, 40, 30, 25, 25, 25].map((share) => `${share}%`) },
      { name: 'new zone', allow: { town: 0.8 } },
    ]);
    const before = (await rows(FIGURES))[1][1];
    expect(before).toBe(await costUnder('town-supply', drawn));

    await press('Fit', 'Find it');
    const [fitted, [, [, after], [, policy]]] = [await download('Save rules.yaml'), await rows(FIGURES)];
    expect(after).toBe(await costUnder('town-supply', fitted));
    expect(Number(after)).toBeLessThan(Number(before));
    const { simulation } = await json('run', example('town-supply'));
    expect(policy).toBe(figure(-simulation.objective / simulation.years));

    await page.emulateMedia({ media: 'print' });
    await settled();
    expect(await page.locator('header').isVisible()).toBe(false);
    expect((await rows('The curves by month'))[1].slice(0, 2)).toEqual(['normal', 'Floor: storage (ML)']);
    await page.emulateMedia({ media: 'screen' });

    await press('Test on new years');
    const expected = await json('risk', example('town-supply'), '--rules', fitted, '--scale', '1', '--seed', '2');
    expect(await summary()).toEqual(alike(expected));
  });
});

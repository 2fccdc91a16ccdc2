// Times the workbench in Chromium. System files given as arguments take the place of the large rivers.
import { statSync, writeFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import type { Page } from 'playwright-core';
import { browser, inRepository, pageWith, press, scratch, settled, tailrace } from './browser.js';
import { basin, stormyLake } from './rivers.js';
import { header, MACHINE, row } from './table.js';

const example = (id: string): string => inRepository(`examples/${id}/system.yaml`);
const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];
const show = (name: string, ms: number): void => row([name, `${(ms / 1000).toFixed(2)} s`]);

/** A system file with its inflows in a table beside it, as users have them. */
function fileOf(name: string, system: object, ...flags: string[]): string {
  const file = join(scratch, `${name}.json`);
  writeFileSync(file, JSON.stringify(system));
  writeFileSync(join(scratch, `${name}.csv`), tailrace('inflows', file, ...flags));
  writeFileSync(file, JSON.stringify({ ...system, inflows: { file: `${name}.csv`, unit: 'hm3' } }, null, 1));
  return file;
}

/** From the page's next event of some type to the first frame in which the text under `selector` is another. */
async function delayOf(page: Page, type: string, selector: string, act: () => Promise<void>): Promise<number> {
  await page.evaluate(
    ([own, watched]) => {
      const textOf = (): string => [...document.querySelectorAll(watched)].map(({ textContent }) => textContent).join();
      const before = textOf();
      const delay = new Promise((resolve) => {
        const look = (since: number): unknown =>
          requestAnimationFrame(() => (textOf() === before ? look(since) : resolve(performance.now() - since)));
        addEventListener(own, ({ timeStamp }) => look(timeStamp), { once: true, capture: true });
      });
      Object.assign(window, { delay });
    },
    [type, selector],
  );
  await act();
  return page.evaluate<number>('delay');
}

async function opening(): Promise<void> {
  const page = await pageWith();
  const times: number[] = [];
  for (let k = 0; k < 5; k++) {
    const [fresh, began] = [await browser.newPage(), performance.now()];
    await fresh.goto(page.url());
    await fresh.waitForSelector('[data-example]');
    times.push(performance.now() - began);
    await fresh.close();
  }
  show('From opening the file to a page that responds', median(times));
  await page.close();
}

async function typing(): Promise<void> {
  const page = await pageWith(example('ten-dams'));
  await page.locator('.box.reservoirs').first().click();
  await page.locator('[data-key$="storage.min"] input').press('End');
  await page.keyboard.type('0');
  const times: number[] = [];
  for (let k = 0; k < 9; k++) {
    await settled(page);
    times.push(await delayOf(page, 'keydown', '.field-problem', () => page.keyboard.press(k % 2 ? 'Backspace' : '0')));
  }
  show('From a keystroke to its problems, for ten dams', median(times));
  await page.close();
}

/** The command's time includes its start and its files, as the page's includes drawing the report. */
async function studying(id: string): Promise<void> {
  const [inPage, inCommand]: number[][] = [[], []];
  for (let k = 0; k < 3; k++) {
    const page = await pageWith(example(id));
    await press(page, 'Studies');
    inPage.push(
      await delayOf(page, 'click', '.result', () => page.getByRole('button', { name: 'Run', exact: true }).click()),
    );
    await page.close();
    const began = performance.now();
    tailrace('run', example(id), '--threads', '1', '--out', join(scratch, 'out'));
    inCommand.push(performance.now() - began);
  }
  row([
    `\`run\` on \`${id}\`, against the command on one thread`,
    `${(median(inPage) / median(inCommand)).toFixed(2)} times`,
  ]);
}

/** The reservoir's one zone is split, and its lower half rationed or released otherwise, so that the figures depend on the curve. */
async function dragging(page: Page, name: string): Promise<void> {
  await press(page, 'Rule curves', 'Split this zone');
  await page.locator('[data-key$=".0.release"] input').fill('max');
  await settled(page);
  const { x = 0, y = 0 } = (await page.locator('.floor circle').nth(4).boundingBox()) ?? {};
  await page.mouse.move(x - 24, y + 5);
  await page.mouse.down();
  const times: number[] = [];
  for (let k = 0; k < 15; k++) {
    times.push(
      await delayOf(page, 'pointermove', '.curves > section .figures', () =>
        page.mouse.move(x - 24, y + (k % 2 ? 60 : -60) + k),
      ),
    );
    await settled(page);
  }
  await page.mouse.up();
  show(`From a drag to new figures, for ${name}`, median(times));
}

async function freezing(file: string): Promise<void> {
  const page = await pageWith(file);
  await page.evaluate(() => {
    const tasks: number[] = [];
    new PerformanceObserver((list) => tasks.push(...list.getEntries().map(({ duration }) => duration))).observe({
      type: 'longtask',
    });
    Object.assign(window, { tasks });
  });
  await press(page, 'Data', 'River', 'YAML', 'Studies', 'Run', 'Time series', 'Zoom in', 'Save', 'Share');
  await dragging(page, parse(file).name);
  show(`The longest freeze, with ${parse(file).name}`, Math.max(0, ...(await page.evaluate<number[]>('tasks'))));
  await page.close();
}

console.log(`${MACHINE} Chromium ${browser.version()}. Times are medians.\n`);
header(['Measure', 'Result']);
row([
  'The file, with its examples',
  `${(statSync(inRepository('apps/workbench/dist/workbench.html')).size / 1e6).toFixed(1)} MB`,
]);
await opening();
await typing();
for (const id of ['grijalva', 'floods', 'ten-dams']) await studying(id);
for (const [id, name] of [
  ['town-supply', 'one reservoir by month'],
  ['floods', 'one reservoir by day'],
]) {
  const page = await pageWith(example(id));
  await dragging(page, name);
  await page.close();
}
const given = process.argv.slice(2);
const large =
  given.length > 0
    ? given
    : [fileOf('30 reservoirs', basin(30)), fileOf('111 years by day', stormyLake(111), '--by-day')];
for (const file of large) await freezing(file);
await browser.close();

import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import writeXlsxFile from 'write-excel-file/universal';
import { parse } from 'yaml';
import { json, tailrace } from '../../../test/support/command.js';
import { folderWith } from '../../../test/support/folder.js';
import { fieldsOf, SYSTEM, shapeOf } from '../src/forms/schemas.js';
import { alike, example, inChromium, longTest, unzipped } from './page.js';

async function spreadsheet() {
  const [, head, ...lines] = readFileSync(example('two-lakes', 'flows.csv'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  const data = [head, ...lines.map(([month, ...flows]) => [month, ...flows.map(Number)])];
  const blob = await writeXlsxFile([
    { sheet: 'Notes', data: [['Made up']] },
    { sheet: 'Flows', data },
  ]).toBlob();
  return folderWith({ 'valley.xlsx': new Uint8Array(await blob.arrayBuffer()) })('valley.xlsx');
}

inChromium('building a river', (open) => {
  test('a bare spreadsheet becomes a study that the command repeats, and a page that opens on it', async () => {
    const { page, press, pick, fill, field, choose, paste, text, rows, download, summary, expectAccessible } =
      await open();
    await expectAccessible();
    await pick('Open files', await spreadsheet());
    await choose('Worksheet', 'Flows');
    await press('Use m³/s, as the file states');
    for (const lake of ['High', 'Low']) await choose(`Dam of ${lake} Lake (m³/s)`, 'New reservoir');
    expect((await rows('Series')).slice(1).map((row) => row.slice(0, 5))).toEqual([
      ['High Lake', 'Monthly', '1981-01', '2020-12', '0'],
      ['Low Lake', 'Monthly', '1981-01', '2020-12', '0'],
    ]);
    await expectAccessible();

    await press('Go to River');
    expect(await text('[data-key="reservoirs.0.storage.max"]')).toContain('This is required.');
    await expectAccessible();
    for (const [r, name, most] of [
      [0, 'High Lake', 1400],
      [1, 'Low Lake', 500],
    ]) {
      await page.locator('.box', { hasText: name }).click();
      await fill(`reservoirs.${r}.storage.min`, 50);
      await fill(`reservoirs.${r}.storage.max`, most);
      await fill(`reservoirs.${r}.release.max`, 130);
    }
    await page
      .locator('[data-id="reservoirs.0"] [data-handleid=river]')
      .dragTo(page.locator('[data-id="reservoirs.1"] .target'), { force: true });
    await press('Add a demand');
    await fill('demands.0.penalty', 1);
    await paste(field('demands.0.target'), '40\t40\t45\t50\t60\t70\t70\t70\t60\t50\t45\t40\n');
    await press('Run the first study');
    await expectAccessible();
    const found = await summary();

    const at = unzipped(await download('Save'));
    const written = parse(readFileSync(at('system.yaml'), 'utf8'));
    expect(written.reservoirs[0]).toMatchObject({
      id: 'high-lake',
      downstream: 'low-lake',
      release: { max: '130 m3/s' },
    });
    expect(written.demands[0]).toMatchObject({
      at: 'low-lake',
      target: { 'm3/s': [40, 40, 45, 50, 60, 70, 70, 70, 60, 50, 45, 40] },
    });
    expect(found.simulation).toEqual(alike((await json('run', at('system.yaml'))).simulation));

    const colleague = await open(await download('Share'));
    expect(await colleague.text()).not.toContain('Outdated');
    expect(await colleague.summary()).toEqual(found);
    await colleague.press('Time series', 'Zoom in');
    expect(await colleague.page.locator('[data-span]').getAttribute('data-span')).toMatch(/^1995-.* 2005-/);
    await colleague.expectAccessible();
  });

  longTest('the form and the YAML stay in step, comments are kept, and undo covers both', async () => {
    const { page, openExample, press, fill, field, yaml, text, settled, download, expectAccessible } = await open();
    const original = readFileSync(example('two-lakes'), 'utf8');
    await openExample('two-lakes');
    await page.locator('.box', { hasText: 'High Lake' }).click();
    await fill('reservoirs.0.storage.max', 100);
    expect(await text('.inspector .field-problem')).toMatch(/150/);
    await fill('reservoirs.0.storage.max', 1300);
    expect(await yaml()).toBe(original.replace('max: 1400', 'max: 1300'));
    await expectAccessible();

    await page.locator('.cm-content').fill(original.replace('max: 1400', 'max: 1200'));
    await settled();
    expect(await field('reservoirs.0.storage.max').inputValue()).toBe('1200');
    await page.keyboard.press('Control+z');
    expect(await field('reservoirs.0.storage.max').inputValue()).toBe('1300');
    await press('Undo');
    expect(readFileSync(unzipped(await download('Save'))('system.yaml'), 'utf8')).toBe(original);
    await press('Redo');
    expect(await text('.status')).toBe('Not saved');
  });

  longTest('dams are copied, joined by a canal and removed on the schematic', async () => {
    const { page, openExample, press, fill, yaml } = await open();
    await openExample('town-supply');
    await page.locator('.box.reservoirs').click();
    await press('Copy');
    await page
      .locator('[data-id="reservoirs.1"] [data-handleid=canal]')
      .dragTo(page.locator('[data-id="reservoirs.0"] .target'), { force: true });
    await fill('canals.0.maxFlow', 2);
    const { reservoirs, canals } = parse(await yaml());
    expect(reservoirs[1].storage).toEqual(reservoirs[0].storage);
    expect(canals).toMatchObject([{ from: reservoirs[1].id, to: reservoirs[0].id, maxFlow: '2 ML/day' }]);

    await press('Schematic');
    await page.locator('[data-id="reservoirs.1"] .box').click();
    await press('Remove');
    expect(parse(await yaml())).toEqual(parse(readFileSync(example('town-supply'), 'utf8')));
  });

  test('every key of the system file has a control', async () => {
    const { page, press } = await open();
    const shown = new Set();
    async function gather() {
      const closed = page.locator('.opener[aria-expanded=false], details:not([open]) > summary');
      while (await closed.count()) await closed.first().click();
      for (const adder of await page.locator('.part > button', { hasText: 'Add to' }).all()) await adder.click();
      for (const key of await page.locator('[data-key]').evaluateAll((all) => all.map(({ dataset }) => dataset.key)))
        shown.add(key.replaceAll('.0', ''));
    }
    await press('New river');
    await gather();
    const additions = ['reservoir', 'run-of-river dam', 'demand', 'canal'].map((name) => [`Add a ${name}`]);
    for (const presses of [
      ...additions,
      ['Data', 'Add inflows'],
      ['Add observed storages'],
      ['Alternatives', 'New alternative'],
    ]) {
      await press(...presses);
      await gather();
    }
    const keysIn = (schema, path) =>
      Object.entries(fieldsOf(schema)).flatMap(([key, own]) => {
        const inner =
          path && shapeOf(own) !== 'cards' ? own : (own.items ?? (own.anyOf?.[0].properties && own.anyOf[0]) ?? own);
        return inner.properties && shapeOf(own) !== 'table' ? keysIn(inner, `${path}${key}.`) : path + key;
      });
    const keys = keysIn(SYSTEM, '');
    expect(keys.length).toBeGreaterThan(100);
    expect(keys.filter((key) => !shown.has(key))).toEqual(['$schema', 'version']);
  });

  longTest('a folder opens, and so does the page that the command writes, with names that stay text', async () => {
    const first = await open();
    await first.pick('Open a folder', example('three-lakes', ''));
    expect(await first.page.locator('.box').count()).toBe(6);

    const [name, out] = ['</script><img src=x onerror=alert(1)> $& <!--', folderWith()('page.html')];
    const set = ['name', 'reservoirs.high.name'].flatMap((key) => ['--set', `${key}=${JSON.stringify(name)}`]);
    await tailrace(
      'workbench',
      example('two-lakes'),
      ...set,
      '--set',
      'inflows.columns.high=High Lake (m³/s)',
      '--set',
      'inflows.columns.low=Low Lake (m³/s)',
      '--out',
      out,
    );
    const { page, press, text, download } = await open(out);
    expect([await text('.title strong'), await text('.box strong')]).toEqual([name, name]);
    await press('Run the first study');
    expect(await page.frameLocator('iframe').locator('h1').innerText()).toBe(name);
    expect(await page.locator('img').count()).toBe(0);

    // A page that is given to another page is read for its project, and never run.
    const shared = await download('Share');
    writeFileSync(
      shared,
      readFileSync(shared, 'utf8').replace('<body>', '<body><script>throw new Error("ran")</script>'),
    );
    await first.press('Start');
    await first.pick('Open files', shared);
    expect(await first.text('.title strong')).toBe(name);
  });
});

import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { folderWith } from '../../../test/support/folder.js';
import { example, inChromium, longTest } from './page.js';

const ALERT = '[role=alert]';

inChromium('bad input', (open) => {
  async function withWork(id = 'town-supply') {
    const hands = await open();
    await hands.openExample(id);
    await hands.fill('name', 'My work');
    return hands;
  }

  test('a wrong, huge or broken file is refused by name, and the work stays', async () => {
    const { page, press, pick, drop, text, expectAccessible } = await withWork();
    const whole = zipSync({ 'system.yaml': readFileSync(example('two-lakes')) }, { level: 0 });
    const at = folderWith({
      'cut.zip': whole.subarray(0, 200),
      'flipped.zip': whole.with(100, whole[100] ^ 1),
      'climbs.zip': zipSync({ '../system.yaml': new Uint8Array(1) }),
      'photo.png': 'no table',
      'other.html': '<p>Hello</p>',
    });
    await press('Start');
    for (const [name, message] of [
      ['cut.zip', 'This zip is damaged'],
      ['flipped.zip', 'This zip is damaged'],
      ['climbs.zip', 'The path "../system.yaml" leads out of the zip'],
      ['photo.png', 'This is neither a system file nor a table'],
      ['other.html', 'This page holds no project'],
    ]) {
      await pick('Open files', at(name));
      expect(await text(ALERT)).toContain(`${name} ${message}`);
    }
    await drop('huge.csv', 'date,flow', 150e6);
    expect(await text(ALERT)).toMatch(/^huge.csv The file is 1\d\d MB, over the limit/);
    await expectAccessible();

    const asked = [];
    page.on('dialog', (dialog) => dialog.dismiss(asked.push(dialog.type())));
    await pick('Open files', example('two-lakes'));
    await page.close({ runBeforeUnload: true });
    await expect.poll(() => asked, { timeout: 180_000 }).toEqual(['confirm', 'beforeunload']);
    expect(await text('.title strong')).toBe('My work');
  });

  longTest('a table that cannot be read says where, at the control that settles it', async () => {
    const { press, drop, fill, choose, text, rows } = await open();
    const lines = Array.from(
      { length: 24 },
      (_, k) => `01/${String((k % 12) + 1).padStart(2, '0')}/${2001 + Math.floor(k / 12)},${k === 4 ? '' : 10}`,
    );
    await drop('gauge.csv', ['date,Weir', ...lines].join('\n'));
    await choose('Unit', 'm³/s');
    await choose('Dam of Weir', 'New reservoir');
    expect((await rows('Series'))[1]).toEqual(['Weir', 'Monthly', '2001-01', '2002-12', '1', '315.6']);
    await press('Go to River');
    for (const [key, value] of [
      ['storage.min', 0],
      ['storage.max', 50],
      ['release.max', 20],
    ])
      await fill(`reservoirs.0.${key}`, value);
    await press('1 problem');
    expect(await text('[data-key="inflows.missing"] .field-problem')).toMatch(
      /2001-05.*Choose how to fill the gaps here/,
    );
    await choose('Gaps', 'Fill with the monthly mean');
    expect(await text('.status')).toBe('Not saved');
  });

  longTest('YAML that does not parse is marked at its line, is saved as typed, and can be undone', async () => {
    const { page, press, yaml, text, settled, download } = await withWork();
    const good = await yaml();
    await page.locator('.cm-content').fill('name: [oops\nreservoirs: 1');
    await settled();
    expect(await text(ALERT)).toMatch(/^system.yaml, line 2/);
    for (const area of ['Data', 'Studies', 'Rule curves', 'Alternatives', 'Today']) {
      await press(area);
      expect(await text()).not.toContain('Tailrace failed');
    }
    const later = await open();
    await later.pick('Open files', await download('Save'));
    expect(await later.yaml()).toBe('name: [oops\nreservoirs: 1');
    await press('Undo');
    expect(await yaml()).toBe(good);
  });

  longTest('a study over the memory limit, or whose worker dies, says so and leaves the page working', async () => {
    const { page, press, button, fill, study, text, settled } = await withWork('grijalva');
    await fill('optimization.grid.step', 1);
    await study('run');
    await press('Run');
    expect(await text(ALERT)).toMatch(/over the limit/);
    await press('Undo');

    await study('rules');
    await button('Run').click();
    const fail = () => void setTimeout(() => reportError(new Error('out of order')));
    for (const worker of page.workers().slice(0, 2)) await worker.evaluate(fail);
    await settled();
    expect(await text(ALERT)).toMatch(/background worker stopped.*Your project is unchanged/);
    await study('simulate');
    await press('Run');
    expect(await page.frameLocator('iframe').locator('h1').innerText()).toBe('My work');
  });
});

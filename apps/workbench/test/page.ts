// The built page in Chromium, opened from the disk as a user would.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { unzipSync } from 'fflate';
import { chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { folderWith } from '../../../test/support/folder.js';
import { findTool, inRepository } from '../../../test/support/processes.js';

export const PAGE = inRepository('apps/workbench/dist/workbench.html');
export const example = (id, file = 'system.yaml') => inRepository(`examples/${id}/${file}`);
export const unzipped = (zip) => folderWith(unzipSync(readFileSync(zip)));

/** A longer test, which only CI runs. */
export const longTest = test.runIf(process.env.TAILRACE_ALL_CASES);

const executablePath = findTool('chromium', 'chromium-browser');
const BUSY = '[data-checking=true], [aria-busy=true], .notice.running, .status[data-doing]';

function handsOn(page) {
  const button = (name) => page.getByRole('button', { name, exact: true }).first();
  const field = (key) => page.locator(`[data-key="${key}"]`).locator('input, select').first();
  const settled = async () => {
    // One answer may bring on the next question, in the frame after it.
    do await page.waitForFunction((busy) => !document.querySelector(busy), BUSY);
    while (
      await page.evaluate(
        (busy) => new Promise((done) => requestAnimationFrame(() => done(Boolean(document.querySelector(busy))))),
        BUSY,
      )
    );
  };
  const thenSettled =
    (act) =>
    async (...given) => {
      await act(...given);
      await settled();
    };
  const press = thenSettled((...names) =>
    names.reduce(async (before, name) => {
      await before;
      await button(name).click();
    }, undefined),
  );

  /** Gives the path of the file. */
  async function download(name) {
    const [saved] = await Promise.all([page.waitForEvent('download'), button(name).click()]);
    const path = folderWith()(saved.suggestedFilename());
    await saved.saveAs(path);
    return path;
  }
  return {
    page,
    button,
    field,
    settled,
    press,
    download,
    fill: thenSettled((key, text) => field(key).fill(String(text))),
    choose: thenSettled((label, option) => page.getByLabel(label, { exact: true }).selectOption({ label: option })),
    openExample: thenSettled((id) => page.locator(`[data-example="${id}"]`).click()),
    paste: thenSettled((into, text) =>
      into.evaluate((input, cells) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData('text', cells);
        input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
      }, text),
    ),
    pick: thenSettled(async (name, paths) => {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(name).click()]);
      await chooser.setFiles(paths);
      // A folder is handed over after this returns.
      await page.waitForFunction(() => [...document.querySelectorAll('[type=file]')].every(({ value }) => !value));
    }),
    drop: thenSettled((name, text, size = 0) =>
      page.evaluate(
        ([own, content, padding]) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([content, new Uint8Array(padding)], own));
          document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
        },
        [name, text, size],
      ),
    ),
    async study(kind) {
      await press('Studies');
      await page.locator(`[data-study=${kind}]`).click();
    },
    /** Of the result in view. */
    async summary() {
      await press('Downloads');
      return JSON.parse(readFileSync(await download('summary.json'), 'utf8'));
    },
    text: (selector = 'main') => page.locator(selector).first().innerText(),
    yaml: async () => {
      await press('River', 'YAML');
      return (await page.locator('.cm-line').allTextContents()).join('\n');
    },
    rows: (caption) =>
      page
        .getByRole('region', { name: caption, exact: true })
        .locator('tr')
        .evaluateAll((all) => all.map(({ cells }) => [...cells].map(({ textContent }) => textContent))),
    async expectAccessible() {
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => globalThis.axe.run({ iframes: false }));
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`)).toEqual([]);
      expect(
        await page.evaluate(
          () =>
            document.documentElement.scrollWidth <= innerWidth && document.documentElement.scrollHeight <= innerHeight,
        ),
      ).toBe(true);
    },
  };
}

/** Tests that are given a way to open a page. Each fails if its page makes a request, or logs an error. */
export function inChromium(name, tests) {
  describe.skipIf(!executablePath)(name, () => {
    let browser = null;
    const faults = [];
    beforeAll(async () => {
      browser = await chromium.launch({ executablePath });
    });
    afterEach(async () => {
      for (const context of browser.contexts()) await context.close();
      expect(faults.splice(0)).toEqual([]);
    });
    afterAll(() => browser.close());

    tests(async (path = PAGE) => {
      const context = await browser.newContext({ viewport: { width: 1280, height: 720 }, offline: true });
      const [page, url] = [await context.newPage(), pathToFileURL(path).href];
      page.setDefaultTimeout(300_000);
      context.on(
        'request',
        (request) => request.url() === url || request.url().startsWith('blob:') || faults.push(request.url()),
      );
      // The driver's own helper script is refused by a report's frame, as any script is.
      page.on(
        'console',
        (message) => message.type() !== 'error' || /sandboxed/.test(message.text()) || faults.push(message.text()),
      );
      page.on('pageerror', (error) => faults.push(error.message));
      await page.goto(url);
      await page.waitForSelector('header');
      const hands = handsOn(page);
      await hands.settled();
      return hands;
    });
  });
}

/** Engines differ in the last digit of `exp` and `pow`. */
export function alike(value, tolerance = 1e-6) {
  if (value === undefined) throw new Error('There is nothing to compare with');
  if (typeof value === 'number')
    return expect.closeTo(value, -Math.log10(2 * tolerance * Math.max(1, Math.abs(value))));
  if (Array.isArray(value)) return value.map((item) => alike(item, tolerance));
  if (value === null || typeof value !== 'object') return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, key === 'seconds' ? expect.any(Number) : alike(item, tolerance)]),
  );
}

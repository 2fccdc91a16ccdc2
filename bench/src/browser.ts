// The workbench in Chromium, with a river inside.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { chromium, type Page } from 'playwright-core';

export const inRepository = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));
export const scratch = mkdtempSync(join(tmpdir(), 'tailrace-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export const browser = await chromium.launch({
  executablePath: execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim(),
});

export const tailrace = (...args: string[]): Buffer =>
  execFileSync(process.execPath, [inRepository('apps/cli/bin/tailrace.js'), ...args], {
    stdio: 'pipe',
    maxBuffer: Infinity,
  });

export const BUSY = '[data-checking=true], [data-doing], [aria-busy=true], .notice.running';

export async function settled(page: Page): Promise<void> {
  do await page.waitForSelector(`body:not(:has(${BUSY})) header`);
  while (await page.waitForTimeout(50).then(() => page.locator(BUSY).count()));
}

export async function press(page: Page, ...names: string[]): Promise<void> {
  for (const name of names) {
    await page.getByRole('button', { name, exact: true }).first().click();
    await settled(page);
  }
}

export async function pageWith(...args: string[]): Promise<Page> {
  const [file, page] = [join(scratch, 'page.html'), await browser.newPage({ viewport: { width: 1280, height: 720 } })];
  tailrace('workbench', ...args, '--out', file);
  page.setDefaultTimeout(600_000);
  await page.goto(pathToFileURL(file).href);
  await settled(page);
  return page;
}

// Takes the README's picture of the workbench.
import { browser, inRepository, pageWith, press, settled } from './browser.js';

const page = await pageWith(inRepository('examples/town-supply/system.yaml'));
await press(page, 'Rule curves', 'Fit', 'Put in force', 'Find it');
await page.locator('.floor').nth(1).focus();
for (const key of ['ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'Shift+PageUp'])
  await page.keyboard.press(key);
await settled(page);
await page.screenshot({ path: inRepository('docs/images/workbench.png') });
await browser.close();

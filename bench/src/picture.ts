// Takes the README's picture of the workbench.
import { browser, inRepository, pageWith, press, settled } from './browser.js';

const page = await pageWith(
  inRepository('examples/three-lakes/system.yaml'),
  '--rules',
  inRepository('examples/three-lakes/drought-plan.yaml'),
);
await press(page, 'Rule curves', 'Find it');
await page.getByRole('slider', { name: 'Floor of warning' }).focus();
for (const key of ['ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'Shift+PageUp'])
  await page.keyboard.press(key);
await settled(page);
await page.screenshot({ path: inRepository('docs/images/workbench.png') });
await browser.close();

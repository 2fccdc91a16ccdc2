import { expect, onTestFinished, test } from 'vitest';
import { folderWith } from '../../../test/support/folder.js';
import { threadPool } from '../src/internal/thread-pool.js';

test('a thread imports its script, and never requires it', async () => {
  const at = folderWith({ 'script.mjs': 'const { stack } = new Error(); export default () => stack;' });
  const pool = threadPool(at('script.mjs'), { least: 0, most: 1, heap: 100 }, () => {});
  onTestFinished(() => pool.destroy());
  expect(await pool.run()).toMatch(/ModuleJob\.run /);
});

import { afterAll } from 'vitest';
import { removeFolders } from './folder.js';
import { killStarted } from './processes.js';

afterAll(() => {
  killStarted();
  removeFolders();
});

import { createRequire } from 'node:module';

export const VERSION: string = createRequire(import.meta.url)('../package.json').version;
export const STARTER = new URL('../dist/starter/', import.meta.url);

import { createRequire } from 'node:module';
import type { Highs } from 'highs';

/** It is required, and only now, so that no bundle takes it in and no start pays for it. */
export const startHighs = (): Promise<Highs> => createRequire(import.meta.url)('highs')();

import type { Highs } from 'highs';

/** Only the page knows where HiGHS's WebAssembly is. */
export function startHighs(): Promise<Highs> {
  throw new Error('This needs HiGHS. In a browser, call provideHighs of @tailrace/lp first.');
}

import { setFlagsFromString } from 'node:v8';
import { reservoirsOf, type System } from '@tailrace/model';

/** No useful grid has more. */
const MOST_LAKES_OF_A_GRID = 5;

/**
 * An inlined `map` makes another kind of array than the plain one, so V8 compiles all that reads it again and again.
 * That is a tenth of a study by SDDP. The grid is left alone, as any changed flag makes threads slower to start.
 */
export function tuneCompilerFor(system: System): void {
  if (system.optimization.method === 'sddp' || reservoirsOf(system).length > MOST_LAKES_OF_A_GRID)
    setFlagsFromString('--no-turbo-inline-array-builtins');
}

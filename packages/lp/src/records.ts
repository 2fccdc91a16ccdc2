// The kernel's exports, and the records of kernel/form.ts, field by field and in the same order.
import { Kernel } from './kernel.js';
import { kernelBytes } from './kernel-bytes.js';

export const LINES = ['starts', 'places', 'values'] as const;
// biome-ignore format: a line for each group of fields
export const FORM = [
  'rowCount', 'variableCount', 'rows', 'columns',
  'firsts', 'knots', 'slopes', 'costs',
  'values', 'duals',
] as const;

/** All are addresses, apart from what is named as an amount or a position. */
interface SimplexExports {
  start(arena: number, form: number, amountUnit: number, gainUnit: number, far: number): number;
  setCoefficient(simplex: number, row: number, column: number, coefficient: number): void;
  /** 0 if it finds no optimum. */
  solve(simplex: number): number;
  save(simplex: number, into: number): void;
  startFrom(simplex: number, saved: number): void;
}

export class SimplexKernel extends Kernel<SimplexExports> {
  constructor() {
    super(kernelBytes);
  }

  /** False if it finds no optimum. */
  solve(simplex: number): boolean {
    return this.exports.solve(simplex) !== 0;
  }
}

import { Arena } from './arrays';
import { DualSimplex } from './simplex/dual-simplex';
import { Form } from './simplex/form';

export { backfit } from './fit/backfit';
export { mix } from './fit/mixture';

export function open(): Arena {
  return new Arena();
}

export function allocate(arena: Arena, bytes: usize): usize {
  return arena.allocate(bytes);
}

export function close(arena: Arena): void {
  arena.free();
}

export function start(arena: Arena, form: Form, amountUnit: f64, gainUnit: f64, far: f64): DualSimplex {
  return DualSimplex.within(arena, form, amountUnit, gainUnit, far);
}

export function setCoefficient(simplex: DualSimplex, row: i32, column: i32, coefficient: f64): void {
  simplex.setCoefficient(row, column, coefficient);
}

export function solve(simplex: DualSimplex): bool {
  return simplex.solve();
}

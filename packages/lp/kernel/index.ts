import { Arena, Doubles } from './arrays';
import { DualSimplex } from './dual-simplex';
import { Form } from './form';

export { allocate, close, open } from './arrays';

export function start(arena: Arena, form: Form, amountUnit: f64, gainUnit: f64, far: f64): DualSimplex {
  return DualSimplex.within(arena, form, amountUnit, gainUnit, far);
}

export function setCoefficient(simplex: DualSimplex, row: i32, column: i32, coefficient: f64): void {
  simplex.setCoefficient(row, column, coefficient);
}

export function solve(simplex: DualSimplex): bool {
  return simplex.solve();
}

export function save(simplex: DualSimplex, into: Doubles): void {
  simplex.save(into);
}

export function startFrom(simplex: DualSimplex, saved: Doubles): void {
  simplex.startFrom(saved);
}

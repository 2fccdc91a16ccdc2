// How a policy is shown. Only this folder tells the two methods apart.
import type { AnyPolicy, System } from '@tailrace/model';
import type { Card, Section } from '../drawing/blocks.js';
import { figure } from '../drawing/format.js';
import type { Content } from '../drawing/html.js';
import type { Operation } from '../sections/operation.js';

export interface PolicyView {
  proof: Card;
  /** What must be read with every figure. */
  caveat?: string;
  /** What the policy says to do. */
  sections: Section[];
  /** They hold the main lakes' storage bands. */
  hasBands: boolean;
  convergence: Section;
  settings: string[][];
  /** Of the reservoir at a position in the system. */
  lakeCharts?(r: number): Content[];
}

export type Viewer<P extends AnyPolicy> = (system: System, policy: P, operation?: Operation) => PolicyView;

export function commonSettings({ inflowModel, discount, optimization }: AnyPolicy): string[][] {
  return [
    ['Inflow model', inflowModel.kind + (inflowModel.classes > 1 ? `, ${inflowModel.classes} classes` : '')],
    ['Discount', discount === 1 ? 'none' : `${discount} a year`],
    ['Solved in', `${optimization.iterations} iterations, ${figure(optimization.seconds)} s`],
  ];
}

// What a study needs of a method. Only this folder tells the two apart.
import type { AnyPolicy, MonthRange, OperatingRule, ReplaySeries } from '@tailrace/model';
import type { GridDescription, SddpDescription } from '@tailrace/model/internal/solving';
import type { Simulation } from '@tailrace/sim';
import type { RecordOperator } from '@tailrace/sim/internal';
import type { Report } from '../options.js';
import type { Crew } from '../threads/crew.js';

/** A rule, with what it takes to be done with it, and what every result of it must say. */
export interface Operator {
  rule: OperatingRule | RecordOperator;
  close?: () => void;
  caveat?: string;
  /** What only it can say of its replay. */
  findings?: (series: ReplaySeries) => Partial<Simulation>;
}

/** A method, fitted to one system. */
export interface Solver<P extends AnyPolicy = AnyPolicy> {
  description: { method: 'grid'; grid: GridDescription } | { method: 'sddp'; sddp: SddpDescription };
  /** Of its settings, before anything is solved. */
  warnings: string[];
  solve(report: Report): Promise<P>;
  /** The same as one part of a study, and perhaps without some months. */
  solveBy(crew: Crew, report: Report, without?: MonthRange): Promise<P>;
  /** Of how a solve ended. */
  stopWarnings(policy: P): string[];
  /** What only a replay shows. */
  review?(policy: P, series: ReplaySeries, simulation: Simulation): { warnings: string[]; discrepancy?: string };
  /** Why its policy may have lost to a plain rule, and what to try. */
  whyItLoses(series: ReplaySeries): string;
  /** The warnings of `review`, from a quick trial. */
  preview?(): Promise<string[]>;
  /** A hindsight of its own, if it can afford one. */
  hindsight?(finalStorages: number[], report: Report): Promise<OperatingRule | undefined>;
}

// What every dam has in a month's program: water that leaves it, and water that is taken from it.
import type { Demand, MonthPart } from '@tailrace/model';
import { amountOver, shortageCost } from '@tailrace/model/internal';
import { type LinearProgram, termsOf } from '../lp/linear-program.js';
import { evenly, slopeOver, stretches } from '../numerics/concave.js';
import type { Network } from './network.js';

/** A column of water that makes energy, and the GWh from each hm³ of it. */
export interface Turbining {
  column: number;
  perHm3: number;
}

/** A column of water that is taken, and the most that it can be. */
export interface Offtake {
  column: number;
  most: number;
}

/** Writes the columns of one dam. */
export class DamWriter {
  readonly #outflows: number[] = [];
  readonly #takenBelow: number[] = [];

  constructor(
    readonly program: LinearProgram,
    readonly balance: number,
    readonly balanceBelow: number,
    readonly network: Network,
    readonly part: MonthPart,
  ) {}

  get price(): number {
    return this.network.price[this.part.month];
  }

  /** Water that leaves the dam for the next one. With a sign of -1, it is owed instead. */
  outflow(gain: number, most = Infinity, sign = 1): number {
    const column = this.program.column(gain, most);
    this.program.enter(this.balance, column, sign);
    this.program.enter(this.balanceBelow, column, -sign);
    if (sign > 0) this.#outflows.push(column);
    return column;
  }

  /**
   * The pieces are finest near the target, where rationing begins.
   * @param precedence from 0 to 1. It breaks ties between demands
   */
  withdrawal(demand: Demand, pieces: number, precedence: number): Offtake {
    const { program, part } = this;
    const most = amountOver(demand.target, [part]);
    const knots = demand.exponent > 1 ? evenly(0, 1, pieces).map((share) => most * share ** 1.5) : [];
    const cost = (short: number): number => shortageCost(demand, part.month, most, short);
    const column = program.curve(
      stretches(0, most, knots).map((short) => ({
        width: short.to - short.from,
        gain: slopeOver(cost, short) + (1 + precedence) * this.network.nudge,
      })),
    );
    if (demand.takes === 'above') program.enter(this.balance, column, 1);
    else this.#takenBelow.push(column);
    program.enter(this.balanceBelow, column, Number(demand.takes === 'below') - demand.returned);
    return { column, most };
  }

  /** Demands below the dam share what leaves it. */
  shareOutflow(): void {
    if (this.#takenBelow.length > 0)
      this.program.row(0, Infinity, [...termsOf(this.#outflows, 1), ...termsOf(this.#takenBelow, -1)]);
  }
}

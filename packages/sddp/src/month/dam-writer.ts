// What every dam has in a month's program: water that leaves it, and water that is taken from it.

import type { LinearProgram, Piece, Term } from '@tailrace/lp';
import { termsOf } from '@tailrace/lp/internal';
import type { Dam, Demand, MonthPart } from '@tailrace/model';
import { amountOver } from '@tailrace/model/internal/quantities';
import { earningIn, type Offtake, priceIn, shortageCost } from '@tailrace/model/internal/river';
import { evenly, slopeOver, stretches } from '../numerics/concave.js';
import type { Network } from './network.js';

/** A column of water that makes energy, and the GWh from each hm³ of it. */
export interface Turbining {
  column: number;
  perHm3: number;
  /** It is part of a minimum release. */
  owed?: boolean;
}

/** Writes the columns of one dam. */
export class DamWriter {
  readonly #outflows: number[] = [];
  /** What else adds to the river below it, or takes from it. */
  readonly #others: Term[] = [];
  readonly #takenBelow: number[] = [];

  constructor(
    readonly program: LinearProgram,
    readonly balance: number,
    readonly balanceBelow: number,
    readonly network: Network,
    readonly part: MonthPart,
  ) {}

  get price(): number {
    return earningIn(this.network, this.part.month);
  }

  /** What it passes on down its river. */
  get onward(): Term[] {
    return [...termsOf(this.#outflows, 1), ...this.#others];
  }

  /** Water that leaves the dam for the next one. With a sign of -1, it is owed instead. */
  outflow(gain: number, most = Infinity, sign = 1): number {
    const column = this.program.column(gain, most);
    this.program.enter(this.balance, column, sign);
    this.program.enter(this.balanceBelow, column, -sign);
    if (sign > 0) this.#outflows.push(column);
    else this.#others.push([column, sign]);
    return column;
  }

  /**
   * Water for a demand or a canal.
   * @param balanceAtEnd the row of the dam that gets its share, or -1
   * @param precedence from 0 to 1. It breaks ties between demands
   */
  offtake(offtake: Offtake, balanceAtEnd: number, pieces: number, precedence: number): number {
    const { program, network } = this;
    const { demand, most, takes, share, perHm3 } = offtake;
    // Of equal ways, water stays in its lake rather than take a canal.
    const column = demand
      ? program.curve(this.#savings(demand, most, pieces, (1 + precedence) * network.nudge))
      : program.column(priceIn(network, this.part.month) * perHm3 - network.nudge / 2, most);
    if (takes === 'above') program.enter(this.balance, column, 1);
    else this.#takenBelow.push(column);
    // What is taken below the dam has been counted as reaching the next.
    program.enter(balanceAtEnd, column, Number(takes === 'below') - share);
    if (demand) this.#others.push([column, share - Number(takes === 'below')]);
    return column;
  }

  /** Demands below the dam share what leaves it, and the river there can bear only so much. */
  limitOutflow({ flood }: Dam): void {
    const { program, part } = this;
    if (!flood && this.#takenBelow.length === 0) return;
    const outflow = termsOf(this.#outflows, 1);
    if (this.#takenBelow.length > 0) program.row(0, Infinity, [...outflow, ...termsOf(this.#takenBelow, -1)]);
    if (flood)
      program.row(-Infinity, amountOver(flood.above, [part]), [
        ...outflow,
        [program.column(-flood.penalty[part.month]), -1],
      ]);
  }

  /** The pieces are finest near the target, where rationing begins. */
  #savings(demand: Demand, target: number, pieces: number, nudge: number): Piece[] {
    const knots = demand.exponent > 1 ? evenly(0, 1, pieces).map((share) => target * share ** 1.5) : [];
    const cost = (short: number): number => shortageCost(demand, this.part.month, target, short);
    return stretches(0, target, knots).map((short) => ({
      width: short.to - short.from,
      gain: slopeOver(cost, short) + nudge,
    }));
  }
}

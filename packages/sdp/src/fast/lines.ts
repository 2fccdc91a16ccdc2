import { InputError } from '@tailrace/model';
import type { Outcome } from '../inflow-models.js';
import type { Lake, LakeStage, Problem, StageProblem } from '../problem.js';
import type { Arena } from './arena.js';
import { LINE, ROUTE_BYTES } from './records.js';
import type { Shape } from './shape.js';

// The kernel counts steps in 32 bits, and adds the counts of a whole cascade.
const MOST_STEPS = 1e7;

/** Half of the priced GWh per hm³ at a storage: a release earns this at its start and at its end. */
export function halfYield({ price }: StageProblem, lake: Lake, { continuity }: LakeStage, storage: number): number {
  return (price * (continuity.yieldAt(storage) + lake.foldedYield)) / 2;
}

/** Writes the lines of one stage, each once, and the routes that lead its outcomes to them. */
export class LineWriter {
  readonly #known: Map<number, number>[];

  constructor(
    private readonly arena: Arena,
    private readonly problem: Problem,
    private readonly stage: StageProblem,
    private readonly shapes: Shape[],
  ) {
    this.#known = problem.lakes.map(() => new Map());
  }

  /** By level, the address of the routes by outcome and phase. */
  routes(outcomes: Outcome[]): number[] {
    const tables = this.shapes.map(({ phases }) => this.arena.allocate(ROUTE_BYTES * outcomes.length * phases));
    const idle = this.shapes[0].lake < 0 ? this.#writeIdleLine() : 0;
    outcomes.forEach(({ inflow }, outcome) => {
      // By level and phase: the hm³ that it and its earlier siblings send on, apart from whole steps.
      const sent: number[][] = [];
      this.shapes.forEach(({ lake, phases, upstream, sibling }, level) => {
        const at = (tables[level] + ROUTE_BYTES * outcome * phases) / 4;
        if (lake < 0) {
          this.arena.words.set([idle, 0], at);
        } else {
          const own = this.#route(lake, inflow[lake], sent[upstream] ?? [0], at);
          sent[level] = sibling < 0 ? own : sent[sibling].flatMap((before) => own.map((volume) => before + volume));
        }
      });
    });
    return tables;
  }

  /** Routes one inflow in each phase, and gives what the lake sends on: as planned, then short and spilling by phase. */
  #route(index: number, inflow: number, received: number[], at: number): number[] {
    const { step, min, reservoir } = this.problem.lakes[index];
    const { continuity, firstPlan, choices } = this.stage.lakes[index];
    // Setting the whole steps aside lets all inflows that lie on the grid share their lines.
    const steps = Math.round(inflow / step);
    if (Math.abs(steps) + firstPlan / step > MOST_STEPS) {
      const message = `${reservoir.id} takes in or releases over ${MOST_STEPS} grid steps in one stage`;
      throw new InputError({ path: 'inflows', message, cure: 'Check the unit of the inflows, or use a larger step.' });
    }
    const sent = [firstPlan];
    for (let phase = 0; phase < received.length; phase++) {
      const water = min + (inflow - steps * step) + received[phase] - firstPlan;
      const shift = Math.ceil((water - continuity.empty) / step);
      const first = water - shift * step;
      this.arena.words[at + 2 * phase] = this.#known[index].get(first) ?? this.#writeLine(index, first);
      this.arena.words[at + 2 * phase + 1] = shift + steps - (choices - 1);
      sent.push(firstPlan + first - continuity.empty, firstPlan + first - continuity.full);
    }
    return sent;
  }

  #writeLine(index: number, first: number): number {
    const [lake, lakeStage] = [this.problem.lakes[index], this.stage.lakes[index]];
    const { step, min } = lake;
    const { continuity } = lakeStage;
    const { floats, words } = this.arena;
    const line = this.#allocateLine((continuity.empty - first) / step, (continuity.full - first) / step);
    const { last } = line;
    const [nodes, weights, worths] = [line.nodes / 4, line.weights / 8, line.worths / 8];
    for (let entry = 0; entry <= last + 1; entry++) {
      const end = continuity.settle(first + Math.min(entry, last) * step);
      const position = Math.min((end - min) / step, lake.nodes - 1);
      const node = Math.max(0, Math.min(Math.floor(position), lake.nodes - 2));
      words[nodes + entry] = 8 * node;
      floats[weights + entry] = position - node;
      floats[worths + 2 * entry] = halfYield(this.stage, lake, lakeStage, end);
      floats[worths + 2 * entry + 1] = continuity.guideCost(end);
    }
    const address = this.arena.putRecords(LINE, [line]);
    this.#known[index].set(first, address);
    return address;
  }

  /** The line of the stand-in above a lone lake: all zeros. */
  #writeIdleLine(): number {
    const line = this.#allocateLine(0, 1);
    this.arena.words.fill(0, line.nodes / 4, this.arena.top / 4);
    return this.arena.putRecords(LINE, [line]);
  }

  /** Its arrays have one entry to spare, for the kernel's pairs. */
  #allocateLine(empty: number, full: number): Record<(typeof LINE.words)[number], number> {
    const last = Math.max(1, Math.ceil(full));
    const array = (bytes: number): number => this.arena.allocate(bytes * (last + 2));
    return { empty, full, last, nodes: array(4), weights: array(8), worths: array(16) };
  }
}

import { InputError } from '@tailrace/model';
import type { Outcome } from '../inflow-models.js';
import type { GridProblem, Lake, LakeStage, StageProblem } from '../problem.js';
import type { Arena } from './arena.js';
import { KNOT, LINE, ROUTE_BYTES } from './records.js';
import type { Shape } from './shape.js';

// The kernel counts steps in 32 bits, and adds the counts of a whole cascade.
const MOST_STEPS = 1e7;

type Knot = Record<(typeof KNOT.floats)[number], number>;

/** What all lines of one lake have in common. */
interface Profile {
  knots: number;
  lastKnot: number;
  topNode: number;
  /** Lines by the water, in hm³, of their first entry. */
  lines: Map<number, number>;
}

/** Half of the priced GWh per hm³ at a storage: a release earns this at its start and at its end. */
export function halfYield({ price }: StageProblem, lake: Lake, { continuity }: LakeStage, storage: number): number {
  return (price * (continuity.yieldAt(storage) + lake.foldedYield)) / 2;
}

function knotsOf(stage: StageProblem, lake: Lake, lakeStage: LakeStage): Knot[] {
  const { continuity } = lakeStage;
  return continuity.bends().map(({ water, end }) => ({
    water: (water - continuity.empty) / lake.step,
    position: (end - lake.min) / lake.step,
    endYield: halfYield(stage, lake, lakeStage, end),
    guideCost: continuity.guideCost(end),
  }));
}

/** Lays out the lines of one stage, each once, and the routes that lead its outcomes to them. */
export class LineWriter {
  /** The addresses of the lines, which the kernel has yet to fill. */
  readonly lines: number[] = [];
  readonly #profiles: Profile[];

  constructor(
    private readonly arena: Arena,
    private readonly problem: GridProblem,
    private readonly stage: StageProblem,
    private readonly shapes: Shape[],
  ) {
    const idle = [0, 1].map((water) => ({ water, position: 0, endYield: 0, guideCost: 0 }));
    this.#profiles = shapes.map(({ lake, nodes }) => {
      const list = lake < 0 ? idle : knotsOf(stage, problem.lakes[lake], stage.lakes[lake]);
      const knots = arena.putRecords(KNOT, list);
      return { knots, lastKnot: knots + KNOT.bytes * (list.length - 1), topNode: nodes - 1, lines: new Map() };
    });
  }

  /** By level, the address of the routes by outcome and phase. */
  routes(outcomes: Outcome[]): number[] {
    const tables = this.shapes.map(({ phases }) => this.arena.allocate(ROUTE_BYTES * outcomes.length * phases));
    outcomes.forEach(({ inflow }, outcome) => {
      // By level and phase: the hm³ that it and its earlier siblings send on, apart from whole steps.
      const sent: number[][] = [];
      this.shapes.forEach(({ lake, phases, upstream, sibling }, level) => {
        const at = (tables[level] + ROUTE_BYTES * outcome * phases) / 4;
        if (lake < 0) {
          this.arena.words[at] = this.#line(level, 0, 0, 1);
          this.arena.words[at + 1] = 0;
        } else {
          const own = this.#route(level, inflow[lake], upstream < 0 ? [0] : sent[upstream], at);
          sent[level] = sibling < 0 ? own : sent[sibling].flatMap((before) => own.map((volume) => before + volume));
        }
      });
    });
    return tables;
  }

  /** Routes one inflow in each phase, and gives what the lake sends on: as planned, then short and spilling by phase. */
  #route(level: number, inflow: number, received: number[], at: number): number[] {
    const { lake } = this.shapes[level];
    const { step, min, reservoir } = this.problem.lakes[lake];
    const { continuity, firstPlan, choices } = this.stage.lakes[lake];
    const { empty, full } = continuity;
    // Setting the whole steps aside lets all inflows that lie on the grid share their lines.
    const steps = Math.round(inflow / step);
    if (Math.abs(steps) + firstPlan / step > MOST_STEPS) {
      const message = `${reservoir.id} takes in or releases over ${MOST_STEPS} grid steps in one stage`;
      throw new InputError({ path: 'inflows', message, cure: 'Check the unit of the inflows, or use a larger step.' });
    }
    const sent = [firstPlan];
    for (let phase = 0; phase < received.length; phase++) {
      const water = min + (inflow - steps * step) + received[phase] - firstPlan;
      const shift = Math.ceil((water - empty) / step);
      const first = water - shift * step;
      this.arena.words[at + 2 * phase] = this.#line(level, first, (empty - first) / step, (full - first) / step);
      this.arena.words[at + 2 * phase + 1] = shift + steps - (choices - 1);
      sent.push(firstPlan + first - empty, firstPlan + first - full);
    }
    return sent;
  }

  #line(level: number, first: number, empty: number, full: number): number {
    const { arena } = this;
    const { knots, lastKnot, topNode, lines } = this.#profiles[level];
    let address = lines.get(first);
    if (address !== undefined) return address;
    const last = Math.max(1, Math.ceil(full));
    // One entry to spare, for the kernel's pairs.
    const nodes = arena.allocate(4 * (last + 2));
    const weights = arena.allocate(8 * (last + 2));
    const worths = arena.allocate(16 * (last + 2));
    address = arena.putRecords(LINE, [{ empty, full, last, nodes, weights, worths, knots, lastKnot, topNode }]);
    lines.set(first, address);
    this.lines.push(address);
    return address;
  }
}

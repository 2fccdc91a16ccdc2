// What a reservoir has in a month's program: its release, its overflow and its storage.

import type { Piece } from '@tailrace/lp';
import { termsOf } from '@tailrace/lp/internal';
import { type MonthPart, ReservoirStep } from '@tailrace/model';
import { sum } from '@tailrace/model/internal/numerics';
import { amountOver, curveAt, elapsedAt, HM3_PER_CUMEC_DAY } from '@tailrace/model/internal/quantities';
import { peakPremium, peaksIn, Turbines, yieldOf } from '@tailrace/model/internal/river';
import { concaveEnvelope, evenly, type Stretch, slopeOver, stretches } from '../numerics/concave.js';
import { wideningOf } from './area.js';
import type { DamWriter, Turbining } from './dam-writer.js';
import { addCapacity } from './energy-limits.js';
import { LayeredCurve } from './layered-curve.js';
import type { Lake } from './network.js';

/** What a month's program takes as given of the lakes. */
export interface LakeTerms {
  /** By reservoir: GWh from 1 hm³ turbined, at no outflow. */
  yields: number[];
  /** By reservoir: the same where it counts against a capacity or towards firm power, if it is known. */
  trueYields?: number[];
  /** By reservoir: the number of its equal layers. */
  layers: number[];
  /** By reservoir: what its end storage is worth by itself, if it has a curve for that. */
  keeping?: (Piece[] | undefined)[];
  /** No other curves will take the place of those. */
  isFixed?: boolean;
  /** A capacity is a row, for the caller to give the true yield. Else it is a flow at a yield that is assumed. */
  followsHead?: boolean;
  /** By dam: see `dearWater`. */
  dear: number[];
}

/** A layer of a lake. Its gain is so far that of the guide curves alone. */
interface Layer {
  column: number;
  from: number;
  to: number;
}

export interface LakeColumns {
  release: number[];
  /** The part of the release that is the minimum, and its size. */
  minimum: number[];
  least: number;
  /** The row that holds the release to what the outlets pass, and by day to its ramp. Its bounds are left to the caller. */
  outlets?: number;
  turbining: Turbining[];
  capacity?: ReturnType<typeof addCapacity>;
  overflow: number;
  /** Water out of nowhere. An empty lake may still lose water, and this lets its balance close. */
  borrowed: number;
  storage: number;
  layers: Layer[];
  /** It takes the place of the layers. */
  layered?: LayeredCurve;
  /** hm³ that evaporate from the empty lake and from each hm³ in it, and from each km² that this line misses. */
  evaporation: { empty: number; perHm3: number; depth: number };
}

const TAILWATER_PIECES = 8;

function addRelease(
  writer: DamWriter,
  { reservoir, min, max }: Lake,
  perHm3: number,
  known?: number,
  followsHead = false,
): Pick<LakeColumns, 'release' | 'minimum' | 'least' | 'turbining' | 'capacity'> {
  const { part, price } = writer;
  const [least, most] = [reservoir.release.min, reservoir.release.max].map((limit) => amountOver(limit, [part]));
  const cumec = part.days * HM3_PER_CUMEC_DAY;
  const netYield = (volume: number): number =>
    Math.max(0, perHm3 - yieldOf(reservoir, max) + yieldOf(reservoir, max, volume / cumec));
  // The generators' limit depends on the tailwater, and that on the flow. A few rounds settle it.
  const turbines = new Turbines(reservoir, [part]);
  // Without a row for it, it is taken where it is mostly reached: when the lake is high.
  const atLimit = followsHead ? yieldOf(reservoir, min) : (known ?? perHm3 + 0.6 * (yieldOf(reservoir, max) - perHm3));
  let top = 0;
  for (let round = 0; round < 4; round++) top = Math.min(most, turbines.limit(netYield(top) + atLimit - perHm3));
  const rising = Math.min(top, cumec * (reservoir.plant.tailwaterCurve?.flow.at(-1) ?? 0));
  const knots = rising > 0 ? evenly(0, rising, TAILWATER_PIECES) : [0];
  if (top > rising) knots.push(top);
  const energy = concaveEnvelope(knots, (volume) => volume * netYield(volume));

  const peaks = peaksIn(writer.network, part.month);
  const peaking = peaks
    ? Math.min(most, turbines.limit(known ?? perHm3), new ReservoirStep(reservoir, [part]).mostAt((min + max) / 2))
    : 0;
  const premium = (volume: number): number => (peaks ? peakPremium(peaks, volume, least, Math.max(least, peaking)) : 0);
  const hours =
    peaks?.map((_, k) => least + sum(peaks.slice(0, k + 1).map(({ share }) => share)) * (peaking - least)) ?? [];
  const pieces = stretches(0, most, [...knots, ...hours, least]).map((piece) => {
    const [turbined, owed, slope] = [piece.to <= top, piece.to <= least, slopeOver(energy, piece)];
    // The minimum comes before even the dearest hours.
    const first = Math.max(reservoir.penalties.deficit, price * slope * ((peaks?.[0].factor ?? 1) - 1));
    const factor = piece.from < peaking ? 1 + slopeOver(premium, piece) : (peaks?.at(-1)?.factor ?? 1);
    const gain =
      (turbined ? price * slope * factor : -writer.network.nudge) + (owed ? first + 2 * writer.network.nudge : 0);
    return {
      column: writer.outflow(gain, piece.to - piece.from),
      turbined,
      owed,
      perHm3: slope + (known ?? perHm3) - perHm3,
    };
  });
  const turbining = pieces.filter(({ turbined }) => turbined);
  const canBind = followsHead && top * yieldOf(reservoir, max) > turbines.capacity * (1 + 1e-9);
  return {
    release: pieces.map(({ column }) => column),
    minimum: pieces.filter(({ owed }) => owed).map(({ column }) => column),
    least,
    turbining,
    capacity: canBind ? addCapacity(writer, turbines.capacity, turbining) : undefined,
  };
}

/** A lake's layers, each with the gain of the guide curves alone. */
function layersOf({ reservoir, min, max }: Lake, part: MonthPart, count: number): (Stretch & { gain: number })[] {
  const { guide, penalties } = reservoir;
  const lower = (penalties.belowGuide > 0 && guide.lower && curveAt(guide.lower, part)) || min;
  const upper = penalties.aboveGuide > 0 && guide.upper ? curveAt(guide.upper, part) : max;
  // A month's guide penalty is no part of the worth at its end, so a day takes it on as fast as it does that worth.
  const due = elapsedAt(part);
  return stretches(min, max, [...evenly(min, max, count), lower, upper]).map(({ from, to }) => ({
    from,
    to,
    gain: due * (to <= lower ? penalties.belowGuide : from >= upper ? -penalties.aboveGuide : 0),
  }));
}

function addEnd(
  { program, part }: DamWriter,
  lake: Lake,
  r: number,
  terms: LakeTerms,
): Pick<LakeColumns, 'storage' | 'layers' | 'layered'> {
  const all = layersOf(lake, part, terms.layers[r]);
  const worth = terms.keeping?.[r];
  if (worth && terms.isFixed && all.length > 1) {
    const layered = new LayeredCurve(program, lake, worth, all);
    return { storage: layered.column, layers: [], layered };
  }
  const addWhole = (): number => (worth ? program.curve(worth) : program.column(0, lake.max - lake.min));
  const layers = all.map(({ from, to, gain }) => {
    const column = all.length === 1 ? addWhole() : program.column(0, to - from);
    program.gains[column] = gain;
    return { column, from, to };
  });
  const columns = layers.map(({ column }) => column);
  const storage = layers.length === 1 ? columns[0] : addWhole();
  if (layers.length > 1) program.row(0, 0, [[storage, -1], ...termsOf(columns, 1)]);
  return { storage, layers };
}

function evaporationOf({ reservoir }: Lake, part: MonthPart): LakeColumns['evaporation'] {
  const depth = (reservoir.evaporation[part.month] / 1000) * (part.days / part.monthDays);
  return { empty: depth * reservoir.curve.area[0], perHm3: depth * wideningOf(reservoir), depth };
}

export function addLake(writer: DamWriter, r: number, terms: LakeTerms): LakeColumns {
  const { program, network } = writer;
  const lake = network.lakes[r];
  const { release, minimum, least, turbining, capacity } = addRelease(
    writer,
    lake,
    terms.yields[r],
    terms.trueYields?.[r],
    terms.followsHead,
  );
  const { outlets: rating, ramp } = lake.reservoir.release;
  const isLimited = rating || (ramp && writer.part.day !== undefined);
  const outlets = isLimited ? program.row(-Infinity, Infinity, termsOf(release, 1)) : undefined;
  const overflow = writer.outflow(-lake.reservoir.penalties.spill - 2 * network.nudge);
  const borrowed = program.column(-terms.dear[lake.dam]);
  program.enter(writer.balance, borrowed, -1);
  const { storage, layers, layered } = addEnd(writer, lake, r, terms);
  const evaporation = evaporationOf(lake, writer.part);
  program.enter(writer.balance, storage, 1 + evaporation.perHm3);
  // Spreading these would take longer than all the rest.
  return {
    release,
    minimum,
    least,
    turbining,
    capacity,
    outlets,
    overflow,
    borrowed,
    storage,
    layers,
    layered,
    evaporation,
  };
}

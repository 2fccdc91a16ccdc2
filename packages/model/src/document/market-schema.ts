// What energy is worth: a load that thermal plants make up, or peak hours.

import * as z from 'zod';
import { sum } from '../numerics/statistics.js';
import type { Problem } from '../problems/input-error.js';
import { commonDays, MONTH_NAMES } from '../quantities/calendar.js';
import { parsePower, type Rate, volumeOf } from '../quantities/units.js';
import { amount, id, monthly, monthlyQuantity, power, text, twelve } from './fields.js';

const MOST_THERMAL = 200;
const MOST_PEAKS = 24;

const SHARE_CURE = 'Give a share above 0 and up to 1, as in 0.25 for a quarter of the time.';

const hoursOf = (what: string) =>
  z
    .array(
      z.strictObject({
        share: z.number().gt(0, SHARE_CURE).max(1, SHARE_CURE).describe('Of the time'),
        factor: monthly(amount).describe(`The ${what} in those hours, against that in the others`),
      }),
    )
    .min(1)
    .max(MOST_PEAKS);

export const peaksSchema = hoursOf('price');

const thermalPlant = z.strictObject({
  id: id.describe('The short name by which the results refer to the plant'),
  name: text.optional(),
  capacity: monthlyQuantity(power).describe('The capacity of the plant'),
  cost: monthly(amount).describe('Of each MWh'),
  minimum: monthlyQuantity(power).optional().describe('The must-run output, which is always paid for'),
});

export const loadSchema = z.strictObject({
  target: monthlyQuantity(power).describe('The power that the dams and the thermal plants must make together'),
  penalty: monthly(amount).describe('The cost of each MWh that is not served'),
  thermal: z
    .array(thermalPlant)
    .max(MOST_THERMAL)
    .default([])
    .describe('They meet the rest of the load in merit order'),
  blocks: hoursOf('load').optional().describe('How the load varies within a step'),
});

interface Market {
  price: number | number[];
  load?: z.output<typeof loadSchema>;
  peaks?: z.output<typeof peaksSchema>;
  firmPower?: object;
  reservoirs: { plant?: { firmPower?: object } }[];
  runOfRiver: { firmPower?: object }[];
}

function* hourProblems(path: string, peaks: NonNullable<Market['peaks']>): Generator<Problem> {
  const total = sum(peaks.map(({ share }) => share));
  if (Math.abs(total - 1) > 1e-6)
    yield {
      path,
      message: `the shares add up to ${Number(total.toPrecision(7))}`,
      cure: 'Give shares of the time that add up to 1.',
    };
  const month = MONTH_NAMES.findIndex((_, m) => !peaks.some(({ factor }) => twelve(factor)[m] > 0));
  const when = peaks.some(({ factor }) => Array.isArray(factor)) ? ` in ${MONTH_NAMES[month]}` : '';
  if (month >= 0) yield { path, message: `every factor is 0${when}`, cure: 'Give at least one above 0.' };
}

/** Each further MWh that is missing must cost no less than the one before. */
function* loadProblems({ penalty, thermal }: NonNullable<Market['load']>, price: Market['price']): Generator<Problem> {
  function* above(
    path: string,
    what: string,
    own: number | number[],
    other: string,
    most: number | number[],
    cure: string,
  ): Generator<Problem> {
    const month = twelve(own).findIndex((value, m) => value > twelve(most)[m]);
    const when = [own, most].some(Array.isArray) ? ` in ${MONTH_NAMES[month]}` : '';
    if (month >= 0)
      yield {
        path,
        message: `${what} (${twelve(own)[month]}) is above ${other} (${twelve(most)[month]})${when}`,
        cure,
      };
  }
  const cheapest = MONTH_NAMES.map((_, m) =>
    Math.min(twelve(penalty)[m], ...thermal.map(({ cost }) => twelve(cost)[m])),
  );
  const least = new Set(cheapest).size > 1 ? cheapest : cheapest[0];
  yield* above(
    'price',
    'the price of a surplus',
    price,
    thermal.length > 0 ? "the cheapest plant's cost" : 'load.penalty',
    least,
    'With a load, price is what a surplus earns: lower it, or leave it out.',
  );
  for (const [k, plant] of thermal.entries()) {
    yield* above(
      `load.thermal.${plant.id}.cost`,
      'the cost',
      plant.cost,
      'load.penalty',
      penalty,
      'Such a plant would never run: raise the penalty, or remove the plant.',
    );
    const [least, most] = [plant.minimum ?? plant.capacity, plant.capacity].map((given) =>
      twelve(given).map((one, m) => volumeOf(parsePower(one) as Rate, commonDays(m), commonDays(m))),
    );
    const month = least.findIndex((energy, m) => energy > most[m] * (1 + 1e-9));
    if (month >= 0)
      yield {
        path: `load.thermal.${plant.id}.minimum`,
        message: `the minimum is above the capacity in ${MONTH_NAMES[month]}`,
        cure: 'Lower it, or raise the capacity.',
      };
    if (thermal.findIndex((other) => other.id === plant.id) < k)
      yield {
        path: `load.thermal.${k}.id`,
        message: `two thermal plants have the id "${plant.id}"`,
        cure: 'Give each its own id.',
      };
  }
}

export function* marketProblems({ price, load, peaks, ...river }: Market): Generator<Problem> {
  if (load && peaks)
    yield {
      path: 'peaks',
      message: 'a load and peaks exclude each other',
      cure: 'Keep load, where energy saves fuel, or peaks, where it is sold at a price.',
    };
  if (peaks) yield* hourProblems('peaks', peaks);
  if (load?.blocks) yield* hourProblems('load.blocks', load.blocks);
  const negative = twelve(price).findIndex((one) => one < 0);
  if (
    negative >= 0 &&
    [river, ...river.reservoirs.map(({ plant }) => plant), ...river.runOfRiver].some((one) => one?.firmPower)
  )
    yield {
      path: 'price',
      message: `the price is negative in ${MONTH_NAMES[negative]}, when the turbines stop, but a firm power needs them to run`,
      cure: 'Give a price of 0 for such months, or leave out the firm power.',
    };
  if (load) yield* loadProblems(load, price);
}

// The units that a field shows or offers.
import type { System } from '@tailrace/model';
import { flowUnitOf } from '@tailrace/model/internal/document';
import { type Dimension, unitNames } from '@tailrace/model/internal/quantities';
import { asText, type Entry, entryOf } from '../project/values.js';
import type { Schema } from './schemas.js';

/** Those of a river's plain numbers, as written in the file. */
export type Units = Record<'volume' | 'length' | 'area' | 'depth' | 'flow' | 'ofWater' | 'ofEnergy' | 'money', string>;

export function unitsOf(river: Entry = {}): Units {
  const { volume = 'hm3', length = 'm', area = 'km2', depth = 'mm' } = entryOf(river.units) as Record<string, string>;
  const currency = asText(river.currency);
  return {
    volume: asText(volume),
    length: asText(length),
    area: asText(area),
    depth: `${asText(depth)}/month`,
    flow: flowUnitOf({ volumeUnit: asText(volume) } as System),
    ofWater: currency ? `${currency}/1,000 m3` : 'per hm3',
    ofEnergy: currency ? `${currency}/MWh` : 'per GWh',
    money: currency && `1,000 ${currency}`,
  };
}

export const prettyUnit = (unit: string): string => unit.replace(/(?<=m)[23]/g, (power) => (power === '2' ? '²' : '³'));

export type Offer = [written: string, label: string][];

export const offerOf = (...units: string[]): Offer => [...new Set(units)].map((unit) => [unit, prettyUnit(unit)]);
const namesOf = (...dimensions: Dimension[]): string[] => dimensions.flatMap(unitNames);

export const flowOffer = (units: Units): Offer => offerOf(units.flow, ...namesOf('flow', 'monthly'));
export const volumeOffer = (units: Units): Offer => offerOf(units.volume, ...namesOf('volume'));

export const storageOffer = (units: Units): Offer => [
  ['', prettyUnit(units.volume)],
  ['%', '% full'],
  [units.length, `${units.length} (level)`],
];

/** By what the schema gives as its example. The first is the default. Undefined for a plain number. */
export function offerFor({ examples = [] }: Schema, units: Units): Offer | undefined {
  const unit = examples[0]?.split(' ')[1];
  if (unit === undefined) return undefined;
  if (unit === 'hm3') return storageOffer(units);
  if (unit === 'MW') return offerOf('MW', ...namesOf('power', 'monthlyEnergy'));
  return unit === 'm3/s' ? flowOffer(units) : offerOf(...examples.map((example) => example.split(' ')[1]));
}

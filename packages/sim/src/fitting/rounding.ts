// Rules as an operator would read them.

import { type Reservoir, type Rules, type RulesDocument, reservoirsOf, type System, type Zone } from '@tailrace/model';
import { combinedRange, flowUnitOf, isLevel, twelve, type ZoneDocument } from '@tailrace/model/internal/document';
import { clamp } from '@tailrace/model/internal/numerics';
import { commonDays, unitSize, volumeOf } from '@tailrace/model/internal/quantities';
import { levelOf } from '@tailrace/model/internal/river';
import { isFree } from '../allocation/rivalry.js';

/** One value, if all twelve are the same. */
const briefly = <T>(values: T[]): T | T[] => (values.every((value) => value === values[0]) ? values[0] : values);
const digits = (value: number, count: number): number => Number(value.toPrecision(count));

function releaseIn(unit: string, release: Zone['release']): string | string[] | Record<string, number[]> {
  const size = unitSize('flow', unit) ?? 1;
  const exact = release.map((one, month) =>
    typeof one === 'string' ? one : volumeOf(one, 1, commonDays(month)) / size,
  );
  const slight = Math.max(...exact.filter((flow) => typeof flow === 'number')) / 1e4;
  const flows = exact.map((flow) => (typeof flow === 'string' ? flow : flow < slight ? 0 : digits(flow, 3)));
  const texts = briefly(flows.map((flow) => (typeof flow === 'string' ? flow : `${flow} ${unit}`)));
  return Array.isArray(texts) && flows.every((flow) => typeof flow === 'number') ? { [unit]: flows } : texts;
}

/** To between a hundredth and a thousandth of a range. */
function roundedIn(value: number, range: number): number {
  const step = 10 ** Math.floor(Math.log10(range / 100));
  return digits(step * Math.round(value / step), 12);
}

/** A floor at either end of the range is that end exactly, which a rounded figure would not be. */
function floorsOf(system: System, lake: Reservoir, floors: number[], asLevels: boolean): ZoneDocument['above'] {
  const { min, max } = lake.storage;
  const unit = asLevels ? (system.lengthUnit ?? 'm') : system.volumeUnit;
  const size = unitSize(asLevels ? 'length' : 'volume', unit) ?? 1;
  const measure = (storage: number): number => (asLevels ? (levelOf(lake, storage) ?? 0) : storage) / size;
  const [low, high] = [measure(min), measure(max)];
  const figures = floors.map((floor) => {
    const figure = floor <= min ? low : floor >= max ? high : clamp(roundedIn(measure(floor), high - low), low, high);
    const isBrief = Math.abs(digits(figure, 6) - figure) <= 1e-12 * Math.abs(figure);
    return isBrief || (figure > low && figure < high) ? digits(figure, 12) : figure === low ? '0%' : '100%';
  });
  if (!asLevels) return briefly(figures);
  const texts = briefly(figures.map((figure) => (typeof figure === 'string' ? figure : `${figure} ${unit}`)));
  return Array.isArray(texts) && figures.every((figure) => typeof figure === 'number') ? { [unit]: figures } : texts;
}

function rationsOf(allow: Zone['allow']): Pick<ZoneDocument, 'allow'> {
  const rations = Object.entries(allow)
    .map(([offtake, shares]) => [offtake, briefly(shares.map((share) => Math.round(100 * share) / 100))])
    .filter(([, shares]) => shares !== 1);
  return rations.length > 0 ? { allow: Object.fromEntries(rations) } : {};
}

/**
 * Flows go to three digits, and shares to a percent. Floors are levels where the system's file has levels, or the rules
 * `from` which the search started.
 */
export function roundedDocument(system: System, rules: Rules, from?: RulesDocument): RulesDocument {
  const entries = reservoirsOf(system).flatMap((lake, r) => {
    if (isFree(rules[r])) return [];
    const { id, curve } = lake;
    const given = from?.reservoirs && Object.hasOwn(from.reservoirs, id) ? from.reservoirs[id] : [];
    // Where a curve is flat, a level would not tell the storage.
    const asLevels =
      (system.inLevels?.includes(id) || given.some(({ above }) => twelve<unknown>(above).some(isLevel))) &&
      curve.elevation.every((level, k) => k === 0 || level > curve.elevation[k - 1]);
    const zones = rules[r].map(({ name, floor, release, allow }) => {
      return {
        name,
        ...(floor && { above: floorsOf(system, lake, floor, asLevels) }),
        release: releaseIn(flowUnitOf(system), release),
        ...rationsOf(allow),
      };
    });
    return [[id, zones]];
  });
  const groups = (rules.groups ?? []).map(({ name, of, zones }) => {
    const { min, max } = combinedRange(system, of);
    const shareOf = (floor: number): string =>
      `${digits(roundedIn(clamp((100 * (floor - min)) / (max - min) || 0, 0, 100), 10), 12)}%`;
    const written = zones.map((zone) => ({
      name: zone.name,
      ...(zone.floor && { above: briefly(zone.floor.map(shareOf)) }),
      ...rationsOf(zone.allow),
    }));
    return { name, of, zones: written };
  });
  return { version: 1, reservoirs: Object.fromEntries(entries), ...(groups.length > 0 && { groups }) };
}

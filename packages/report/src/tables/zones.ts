// How the zones of rule curves are shown, in a report and in the workbench alike.
import { reservoirsOf, type System, type Zone } from '@tailrace/model';
import { combinedRange, flowUnitOf } from '@tailrace/model/internal/document';
import { clamp, interpolate } from '@tailrace/model/internal/numerics';
import { commonDays, MONTH_NAMES, unitSize, volumeOf } from '@tailrace/model/internal/quantities';
import { levelOf } from '@tailrace/model/internal/river';
import { floodUnitsOf } from '@tailrace/model/internal/wording';
import { figure, shorten } from '../drawing/format.js';
import { extent } from '../drawing/statistics.js';

/** From wet to dry. They stay apart in grey print, and light enough to write on. */
const FILLS = ['#9cc7e6', '#d5e8f5', '#e4f1dc', '#fdf0c8', '#f8d2a8', '#efb09a'];

export const zoneFill = (z: number, zones: number): string =>
  FILLS[Math.round((z * (FILLS.length - 1)) / Math.max(1, zones - 1))];

/** The vertical axis of a chart of rule curves. */
export interface ZoneScale {
  label: string;
  /** At the least and the most storage. */
  domain: number[];
  of(storage: number): number;
  storageAt(value: number): number;
}

/** A lone reservoir is charted by its level if it has a curve. The units are those of the system file. */
export function zoneScale(system: System, ids: string[]): ZoneScale {
  const [{ min, max }, { volume, length }] = [combinedRange(system, ids), floodUnitsOf(system)];
  const lone = reservoirsOf(system).find(({ id }) => ids.length === 1 && id === ids[0]);
  const scale: Omit<ZoneScale, 'domain'> =
    lone && levelOf(lone, min) !== undefined
      ? {
          label: `Level (${length.name})`,
          of: (storage) => (levelOf(lone, storage) ?? 0) / length.size,
          storageAt: (level) => interpolate(lone.curve.elevation, lone.curve.storage, level * length.size),
        }
      : {
          label: `${lone ? 'Storage' : 'Combined storage'} (${volume.name})`,
          of: (storage) => clamp(storage, min, max) / volume.size,
          storageAt: (value) => value * volume.size,
        };
  return { ...scale, domain: [min, max].map(scale.of) };
}

/** A level needs its decimals, however high the reservoir lies. */
const written = (value: number): string => String(Number(Number(value.toPrecision(6)).toFixed(2)));
const rangeOf = (values: number[]): string => [...new Set(extent(values).map(figure))].join('–');

/** By month, in the system's unit of flow. */
function flowsOf(system: System, { release }: Zone): (number | string)[] {
  const size = unitSize('flow', flowUnitOf(system)) ?? 1;
  return release.map((one, month) => (typeof one === 'string' ? one : volumeOf(one, 1, commonDays(month)) / size));
}

function releaseInWords(system: System, zone: Zone): string {
  const flows = flowsOf(system, zone);
  const numbers = flows.filter((flow) => typeof flow === 'number');
  const releases = [
    ...(numbers.length > 0 ? [`${rangeOf(numbers)} ${floodUnitsOf(system).flow.name}`] : []),
    ...(flows.includes('max') ? ['the maximum'] : []),
    ...(flows.includes('min') ? ['the minimum'] : []),
  ];
  return `release ${releases.join(' or ')}`;
}

/** What is done in each zone, in a few words. */
export function zoneOrders(system: System, zones: Zone[]): string[] {
  const offtakes = [...(system.demands ?? []), ...(system.canals ?? [])];
  const hasReleases = zones.some(({ release }) => release.some((one) => one !== 'min'));
  return zones.map((zone) => {
    const rations = Object.entries(zone.allow)
      .filter(([, shares]) => shares.some((share) => share < 1))
      .map(
        ([id, shares]) =>
          `${shorten(offtakes.find((one) => one.id === id)?.name ?? id, 24)} ${rangeOf(shares.map((share) => 100 * share))}%`,
      );
    return [...(hasReleases ? [releaseInWords(system, zone)] : []), ...rations].join(', ') || 'supply in full';
  });
}

/** The floors, and whatever else changes from month to month. */
export function zoneTable(
  system: System,
  zones: Zone[],
  { label, of }: ZoneScale,
): { head: string[]; rows: string[][] } {
  const rows = zones.flatMap((zone) => {
    const flows = flowsOf(system, zone);
    const floors = zone.floor?.map((floor) => written(of(floor)));
    const releases = flows.map((flow) => (typeof flow === 'string' ? flow : figure(flow)));
    const varying = Object.entries(zone.allow).filter(([, shares]) => new Set(shares).size > 1);
    return [
      ...(floors ? [[`Floor: ${label[0].toLowerCase()}${label.slice(1)}`, ...floors]] : []),
      ...(new Set(flows).size > 1 ? [[`Release (${floodUnitsOf(system).flow.name})`, ...releases]] : []),
      ...varying.map(([id, shares]) => [`${id} (%)`, ...shares.map((share) => figure(100 * share))]),
    ].map((cells) => [zone.name, ...cells]);
  });
  return { head: ['Zone', 'Quantity', ...MONTH_NAMES.map((month) => month.slice(0, 3))], rows };
}

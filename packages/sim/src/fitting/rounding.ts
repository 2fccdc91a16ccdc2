// Rules as an operator would read them.
import { type Rules, type RulesDocument, reservoirsOf, type System, type Zone } from '@tailrace/model';
import { commonDays, flowUnitOf, unitSize, volumeOf } from '@tailrace/model/internal';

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

/** Floors go to between a hundredth and a thousandth of the range, flows to three digits, and shares to a percent. */
export function roundedDocument(system: System, rules: Rules): RulesDocument {
  const size = unitSize('volume', system.volumeUnit) ?? 1;
  const entries = reservoirsOf(system).map(({ id, storage }, r) => {
    const [min, max] = [storage.min / size, storage.max / size];
    const step = 10 ** Math.floor(Math.log10((max - min) / 100));
    const rounded = (floor: number): number =>
      floor >= storage.max
        ? digits(max, 12)
        : digits(Math.min(max, Math.max(min, step * Math.round(floor / size / step) || 0)), 12);
    const zones = rules[r].map(({ name, floor, release, allow }) => {
      const rations = Object.entries(allow)
        .map(([offtake, shares]) => [offtake, briefly(shares.map((share) => Math.round(100 * share) / 100))])
        .filter(([, shares]) => shares !== 1);
      return {
        name,
        ...(floor && { above: briefly(floor.map(rounded)) }),
        release: releaseIn(flowUnitOf(system), release),
        ...(rations.length > 0 && { allow: Object.fromEntries(rations) }),
      };
    });
    return [id, zones];
  });
  return { version: 1, reservoirs: Object.fromEntries(entries) };
}

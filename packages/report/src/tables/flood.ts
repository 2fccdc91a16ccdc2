import { toCsv } from '@tailrace/io';
import { levelsOf } from '@tailrace/model/internal/document';
import type { FloodStudy } from '@tailrace/study/any';

export function floodCsv({ system, summary: { floods }, series }: FloodStudy): string {
  const short = (value: number | undefined): number | undefined => value && Number(value.toPrecision(8));
  const rows = floods.flatMap(({ scale, onceIn }, k) =>
    system.dams.flatMap(({ id, kind }, i) => {
      const [{ inflow, outflow, storage }, levelAt] = [series[k].dams[i], levelsOf(system, id)];
      return series[k].hours.map((hour, n) => [
        scale,
        onceIn,
        id,
        ...[hour, inflow[n], outflow[n], kind === 'reservoir' ? storage[n] : undefined, levelAt?.(storage[n])].map(
          short,
        ),
      ]);
    }),
  );
  return toCsv([
    ['scale', 'once_in_years', 'dam', 'hour', 'inflow_m3s', 'outflow_m3s', 'storage_hm3', 'level_m'],
    ...rows,
  ]);
}

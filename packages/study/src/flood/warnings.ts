import type { System } from '@tailrace/model';
import { floodInWords } from '@tailrace/model/internal';
import type { FloodStudy } from './flood.js';

/** A peak that comes with the last reading may not be the peak. */
export function floodWarnings(
  { dams }: System,
  floods: FloodStudy['summary']['floods'],
  series: FloodStudy['series'],
): string[] {
  return dams.flatMap(({ id }, i) => {
    const rising = floods.find((one, k) => {
      const [before, last] = series[k].dams[i].storage.slice(-2);
      return last > before * (1 + 1e-6) && last === one.dams[id].peakStorage;
    });
    return rising ? `${id} is still rising at the end of ${floodInWords(rising)}, so its peak may come later.` : [];
  });
}

import { type ReplaySeries, reservoirsOf, type Zone } from '@tailrace/model';
import type { Basin } from '@tailrace/model/internal/river';
import type { GroupRule } from './group-rule.js';
import type { LakeRule } from './lake-rule.js';

function described({ name, allow }: Zone): { name: string; allow: Record<string, number> } {
  const shares = Object.entries(allow).map(([id, monthly]) => [id, Math.min(...monthly)] as const);
  return { name, allow: Object.fromEntries(shares.filter(([, share]) => share < 1)) };
}

/** Keeps, for so many steps, the zone of each reservoir and group that has several. */
export function zoneLog(
  basin: Basin,
  { lakes, groups }: { lakes: LakeRule[]; groups: GroupRule[] },
  count: number,
): { series: ReplaySeries['zones']; note(k: number): void } {
  const ruled = [
    ...reservoirsOf(basin).map(({ id }, r) => ({ rule: lakes[r], name: id, of: [id], zones: lakes[r].zones })),
    ...groups.map((rule) => ({ rule, ...rule.group })),
  ].filter(({ zones }) => zones.length > 1);
  const series = ruled.map(({ name, of, zones }) => ({
    name,
    of,
    zones: zones.map(described),
    zone: new Array<number>(count).fill(0),
  }));
  return {
    series: series.length > 0 ? series : undefined,
    note(k) {
      for (let n = 0; n < series.length; n++) series[n].zone[k] = ruled[n].rule.zone;
    },
  };
}

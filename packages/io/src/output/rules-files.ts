import { parseRules, type RulesDocument, reservoirsOf, type System } from '@tailrace/model';
import { combinedRange } from '@tailrace/model/internal/document';
import { commonDays, HM3_PER_CUMEC_DAY, MONTH_NAMES, volumeOf } from '@tailrace/model/internal/quantities';
import { levelOf } from '@tailrace/model/internal/river';
import { Document, isMap, isPair, isScalar, isSeq, visit } from 'yaml';
import { rounded, toCsv } from './csv.js';

const header = ({ name, volumeUnit }: System, { groups }: RulesDocument): string =>
  [
    `Rule curves for ${name.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')}.`,
    '',
    "Each reservoir's zones are listed from the top. A reservoir takes the first zone whose release and rations leave it",
    "at or above that zone's floor at the end of the month.",
    `  above:   the floor: a level, a share of the usable storage, or a plain number of ${volumeUnit}. The last zone has none`,
    '  release: a flow, min or max. It is raised to what the allowed demands below the dam need',
    '  allow:   the share of its target that a demand or a canal may take; 1 where none is given',
    ...(groups
      ? ["A group's zones go by the storage of its reservoirs together. They ration, and release nothing."]
      : []),
    'Lists of twelve begin with January.',
  ]
    .map((line) => line && ` ${line}`)
    .join('\n');

/** A rules file, with comments that say how to read it. */
export function rulesYaml(system: System, rules: RulesDocument): string {
  const document = new Document(rules, { aliasDuplicateObjects: false });
  document.commentBefore = header(system, rules);
  // All that a zone holds goes on one line for each key.
  visit(document, (_, node, path) => {
    const isOfGroup = isPair(path[2]) && String(path[2].key) === 'groups';
    const isLakeList = isOfGroup && isSeq(node) && isScalar(node.items[0]);
    if ((isSeq(node) || isMap(node)) && (isLakeList || path.length > (isOfGroup ? 8 : 7))) node.flow = true;
    // Unquoted, this key would merge a map.
    if (isScalar(node) && node.value === '<<') node.type = 'QUOTE_DOUBLE';
  });
  return document.toString({ lineWidth: 0 });
}

/** Rule curves as a table, with a row for each reservoir or group, zone and month. Floors are both storages and levels. */
export function rulesCsv(system: System, document: RulesDocument): string {
  const rules = parseRules(system, document);
  const ruled = [
    ...reservoirsOf(system).map((lake, r) => ({ name: lake.id, of: [lake.id], zones: rules[r], lake })),
    ...(rules.groups ?? []).map((group) => ({ ...group, lake: undefined })),
  ];
  const ids = [...new Set(ruled.flatMap(({ zones }) => zones).flatMap(({ allow }) => Object.keys(allow)))];
  const rows = ruled.flatMap(({ name: owner, of, zones, lake }) =>
    zones.flatMap(({ name, floor, release, allow }) =>
      MONTH_NAMES.map((month, m) => {
        const [storage, flow] = [floor?.[m] ?? combinedRange(system, of).min, lake ? release[m] : ''];
        const level = lake && levelOf(lake, storage);
        return [
          owner,
          name,
          month.slice(0, 3),
          rounded(storage),
          level && Number(level.toFixed(2)),
          typeof flow === 'string' ? flow : rounded(volumeOf(flow, 1, commonDays(m)) / HM3_PER_CUMEC_DAY),
          ...ids.map((id) => (Object.hasOwn(allow, id) ? allow[id][m] : undefined)),
        ];
      }),
    ),
  );
  return toCsv([
    [
      'reservoir',
      'zone',
      'month',
      'floor_storage_hm3',
      'floor_level_m',
      'release_m3s',
      ...ids.map((id) => `allow_${id}`),
    ],
    ...rows,
  ]);
}

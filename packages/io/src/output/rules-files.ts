import { parseRules, type RulesDocument, reservoirsOf, type System } from '@tailrace/model';
import { commonDays, HM3_PER_CUMEC_DAY, levelOf, MONTH_NAMES, volumeOf } from '@tailrace/model/internal';
import { Document, isMap, isScalar, isSeq, visit } from 'yaml';
import { rounded, toCsv } from './csv.js';

const header = ({ name, volumeUnit }: System): string =>
  [
    `Rule curves for ${name.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')}.`,
    '',
    "Each lake's zones are listed from the top. A lake takes the first zone whose release and rations leave it",
    "at or above that zone's floor at the end of the month.",
    `  above:   the floor: a level, a share of the usable storage, or a plain number of ${volumeUnit}. The last zone has none`,
    '  release: a flow, min or max. It is raised to what the allowed demands below the dam need',
    '  allow:   the share of its target that a demand or a canal may take; 1 where none is given',
    'Lists of twelve begin with January. To try a change: tailrace simulate SYSTEM --rules rules.yaml',
  ]
    .map((line) => line && ` ${line}`)
    .join('\n');

/** A rules file, with comments that say how to read it. */
export function rulesYaml(system: System, rules: RulesDocument): string {
  const document = new Document(rules, { aliasDuplicateObjects: false });
  document.commentBefore = header(system);
  // All that a zone holds goes on one line for each key.
  visit(document, (_, node, path) => {
    if ((isSeq(node) || isMap(node)) && path.length > 7) node.flow = true;
    // Unquoted, this key would merge a map.
    if (isScalar(node) && node.value === '<<') node.type = 'QUOTE_DOUBLE';
  });
  return document.toString({ lineWidth: 0 });
}

/** Rule curves as a table, with a row for each reservoir, zone and month. Floors are both storages and levels. */
export function rulesCsv(system: System, document: RulesDocument): string {
  const rules = parseRules(system, document);
  const ids = [...new Set(rules.flat().flatMap(({ allow }) => Object.keys(allow)))];
  const rows = reservoirsOf(system).flatMap((lake, r) =>
    rules[r].flatMap(({ name, floor, release, allow }) =>
      MONTH_NAMES.map((month, m) => {
        const [storage, flow] = [floor?.[m] ?? lake.storage.min, release[m]];
        const level = levelOf(lake, storage);
        return [
          lake.id,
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

// A workbook's XML, checked against the limits and mended where the reader knows less than the standard.
import type { Problem } from '@tailrace/model';
import { strFromU8, strToU8, type Unzipped, unzipSync, zipSync } from 'fflate';
import { LIMITS, megabytes } from '../limits.js';
import { listSome } from './passed-over.js';
import { checkSize, tableError } from './table.js';

export interface Unpacked {
  /** Stored again without compression. */
  workbook: ArrayBuffer;
  epoch?: 1904;
  /** By the name of a sheet. */
  faults: Map<string, Problem>;
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const FROM_1904 = /\bdate1904\s*=\s*(["'])\s*(true|1|on)\s*\1/i;

function attribute(tag: string, name: string): string | undefined {
  const value = new RegExp(`\\s${name}\\s*=\\s*(["'])(.*?)\\1`).exec(tag)?.[2];
  return value?.replace(/&(#?\w+);/g, (_, code: string) =>
    code[0] === '#' ? String.fromCodePoint(Number(`0${code.slice(1)}`)) : (ENTITIES[code] ?? code),
  );
}

const columnOf = (letters: string): number => [...letters].reduce((sum, one) => 26 * sum + one.charCodeAt(0) - 64, 0);
const lettersOf = (column: number): string =>
  column > 0 ? lettersOf(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26)) : '';

/** A row or a cell that does not say where it is follows the one before. */
function withReferences(xml: string): string {
  if (!/<(?:\w+:)?(?:c|row)(?=[\s/>])(?![^>]{0,400}\sr\s*=)/.test(xml)) return xml;
  let [row, column] = [0, 0];
  return xml.replace(/<((?:\w+:)?(c|row))(?=[\s/>])([^>]{0,400})/g, (tag, name: string, kind: string, rest: string) => {
    const given = attribute(rest, 'r');
    if (kind === 'row') [row, column] = [Number(given ?? row + 1), 0];
    else column = given ? columnOf(given.replace(/\d+/, '')) : column + 1;
    return given ? tag : `<${name} r="${kind === 'row' ? '' : lettersOf(column)}${row}"${rest}`;
  });
}

/** The reader fills in every cell up to the farthest, so one stray value in a far corner could exhaust the memory. */
function checkExtent(file: string, xml: string, cure?: string): void {
  let [rows, columns] = [0, 0];
  for (const [, letters, row, blank] of xml.matchAll(
    /<(?:\w+:)?(?:c|row)\s[^>]{0,200}?\br=["']([A-Z]*)(\d+)[^>/]{0,400}(\/)?/g,
  )) {
    checkSize(file, { rows: Number(row) }, cure);
    if (blank || !letters) continue;
    rows = Math.max(rows, Number(row));
    columns = Math.max(columns, columnOf(letters));
  }
  checkSize(file, { columns, cells: rows * columns }, cure);
}

const FORMULA_ALONE =
  /<(?:\w+:)?c(\s[^>]{0,400})><(?:\w+:)?f\b(?:[^>]{0,400}\/>|[^>]{0,400}>[^<]*<\/(?:\w+:)?f>)\s*(?:<(?:\w+:)?v\s*\/>|<(?:\w+:)?v><\/(?:\w+:)?v>)?\s*<\/(?:\w+:)?c>/g;

/** A program that writes formulas leaves their values to the next spreadsheet that opens the file. */
function uncomputed(file: string, xml: string): Problem | undefined {
  const cells = [...xml.matchAll(FORMULA_ALONE)]
    .filter(([, tag]) => attribute(tag, 't') !== 'str')
    .map(([, tag]) => attribute(tag, 'r') ?? '');
  const message = `the formulas in ${listSome(cells, 3)} were never computed, and count as empty`;
  return cells.length > 0 ? { file, message, cure: 'Open the workbook in a spreadsheet, and save it.' } : undefined;
}

function partsOf(file: string, bytes: Uint8Array): Unzipped {
  let size = 0;
  // No part can outgrow the size that it declares: the unpacker writes into a buffer of that size.
  return unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (!/\.(xml|rels)$/.test(name)) return false;
      size += originalSize;
      if (size <= LIMITS.unpackedBytes) return true;
      const message = `the workbook unpacks to over the limit of ${megabytes(LIMITS.unpackedBytes)}`;
      throw tableError({ file }, undefined, message, 'Save the one sheet that is needed on its own.');
    },
  });
}

/** Tabs that hold no cells are left out. Where a `sheet` is named, the others are emptied. */
export function unpack(file: string, bytes: Uint8Array, sheet?: string): Unpacked {
  const parts = partsOf(file, bytes);
  const named = (ending: string): string | undefined =>
    Object.keys(parts).find((part) => `/${part}`.endsWith(`/${ending}`));
  const textOf = (part?: string): string => (part ? strFromU8(parts[part]) : '');
  const links = textOf(named('workbook.xml.rels')).match(/<(?:\w+:)?Relationship\s[^>]*>/g) ?? [];
  const [main, faults, checked] = [named('workbook.xml'), new Map<string, Problem>(), new Set<string>()];
  const xml = textOf(main).replace(/<(?:\w+:)?sheet\s[^>]*?(?:\/>|>\s*<\/(?:\w+:)?sheet>)/g, (tag) => {
    const link = links.find((one) => attribute(one, 'Id') === attribute(tag, '(?:\\w+:)?id')) ?? '';
    const [name = '', target = ''] = [attribute(tag, 'name'), attribute(link, 'Target')];
    const part = /worksheet$/.test(attribute(link, 'Type') ?? '') ? named(target.replace(/^[./]+/, '')) : undefined;
    if (!part) return '';
    if (sheet !== undefined && name.trim().toLowerCase() !== sheet.trim().toLowerCase()) return tag;
    const [cells, place] = [withReferences(textOf(part)), `${file} (sheet ${name})`];
    checkExtent(
      place,
      cells,
      sheet ? undefined : 'Keep only the data that is needed, or set sheet to the one to read.',
    );
    const fault = uncomputed(place, cells);
    if (fault) faults.set(name, fault);
    // The reader would take an ISO date cell in this machine's time zone. As text, it is read as written.
    parts[part] = strToU8(cells.replaceAll(' t="d"', ' t="str"'));
    checked.add(part);
    return tag;
  });
  for (const part of Object.keys(parts))
    if (/<(?:\w+:)?worksheet[\s>]/.test(strFromU8(parts[part].subarray(0, 2000))) && !checked.has(part))
      parts[part] = strToU8('<worksheet><sheetData/></worksheet>');
  // The standard allows "true" here, and the reader knows only "1".
  if (main) parts[main] = strToU8(xml.replace(FROM_1904, 'date1904="1"'));
  const workbook = zipSync(parts, { level: 0 }).buffer as ArrayBuffer;
  return { workbook, faults, ...(FROM_1904.test(xml) && { epoch: 1904 }) };
}

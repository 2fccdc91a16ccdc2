import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../../../test/support/folder.js';
import { openSystemFile, parseSetting, parseVariation, readSystem } from '../src/index.js';
import { workbook } from './reading.js';

const YAML = `name: Peñitas
reservoirs:
  - id: 007
    storage: { min: 0, max: 1500 }
    curve: data/curve
    release: { max: 400 m³/s }
    plant: { tailwater: 50 }
inflows: { file: flows.csv, unit: HM3, columns: { 007: 09380000 } }
optimization:
  stages: [Jan-May, june-december]
`;
const CURVE = 'storage,elevation,area\n0,100,2\n1500,110.5,12\n';
const files = (changes = {}) =>
  folderWith({ 'system.yaml': YAML, 'data/curve': CURVE, 'flows.csv': 'date,09380000\n2001-01,5\n', ...changes })(
    'system.yaml',
  );

describe('system files', () => {
  test.each(
    Object.entries({
      plain: YAML,
      'a mark and CRLF': `\uFEFF${YAML.replaceAll('\n', '\r\n')}`,
      'Windows-1252': iconv.encode(YAML, 'cp1252'),
      'no-break spaces': YAML.replaceAll(': ', ':\u00a0'),
      'a Windows path': YAML.replace('data/', 'data\\'),
    }),
  )('%s', async (_, content) => {
    const system = await readSystem(files({ 'system.yaml': content }));
    expect(system).toMatchObject({ name: 'Peñitas', dams: [{ id: '007' }], inflows: { series: { '007': [5] } } });
    expect(system.optimization.stages.map(({ name }) => name)).toEqual(['Jan-May', 'Jun-Dec']);
  });

  test('all errors come at once, each with its line', async () => {
    const content = YAML.replace('min: 0', 'min: 2000').replace('optimization:', 'optimisation:');
    await expect(readSystem(files({ 'system.yaml': content }))).rejects.toThrow(
      /system\.yaml:9: optimisation: unknown key "optimisation"\. Did you mean "optimization"\?\n.*system\.yaml:4: reservoirs\.007\.storage: min/,
    );
    await expect(readSystem(files({ 'data/curve': '', 'flows.csv': '' }))).rejects.toThrow(
      /curve: no storage.*\n.*flows\.csv: no record/,
    );
  });

  test.each([
    [
      'another code page',
      iconv.encode(YAML.replace('Peñitas', 'Саяно'), 'cp1251'),
      /system\.yaml:1: .*Save the file as UTF-8/,
    ],
    ['a key given twice', `${YAML}name: Again\n`, /system\.yaml:11: .*Give each key once/],
    ['a decimal comma', YAML.replace('1500', '1500,5'), /A comma inside a number/],
    ['a table', 'date,flow\n', /not a system file/],
    ['an alias inside itself', 'a: &a [*a]', /anchor/],
    [
      'aliases that multiply',
      `a0: &a0 [x]\n${[1, 2, 3, 4, 5, 6].map((k) => `a${k}: &a${k} [${Array(9).fill(`*a${k - 1}`)}]`).join('\n')}`,
      /1000 aliases/,
    ],
    ['a huge file', '#'.repeat(9 * 2 ** 20), /over the limit of 8 MB/],
  ])('%s is refused', async (_, content, message) => {
    await expect(readSystem(files({ 'system.yaml': content }))).rejects.toThrow(message);
  });

  test('a bundle names no files, and keeps what settings can still change', async () => {
    const { bundle } = await (await openSystemFile(files())).load({ 'inflows.scale': 2 });
    expect(bundle.inflows).toMatchObject({ start: '2001-01', series: { '007': [5] }, scale: 2 });
    expect(bundle.reservoirs[0].curve).toHaveLength(2);
  });

  test('settings are YAML, and names in them stay as typed', () => {
    expect(parseSetting('optimization.stop={criterion: max}')).toEqual(['optimization.stop', { criterion: 'max' }]);
    expect(parseSetting('inflows.columns.upper=0938')).toEqual(['inflows.columns.upper', '0938']);
    expect(parseVariation('price=1,[1,2],20 m3/s')).toEqual(['price', [1, [1, 2], '20 m3/s']]);
  });
});

describe('curve files', () => {
  const curveOf = async (content) => (await readSystem(files({ 'data/curve': content }))).dams[0].curve;
  const POINTS = { storage: [0, 1500], elevation: [100, 110.5], area: [2, 12] };

  test.each(
    Object.entries({
      'top first, in Spanish': iconv.encode(
        'Curva\r\nCota (msnm);Área (km²);Volumen (hm³)\r\n110,5;12;1.500\r\n100;2;0\r\nFuente: CFE\r\n',
        'cp1252',
      ),
      'aligned, with a row of units':
        'Elevation  Storage  Area\n(m)        (hm3)    (km2)\n100.0      0        2\n110.5      1500     12\n',
    }),
  )('%s', async (_, content) => {
    expect(await curveOf(content)).toEqual(POINTS);
  });

  test('whole numbers alone, with thousands separators', async () => {
    expect((await curveOf('level,storage\n100,0\n110,"1,500"\n')).storage).toEqual([0, 1500]);
  });

  test('in a workbook', async () => {
    const rows = [
      ['Level', 'Capacity', 'Area'],
      [100, 0, 2],
      ['110.5', 1500, 12],
    ];
    expect(await curveOf(await workbook({ About: [['Survey']], Curve: rows }))).toEqual(POINTS);
  });

  test.each([
    ['another unit', CURVE.replace('elevation', 'elevation (ft)'), /curve:1: .* says ft, and units\.length is m/],
    [
      'a spreadsheet error first on a line',
      CURVE.replace('0,100', '#DIV/0!,100'),
      /curve:2: this point has no storage/,
    ],
    ['no header', '0,100\n1500,110\n', /Head the columns/],
    ['two storages', 'live storage,total storage,level\n0,1,2\n', /several columns could be the storage/],
  ])('%s is refused', async (_, content, message) => {
    await expect(curveOf(content)).rejects.toThrow(message);
  });
});

import { describe, expect, test } from 'vitest';
import { ONE, readInflows } from './reading.js';

const numbered = (years, weeksIn, row) =>
  years.flatMap((year) => Array.from({ length: weeksIn(year) }, (_, k) => row(year, k + 1)));
/** The hm³ of some months, where each week's value is its number, in hm³ a day. */
const read = async (rows, source = {}) =>
  (await readInflows(rows.join('\n'), { unit: 'hm3/day', ...source }, ONE)).upper;
const near = (values) => values.map((value) => expect.closeTo(value, 9));

describe('weekly rows are spread over their days', () => {
  const inColumns = (years, weeksIn) => [
    'YEAR,WEEK,upper',
    ...numbered(years, weeksIn, (year, week) => `${year},${week},${week}`),
  ];

  test('52 to a year count from 1 January, and the last runs to its end', async () => {
    const months = await read(inColumns([2003, 2004, 2005], () => 52));
    // January has weeks 1 to 4, and three days of the 5th. December 2003 has two days of the 48th, and eight of the 52nd.
    expect([months[0], months[11]]).toEqual(near([70 + 15, 2 * 48 + 7 * (49 + 50 + 51) + 8 * 52]));
    expect(months).toHaveLength(36);
  });

  test("a 53rd week in just ISO's years makes them ISO's, as does 2004-W01", async () => {
    const weeksIn = (year) => (year === 2004 ? 53 : 52);
    const months = await read(inColumns([2004, 2005], weeksIn));
    // 2004 begins on a Thursday, so January has four days of week 1 and six of week 5. The next has two of week 53.
    expect([months[0], months[12]]).toEqual(near([4 + 7 * 9 + 6 * 5, 2 * 53 + 7 * 10 + 5]));
    expect(
      await read([
        'week,upper',
        ...numbered([2004, 2005], weeksIn, (year, week) => `${year}-W${String(week).padStart(2, '0')},${week}`),
      ]),
    ).toEqual(months);
  });

  test('a short file that fits both calendars must say which', async () => {
    const rows = inColumns([2002], () => 52);
    await expect(read(rows)).rejects.toThrow(/could be ISO's.*Set weeks: iso, or weeks: calendar/);
    expect((await read(rows, { weeks: 'calendar' }))[0]).toBeCloseTo(85, 9);
  });

  test('dates a week apart must say which end they are, and a volume is shared', async () => {
    const rows = [
      'date,upper',
      ...Array.from(
        { length: 20 },
        (_, k) => `${new Date(Date.UTC(2001, 0, 1 + 7 * k)).toISOString().slice(0, 10)},${7 * (k + 1)}`,
      ),
    ];
    await expect(read(rows)).rejects.toThrow(/a week apart.*dated: start or dated: end/);
    expect((await read(rows, { unit: 'hm3', dated: 'start' }))[0]).toBeCloseTo(70 + 15, 9);
    expect((await read(rows, { unit: 'hm3', dated: 'end' }))[0]).toBeCloseTo(1 + 7 * 14 + 2 * 6, 9);
  });

  test('a missing week is a gap, and a week that does not exist is named', async () => {
    const rows = inColumns([2003, 2004, 2005], () => 52);
    await expect(read(rows.toSpliced(10, 1))).rejects.toThrow(/no inflow in 2003-03/);
    await expect(read(rows.with(10, '2003,54,1'))).rejects.toThrow(/:11: 2003 has no week 54/);
  });
});

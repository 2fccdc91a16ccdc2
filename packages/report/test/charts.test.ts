// Charts are read back from their drawing, as a reader would read them off the axes.
import { parseSystem } from '@tailrace/model';
import { simulate } from '@tailrace/study/any';
import { parseHTML } from 'linkedom';
import { describe, expect, test } from 'vitest';
import { seasonal, town } from '../../../test/support/systems.js';
import { renderReport } from '../src/index.js';

const pairsIn = (text) => [...text.matchAll(/(-?[\d.]+),(-?[\d.]+)/g)].map(([, x, y]) => [Number(x), Number(y)]);

/** The paths of one kind of mark, as points across in pixels and up in the axis's own figures. */
function pathsOf(svg, mark) {
  const ticks = [...svg.querySelectorAll('[aria-label="y-axis tick label"] text')].map((tick) => [
    pairsIn(tick.getAttribute('transform'))[0][1],
    Number(tick.textContent),
  ]);
  const [[lowAt, low], [highAt, high]] = [ticks[0], ticks.at(-1)];
  return [...svg.querySelectorAll(`[aria-label="${mark}"] path`)].map((path) =>
    pairsIn(path.getAttribute('d')).map(([x, y]) => [x, low + ((y - lowAt) * (high - low)) / (highAt - lowAt)]),
  );
}

describe.each([1, 2, 6, 10, 12])('on a record that starts in month %i', async (first) => {
  const targets = [2, 2, 5, 9, 14, 18, 20, 17, 11, 6, 2, 2];
  const system = parseSystem(
    town({
      demands: [{ id: 'town', at: 'lake', target: { 'm3/s': targets }, penalty: 1 }],
      inflows: { start: '2001-01', from: `2001-${first}`, unit: 'hm3', series: { lake: seasonal(12, 26) } },
      simulation: { step: 'day' },
    }),
  );
  const study = await simulate(system, 'demand');
  const { document } = parseHTML(renderReport(study));
  const { steps, dams } = study.replay;

  test('storage through the year runs from January to December, through the medians', () => {
    const [median] = pathsOf(document.querySelector('#storage .gallery svg'), 'line');
    expect(median.map(([x]) => x)).toEqual(median.map(([x]) => x).sort((a, b) => a - b));
    expect(median).toHaveLength(12);
    for (const [month, [, drawn]] of median.entries()) {
      const isEnd = (_, k) => steps[k].month % 12 === month && steps[k + 1]?.month !== steps[k].month;
      const ends = dams[0].end.filter(isEnd).sort((a, b) => a - b);
      expect(Math.abs(drawn - (ends[(ends.length - 1) >> 1] + ends[ends.length >> 1]) / 2)).toBeLessThan(0.2);
    }
  });

  test('supply reaches the largest target, and no higher', () => {
    const paths = pathsOf(document.querySelector('#supply .on-wide svg'), 'area');
    for (const path of paths) expect(Math.max(...path.map(([, flow]) => flow))).toBeCloseTo(20, 1);
    expect(paths).toHaveLength(2);
  });
});

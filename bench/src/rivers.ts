import { type AnySystemDocument, daysInMonth, parseSystem, type SystemDocument } from '@tailrace/model';

/** m³/s with a wet season, wet and dry years, and noise. The same every time. */
function flows(years: number, mean: number, site: number): number[] {
  return Array.from({ length: 12 * years }, (_, k) => {
    const season = 1 + 0.7 * Math.cos((Math.PI * k) / 6);
    return mean * season * (1 + 0.3 * Math.sin(Math.floor(k / 12) ** 2)) * (1 + 0.4 * Math.sin(k * k + site));
  });
}

/** A chain of like reservoirs of 5,000 hm³, with evaporation. */
export function cascade(reservoirs: number, step?: number, years = 60): SystemDocument {
  const ids = Array.from({ length: reservoirs }, (_, k) => `lake-${k + 1}`);
  return {
    reservoirs: ids.map((id, k) => ({
      id,
      downstream: ids[k + 1],
      storage: { min: 0, max: 5000 },
      curve: [
        { storage: 0, elevation: 60, area: 10 },
        { storage: 2000, elevation: 85, area: 110 },
        { storage: 5000, elevation: 100, area: 200 },
      ],
      evaporation: 100,
      release: { min: '30 m3/s', max: `${450 + 100 * k} m3/s` },
      plant: { tailwater: 0 },
      penalties: { deficit: 2 },
    })),
    inflows: {
      start: '1401-01',
      unit: 'm3/s',
      series: Object.fromEntries(ids.map((id, k) => [id, flows(years, k ? 60 : 250, k)])),
    },
    optimization: { grid: { step } },
  };
}

/** A river that forks above each reservoir. The lakes differ in size, and every fifth has a demand. */
export function basin(reservoirs: number, years = 60): AnySystemDocument {
  const ids = Array.from({ length: reservoirs }, (_, k) => `lake-${k + 1}`);
  const own = (k: number): number => (k < reservoirs ? 60 + 40 * (k % 3) : 0);
  const passing = (k: number): number => (k < reservoirs ? own(k) + passing(2 * k + 1) + passing(2 * k + 2) : 0);
  return {
    reservoirs: ids.map((id, k) => {
      // From one to seven months of its flow.
      const max = Math.round(2.63 * passing(k) * (1 + ((5 * k) % 7)));
      return {
        id,
        downstream: ids[(k - 1) >> 1],
        storage: { min: 0, max },
        curve: [
          { storage: 0, elevation: 60, area: 0.002 * max },
          { storage: 0.4 * max, elevation: 85, area: 0.022 * max },
          { storage: max, elevation: 100, area: 0.04 * max },
        ],
        evaporation: 100,
        release: { min: `${0.1 * passing(k)} m3/s`, max: `${1.6 * passing(k)} m3/s` },
        plant: { tailwater: 0 },
        penalties: { deficit: 2 },
      };
    }),
    demands: ids.flatMap((at, k) => (k % 5 === 4 ? [{ id: `farms-${k + 1}`, at, target: '30 m3/s', penalty: 2 }] : [])),
    inflows: {
      start: '1401-01',
      unit: 'm3/s',
      series: Object.fromEntries(ids.map((id, k) => [id, flows(years, own(k), k)])),
    },
    optimization: { method: 'sddp', inflowModel: { kind: 'markov' } },
  };
}

/** Lakes on separate tributaries, with no plant. Each has users who want nearly all that its river brings. */
export function supplyBasin(lakes: number, usersOfEach = 1, years = 60): AnySystemDocument {
  const ids = Array.from({ length: lakes }, (_, k) => `lake-${k + 1}`);
  return {
    reservoirs: ids.map((id, k) => ({ id, storage: { min: 0, max: 200 + 100 * (k % 3) }, release: { max: '0 m3/s' } })),
    demands: ids.flatMap((at, k) =>
      Array.from({ length: usersOfEach }, (_, n) => ({
        id: `farms-${5 * (1 + k * usersOfEach + n)}`,
        at,
        target: `${19 / usersOfEach} m3/s`,
        penalty: 1 + (n % 4),
        exponent: 2,
      })),
    ),
    inflows: {
      start: '1401-01',
      unit: 'm3/s',
      series: Object.fromEntries(ids.map((id, k) => [id, flows(years, 20, k)])),
    },
  };
}

/** One hydropower lake above a town. Each month brings a fifth of its water in one day. */
export function stormyLake(years: number): AnySystemDocument {
  const document = basin(1, years);
  const { start, series } = parseSystem(document).inflows;
  const days = series['lake-1'].flatMap((volume, k) => {
    const length = daysInMonth(start + k);
    return Array.from({ length }, (_, day) => volume * (0.8 / length + (day === (7 * k) % 28 ? 0.2 : 0)));
  });
  return {
    ...document,
    reservoirs: [{ ...document.reservoirs[0], flood: { above: '400 m3/s', penalty: 5 } }],
    inflows: { start: '1401-01', unit: 'hm3', days: { 'lake-1': days } },
    simulation: { step: 'day' },
  };
}

/** Lakes side by side, each with a tunnel to one city, which wants most of their inflow. */
export function tunnels(lakes: number, years: number): AnySystemDocument {
  const { reservoirs, inflows } = supplyBasin(lakes, 1, years);
  const maxFlow = '30 m3/s';
  return {
    reservoirs,
    runOfRiver: [{ id: 'works', head: 0 }],
    canals: reservoirs.map(({ id }) => ({ id: `from-${id}`, from: id, to: 'works', maxFlow })),
    demands: [{ id: 'city', at: 'works', target: `${18 * lakes} m3/s`, penalty: 1, exponent: 2 }],
    inflows,
  };
}

import type { SystemDocument } from '@tailrace/model';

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

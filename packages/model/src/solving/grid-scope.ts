import type { Problem } from '../problems/input-error.js';
import type { Dam, System } from '../river/system.js';

/** A dotted key, and what it brings in. */
type Feature = [path: string, what: string];

function* featuresOf(dam: Dam): Generator<Feature> {
  if (dam.kind === 'runOfRiver') {
    if (dam.capacity) yield [`runOfRiver.${dam.id}.capacity`, "a plant's capacity"];
    return;
  }
  const { plant, storage } = dam;
  const at = `reservoirs.${dam.id}`;
  if (plant.capacity) yield [`${at}.plant.capacity`, "a plant's capacity"];
  if (plant.maxFlow) yield [`${at}.plant.maxFlow`, "a limit on a reservoir's turbines"];
  if (plant.tailwaterCurve) yield [`${at}.plant.tailwater`, 'a tailwater curve'];
  if (storage.min === storage.max) yield [`${at}.storage`, 'a lake with no range'];
}

/** The keys of a system that the grid would have to ignore. */
export function unknownToGrid({ dams, demands, firmPower, optimization }: System): Problem[] {
  const features = dams.flatMap((dam) => [...featuresOf(dam)]);
  if (optimization.caution) features.unshift(['optimization.caution', 'caution']);
  if (firmPower) features.unshift(['firmPower', 'firm power']);
  if (demands?.length) features.unshift(['demands', 'demands']);
  const cure = 'Set optimization.method to sddp or auto.';
  return features.map(([path, what]) => ({ path, message: `the grid knows nothing of ${what}`, cure }));
}

import type { System } from '../document/system.js';
import type { Problem } from '../problems/input-error.js';
import type { Dam } from '../river/basin.js';

/** A dotted key, and what it brings in. */
type Feature = [path: string, what: string];

function* featuresOf(dam: Dam): Generator<Feature> {
  const at = `${dam.kind === 'reservoir' ? 'reservoirs' : 'runOfRiver'}.${dam.id}`;
  if (dam.flood) yield [`${at}.flood`, 'a flood limit'];
  if (dam.firmPower) yield [`${at}${dam.kind === 'reservoir' ? '.plant' : ''}.firmPower`, 'firm power'];
  if (dam.kind === 'runOfRiver') {
    if (dam.capacity) yield [`${at}.capacity`, "a plant's capacity"];
    return;
  }
  const { plant, storage, release } = dam;
  if (release.outlets) yield [`${at}.release.outlets`, 'outlets that depend on the level'];
  if (plant.capacity) yield [`${at}.plant.capacity`, "a plant's capacity"];
  if (plant.maxFlow) yield [`${at}.plant.maxFlow`, "a limit on a reservoir's turbines"];
  if (plant.tailwaterCurve) yield [`${at}.plant.tailwater`, 'a tailwater curve'];
  if (storage.min === storage.max) yield [`${at}.storage`, 'a reservoir with no range'];
}

/** The keys of a system that the grid would have to ignore. */
export function unknownToGrid({
  dams,
  demands,
  canals,
  firmPower,
  load,
  peaks,
  price,
  optimization,
}: System): Problem[] {
  const features = dams.flatMap((dam) => [...featuresOf(dam)]);
  if (optimization.caution) features.unshift(['optimization.caution', 'caution']);
  if (optimization.inflowModel.kind === 'autoregressive')
    features.unshift(['optimization.inflowModel.kind', 'the autoregressive model']);
  if (price.some((one) => one < 0)) features.unshift(['price', 'a negative price']);
  if (peaks) features.unshift(['peaks', 'peak hours']);
  if (load) features.unshift(['load', 'a load']);
  if (firmPower) features.unshift(['firmPower', 'firm power']);
  if (canals?.length) features.unshift(['canals', 'canals']);
  if (demands?.length) features.unshift(['demands', 'demands']);
  const cure = 'Set optimization.method to sddp or auto.';
  return features.map(([path, what]) => ({ path, message: `the grid knows nothing of ${what}`, cure }));
}

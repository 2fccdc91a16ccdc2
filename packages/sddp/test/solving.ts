import { applySettings, parseSystem } from '@tailrace/model';
import { measure, replay } from '../../sim/dist/index.js';
import { hindsightRule, optimize, sddpRule } from '../dist/index.js';

export const system = (document, settings = {}) => parseSystem(applySettings(document, settings));
export const scoreOf = ({ objective, storedEnergy }) => objective + storedEnergy;
export const BRIEF = { 'optimization.stop.maxIterations': 4 };

export async function under(given, policy) {
  const rule = await sddpRule(given, policy);
  const series = replay(given, rule);
  rule.close();
  return { series, ...measure(given, series) };
}

export async function solved(given, options = {}) {
  const policy = await optimize(given, options);
  return { policy, ...(await under(given, policy)) };
}

export const withHindsight = async (given, options) =>
  measure(given, replay(given, await hindsightRule(given, options)));

import { damsOf } from '@tailrace/model/internal/policy';
import { release as advise } from '@tailrace/study/any';
import type { StateFlags } from '../flags.js';
import { loadPolicy } from '../load.js';
import { adviceText } from '../print/advice.js';
import { show } from '../print/text.js';
import { blameState, quantity, stateOf } from '../state.js';

interface ReleaseFlags extends StateFlags {
  inflow?: string;
  soFar?: string;
  forecast?: string[];
  yesterday?: string[];
  json?: boolean;
}

export async function release(file: string, flags: ReleaseFlags): Promise<void> {
  const policy = await loadPolicy(file);
  const { reservoirs, runOfRiver } = damsOf(policy);
  const state = await stateOf(flags, [...reservoirs, ...runOfRiver]);
  const inflow = flags.inflow === undefined ? undefined : quantity('--inflow', flags.inflow, 'volume');
  const soFar = flags.soFar === undefined ? undefined : quantity('--so-far', flags.soFar, 'volume');
  const advice = await advise(policy, { ...state, inflow, soFar }).catch((error) => blameState(flags, error));
  show(flags, advice, () => adviceText(policy, advice));
}

import { createRequire } from 'node:module';

export const VERSION: string = createRequire(import.meta.url)('../package.json').version;
export const EXAMPLE_FOLDERS = new URL('../dist/examples/', import.meta.url);
export const WORKBENCH = new URL('../dist/workbench.html', import.meta.url);

/** The examples that `init` can start from. */
export const EXAMPLES = {
  grijalva: 'the Grijalva cascade, with synthetic inflows',
  'two-lakes': "the tutorial's made-up river",
  'town-supply': "a made-up town's supply reservoir",
  'three-lakes': 'three made-up reservoirs that supply one city, with a drought plan',
  transfer: 'a made-up transfer by a canal between two rivers',
  floods: 'a made-up reservoir that keeps room for floods, with daily inflows',
  'island-grid': "a made-up island's load, with reservoirs and thermal plants",
  'ten-dams': 'a made-up basin with irrigation, an environmental flow and firm power',
};

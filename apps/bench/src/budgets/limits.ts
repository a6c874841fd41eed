// A target is a goal, which a run reports as met or missed. A ceiling fails the tests: it is the
// last measured figure with a little room, so that growth is a decision.

/** An import whose size is measured. Limits are in bytes, minified and gzipped. A peer has none. */
export interface Bundle {
  id: string;
  from: string;
  names: string;
  ceiling?: number;
  target?: number;
}

export const coreBundle: Bundle = {
  id: 'main',
  from: '@pathlens/core',
  names: '{ get, set, modify, remove, optic }',
  ceiling: 13_200,
  target: 8300,
};

export const bundles: Bundle[] = [
  { id: 'get', from: '@pathlens/core', names: '{ get }', ceiling: 5500, target: 4500 },
  { id: 'set', from: '@pathlens/core', names: '{ set }', ceiling: 12_550 },
  coreBundle,
  { id: 'hotSet', from: '@pathlens/core/compile', names: '{ set }', ceiling: 14_800 },
  { id: 'all', from: '@pathlens/core', names: '*', ceiling: 33_500 },
  { id: 'lodashGet', from: '@pathlens/lodash', names: '{ get }', ceiling: 700, target: 700 },
  { id: 'lodash', from: '@pathlens/lodash', names: '{ get, set }', ceiling: 3100, target: 1250 },
  { id: 'immer', from: 'immer', names: '{ produce }' },
  { id: 'lodashFp', from: 'lodash/fp/set.js', names: '{ default }' },
  { id: 'opticsTs', from: 'optics-ts', names: '{ optic, set }' },
];

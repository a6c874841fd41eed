// A target is a goal, which the page reports as met or missed. A ceiling fails the tests: it is the
// last measured figure with a little room, so that growth is a decision.

export const CORE_TARGET_BYTES = 4000;
export const CORE_CEILING_BYTES = 6300;

/** For core's `get` on the 200 paths of the `types` workload. */
export const INSTANTIATION_CEILING = 66_000;

/** An import whose size is measured. Limits are in bytes, minified and gzipped. */
export interface Bundle {
  from: string;
  names: string;
  ceiling: number;
  target?: number;
}

export const coreBundle: Bundle = {
  from: '@pathlens/core',
  names: '{ get, set, modify, remove, optic }',
  ceiling: CORE_CEILING_BYTES,
  target: CORE_TARGET_BYTES,
};

export const bundles: Bundle[] = [
  coreBundle,
  { from: '@pathlens/core', names: '*', ceiling: 11_000 },
  { from: '@pathlens/lodash', names: '{ get }', ceiling: 700, target: 700 },
  { from: '@pathlens/lodash', names: '{ get, set }', ceiling: 1100, target: 1100 },
];

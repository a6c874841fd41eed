import { allInOneNames } from '../../../../build/assemble';

export interface EntryPoint {
  /** Its name in the workspace. */
  readonly name: string;
  /** What users import. */
  readonly title: string;
  /** Its page in the reference. */
  readonly page: string;
  /** What it is for, in Markdown. */
  readonly about: string;
}

const ABOUT = {
  core: 'Reads and writes by [path](/paths.md), and [optics](/optics.md).',
  'core/tree': 'Functions of [whole documents](/tree.md), such as `merge` and `redact`.',
  'core/patch': 'Makes and applies a [JSON Patch](/patch.md).',
  'core/compile':
    'The same operations as `pathlens`, which [compile](/performance.md) a path that runs often.',
  lodash: "Stands in for [lodash's](/lodash.md) path functions.",
  'lodash/fp': 'Stands in for the path functions of [`lodash/fp`](/lodash.md).',
  immutable: 'The operations, for data that holds [Immutable.js](/immutable.md) collections.',
  redux: 'Slices, reducers and selectors for [Redux](/redux.md).',
  'fp-ts': 'Reads and writes with the `Option` and `Either` of [fp-ts](/fp-ts.md).',
  effect: 'The operations, for the collections and effects of [Effect](/effect.md).',
  jsonpath: 'Reads and writes with standard [JSONPath](/jsonpath.md) queries.',
  proxy: '[Live views](/proxy.md) of an object, such as one that reports its changes.',
  'core/adapter': 'What the author of an adapter for [other collections](/containers.md) needs.',
};

export const ENTRY_POINTS: readonly EntryPoint[] = Object.entries(ABOUT).map(([path, about]) => {
  const name = `@pathlens/${path}`;
  return { name, title: allInOneNames(name), page: path.replace('/', '.'), about };
});

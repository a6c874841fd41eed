import { allInOneNames } from '../../../../build/assemble';

export interface EntryPoint {
  /** Its name in the workspace. */
  readonly name: string;
  /** What users import. */
  readonly title: string;
  /** Its page in the reference. */
  readonly page: string;
}

export const ENTRY_POINTS: readonly EntryPoint[] = [
  'core',
  'core/tree',
  'core/patch',
  'core/compile',
  'lodash',
  'lodash/fp',
  'immutable',
  'redux',
  'fp-ts',
  'effect',
  'jsonpath',
  'proxy',
].map((path) => {
  const name = `@pathlens/${path}`;
  return { name, title: allInOneNames(name), page: path.replace('/', '.') };
});

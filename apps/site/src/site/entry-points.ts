export interface EntryPoint {
  /** What users import. */
  readonly name: string;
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
  'proxy',
].map((path) => ({ name: `@pathlens/${path}`, page: path.replace('/', '.') }));

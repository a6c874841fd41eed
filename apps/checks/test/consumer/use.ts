// A user's program. The packaging test compiles it as ESM and as CJS, against the tarballs.

import * as core from '@pathlens/core';
import {
  get,
  getAll,
  type Lens,
  modify,
  optic,
  set,
  type ValidPath,
  type ValueAt,
  when,
} from '@pathlens/core';
import { compile } from '@pathlens/core/compile';
import { applyPatch, diff } from '@pathlens/core/patch';
import * as tree from '@pathlens/core/tree';
import { flatten } from '@pathlens/core/tree';
import * as fpts from '@pathlens/fp-ts';
import { getOption, modifyOption } from '@pathlens/fp-ts';
import * as immutable from '@pathlens/immutable';
import { jsonPath, locate } from '@pathlens/jsonpath';
import _, { has } from '@pathlens/lodash';
import fp from '@pathlens/lodash/fp';
import lodashGet from '@pathlens/lodash/get';
import onlyGet from '@pathlens/lodash.get';
import onlySet from '@pathlens/lodash.set';
import { observe } from '@pathlens/proxy';
import { createPathSlice, selectAt } from '@pathlens/redux';
import { List } from 'immutable';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
/** The result has a `value` only if the type is exactly the one expected. */
function typed<Expected>() {
  return function check<Actual>(value: Actual) {
    return { value } as Same<Actual, Expected> extends true ? { value: Actual } : never;
  };
}

type State = { user: { name: string }; rows: { n: number }[] };
const state: State = { user: { name: 'Ada' }, rows: [{ n: 1 }, { n: 2 }] };
const name = typed<Lens<State, string>>()(optic<State>().at('user.name')).value;
const big = optic<State>()
  .at('rows[*]')
  .compose(when((row) => row.n > 1))
  .at('n');
const slice = createPathSlice({ name: 'app', initialState: state });

// With `declaration` on, the types of these must be nameable.
export const exported = [
  name,
  big,
  get('a'),
  set('a', 1),
  modify('a', (n: number) => n),
  slice,
] as const;
export const { reducer, actions } = slice;
export const options = [getOption('user.name'), modifyOption('n', (n: number) => n)] as const;
export const selectName = selectAt('user.name');

export const injected = slice.injectInto({ inject() {} });
export const typedAt = selectAt.withTypes<State>();
export const monocles = [fpts.toMonocle(name), fpts.toMonocle(big)] as const;
export const writers = [
  core.batch([set('a', 1)]),
  core.insert('a[0]', 1),
  core.move('a[0]', 'a[1]'),
  core.transform('a', String),
  core.assoc('b', 1),
  tree.pick(['a']),
  tree.omit(['a']),
  tree.merge({ a: 1 }),
  fp.pathEq('a', 1),
  _.method('a'),
] as const;
export const reshaped = [
  core.transform(state, 'rows[*].n', String),
  core.assoc(state, 'user.age', 1),
  tree.pick(state, ['user.name']),
  tree.omit(state, ['user.name']),
  tree.merge(state, { more: 1 }, { keys: 'missing' }),
  core.fieldAt<State, 'user.name', string>('user.name'),
] as const;

export const table = core.createOperations([]);
export const moved = table.move(state, 'rows[0]', 'rows[1]');

export const nth = (index: number & { readonly brand: 'Index' }) =>
  typed<number | undefined>()(get(state, `rows[${index}].n`)).value;

export function read<S, P extends string>(source: S, path: ValidPath<S, P>): ValueAt<S, P> {
  return get(source, path);
}

export const mistakes = () => [
  // @ts-expect-error: a typo
  get(state, 'user.nmae'),
  // @ts-expect-error: a wrong value
  set(state, 'rows[0].n', 'one'),
  // @ts-expect-error: no boolean
  slice.actions.toggle('user.name'),
];

const results = [
  typed<number | undefined>()(get(state, 'rows[-1].n')).value,
  typed<number[]>()(
    getAll(
      modify(state, big, (n) => n * 10),
      'rows[*].n',
    ),
  ).value,
  typed<string>()(get(state, compile(name))).value,
  applyPatch({ a: 1 }, diff({ a: 1 }, { a: 2 })),
  flatten(state.user),
  getOption('user.name')(state)._tag,
  typed<number | undefined>()(immutable.get(List([{ n: 3 }]), '[0].n')).value,
  typed<string>()(_.get(state, 'user.name')).value,
  [has(state, 'rows.0'), fp.get('rows.0.n', state), lodashGet(state, 'rows.1.n')],
  [onlyGet(state, 'rows.0.n'), onlySet({}, 'a.0', 1)],
  observe({ n: 4 }, { onChange() {} }).n,
  slice.reducer(undefined, slice.actions.increment('rows[0].n')).rows[0],
  typed<number[]>()(getAll(state, jsonPath<number>('$.rows[?@.n > 1].n'))).value,
  locate(state, '$..name'),
];
console.log(JSON.stringify(results));

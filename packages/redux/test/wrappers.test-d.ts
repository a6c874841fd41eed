import type { ElementAt, FocusAt, ValidPath } from '@pathlens/core';
import { expectTypeOf, test } from 'vitest';
import type { PathActions } from '../src';

type State = { user: { age: number; note?: string }; tags: string[] };
declare const actions: PathActions<State>;

test('without strictWrites, a generic function passes a ValidPath on to an action', () => {
  const put = <P extends string>(path: ValidPath<State, P>, value: FocusAt<State, P>) =>
    actions.set(path, value);
  const drop = <P extends string>(path: ValidPath<State, P>) => actions.remove(path);
  const add = <P extends string>(path: ValidPath<State, P>, value: ElementAt<State, P>) =>
    actions.insert(path, value);

  expectTypeOf([put('user.age', 1), drop('user.note'), add('tags[0]', 'a')]).toBeArray();
  // @ts-expect-error: not a number
  put('user.age', 'old');
});

import type { ElementAt, ValidWrite, WriteAt } from '@pathlens/core';
import { expectTypeOf, test } from 'vitest';
import type { PathActions } from '../src';

type State = { user: { age: number; note?: string }; tags: string[] };
declare const actions: PathActions<State>;

test('a generic function passes a ValidWrite on to an action', () => {
  const put = <P extends string>(path: ValidWrite<State, P>, value: WriteAt<State, P>) =>
    actions.set(path, value);
  const drop = <P extends string>(path: ValidWrite<State, P, 'remove'>) => actions.remove(path);
  const add = <P extends string>(
    path: ValidWrite<State, P, 'insert'>,
    value: ElementAt<State, P>,
  ) => actions.insert(path, value);

  expectTypeOf([put('user.age', 1), drop('user.note'), add('tags[0]', 'a')]).toBeArray();
  // @ts-expect-error: not a number
  put('user.age', 'old');
});

import theirs from 'lodash';
import { test } from 'vitest';
import ours from '../src';
import {
  agree,
  byId,
  key,
  list,
  loose,
  maybe,
  mystery,
  type State,
  state,
  text,
  type User,
  users,
} from './types/fixtures';

test('get with a string', () => {
  agree(theirs.get(state, 'user.name'), ours.get(state, 'user.name')).ok();
  agree(theirs.get(state, 'user.address.city'), ours.get(state, 'user.address.city')).ok();
  agree(theirs.get(state, 'user.address?.city'), ours.get(state, 'user.address?.city')).ok();
  agree(theirs.get(state, 'users[0].name'), ours.get(state, 'users[0].name')).ok();
  agree(theirs.get(state, 'users.0.name'), ours.get(state, 'users.0.name')).ok();
  // lodash's declarations take this one for `undefined`.
  agree(state.user.name, ours.get(state, "users[0]['name']")).ok();
  agree(theirs.get(state, 'users.[0].name'), ours.get(state, 'users.[0].name')).ok();
  agree(theirs.get(state, 'pair[1]'), ours.get(state, 'pair[1]')).ok();
  agree(theirs.get(state, 'pair[5]'), ours.get(state, 'pair[5]')).ok();
  agree(theirs.get(state, 'frozen[0].id'), ours.get(state, 'frozen[0].id')).ok();
  agree(theirs.get(state, 'byId.x.name'), ours.get(state, 'byId.x.name')).ok();
  agree(theirs.get(state, 'byId[7].name'), ours.get(state, 'byId[7].name')).ok();
  agree(theirs.get(state, 'shape.radius'), ours.get(state, 'shape.radius')).ok();
  agree(theirs.get(state, 'user.name.length'), ours.get(state, 'user.name.length')).ok();
  agree(theirs.get(state, 'user.name[0]'), ours.get(state, 'user.name[0]')).ok();
  agree(theirs.get(state, 'count.toFixed'), ours.get(state, 'count.toFixed')).ok();
  agree(theirs.get(state, 'loose.a.b'), ours.get(state, 'loose.a.b')).ok();
  agree(theirs.get(state, 'mystery.a'), ours.get(state, 'mystery.a')).ok();
  agree(theirs.get(state, 'tree.next.next.value'), ours.get(state, 'tree.next.next.value')).ok();
  agree(theirs.get(state, 'user.nope'), ours.get(state, 'user.nope')).ok();
  agree(theirs.get(state, 'nope.nope'), ours.get(state, 'nope.nope')).ok();
  agree(theirs.get(state, 'grid[0][1]'), ours.get(state, 'grid[0][1]')).ok();
  agree(theirs.get(state, "odd['x.y']"), ours.get(state, "odd['x.y']")).ok();
  agree(theirs.get(state, 'odd.5'), ours.get(state, 'odd.5')).ok();
  agree(theirs.get(state, 'nil.a'), ours.get(state, 'nil.a')).ok();
  agree(theirs.get(state, 'a.b'), ours.get(state, 'a.b')).ok();
  agree(
    theirs.get(state, `users[${Number(text)}].name`),
    ours.get(state, `users[${Number(text)}].name`),
  ).ok();
  agree(theirs.get(state, `byId.${text}.name`), ours.get(state, `byId.${text}.name`)).ok();
  agree(theirs.get(state, text), ours.get(state, text)).ok();
  agree(theirs.get(maybe, 'user.name'), ours.get(maybe, 'user.name')).ok();
  agree(theirs.get(users, '[0].name'), ours.get(users, '[0].name')).ok();
  agree(theirs.get(loose, 'a.b'), ours.get(loose, 'a.b')).ok();
  agree(theirs.get(mystery, 'a.b'), ours.get(mystery, 'a.b')).ok();
  agree(
    theirs.get(state, text as 'user.name' | 'users[0].id'),
    ours.get(state, text as 'user.name' | 'users[0].id'),
  ).ok();
});

test('get with a fallback', () => {
  agree(theirs.get(state, 'user.address.city', 0), ours.get(state, 'user.address.city', 0)).ok();
  agree(theirs.get(state, 'nil', 'none'), ours.get(state, 'nil', 'none')).ok();
  agree(theirs.get(state, 'user.nope', []), ours.get(state, 'user.nope', [])).ok();
  agree(theirs.get(state, text, 0), ours.get(state, text, 0)).ok();
  agree(theirs.get(mystery, 'a.b', 0), ours.get(mystery, 'a.b', 0)).ok();
  agree(
    theirs.get(maybe, ['user', 'address', 'city'], 0),
    ours.get(maybe, ['user', 'address', 'city'], 0),
  ).ok();
  agree(theirs.get(null, 'a', 0), ours.get(null, 'a', 0)).ok();
});

test('get with keys', () => {
  agree(theirs.get(state, 'user'), ours.get(state, 'user')).ok();
  agree(theirs.get(maybe, ['user']), ours.get(maybe, ['user'])).ok();
  agree(theirs.get(state, ['user', 'name']), ours.get(state, ['user', 'name'])).ok();
  agree(
    theirs.get(state, ['user', 'address', 'city']),
    ours.get(state, ['user', 'address', 'city']),
  ).ok();
  agree(
    theirs.get(state, ['users', 0, 'address', 'city']),
    ours.get(state, ['users', 0, 'address', 'city']),
  ).ok();
  agree(
    theirs.get(state, ['users', 0, 'address', 'city', 'length']),
    ours.get(state, ['users', 0, 'address', 'city', 'length']),
  ).ok();
  agree(theirs.get(state, ['user', 'nope']), ours.get(state, ['user', 'nope'])).ok();
  agree(
    theirs.get(state, ['user', 'name'] as const),
    ours.get(state, ['user', 'name'] as const),
  ).ok();
  agree(theirs.get(state, [text, 0]), ours.get(state, [text, 0])).ok();
  agree(theirs.get(state, key), ours.get(state, key)).ok();
  agree(theirs.get(list, 0), ours.get(list, 0)).ok();
  agree(theirs.get(byId, 'a'), ours.get(byId, 'a')).ok();
  agree(theirs.get(undefined, 'a'), ours.get(undefined, 'a')).ok();
});

test('type arguments', () => {
  agree(theirs.get<State, 'user'>(state, 'user'), ours.get<State, 'user'>(state, 'user')).ok();
  agree(
    theirs.get<State, 'user', 'name'>(state, ['user', 'name']),
    ours.get<State, 'user', 'name'>(state, ['user', 'name']),
  ).ok();
  agree(
    theirs.get<State, 'user.name', number>(state, 'user.name', 0),
    ours.get<State, 'user.name', number>(state, 'user.name', 0),
  ).ok();
  agree(theirs.get<number>(list, 0), ours.get<number>(list, 0)).ok();
  agree(theirs.set<User>({}, 'a', 1), ours.set<User>({}, 'a', 1)).ok();
  agree(theirs.set<number>({}, 'a', 1), ours.set<number>({}, 'a', 1)).ok();
  agree(
    theirs.setWith<State, number>(state, 'a', 1),
    ours.setWith<State, number>(state, 'a', 1),
  ).ok();
  agree(
    theirs.updateWith<State, number>(state, 'a', () => 1),
    ours.updateWith<State, number>(state, 'a', () => 1),
  ).ok();
  agree(theirs.result<string>(state, 'a'), ours.result<string>(state, 'a')).ok();
  agree(
    theirs.property<State, string>('user.name'),
    ours.property<State, string>('user.name'),
  ).ok();
  agree(theirs.pick<State, 'user'>(state, 'user'), ours.pick<State, 'user'>(state, 'user')).ok();
  agree(theirs.pick<State>(state, 'user.name'), ours.pick<State>(state, 'user.name')).ok();
  agree(theirs.omit<State, 'user'>(state, 'user'), ours.omit<State, 'user'>(state, 'user')).ok();
  agree(theirs.omit<State>(state, 'user.name'), ours.omit<State>(state, 'user.name')).ok();
  agree(theirs.at<number>(list, 0), ours.at<number>(list, 0)).ok();
});

test('the other functions', () => {
  agree(theirs.set(state, 'no.such', 1), ours.set(state, 'no.such', 1)).ok();
  agree(theirs.setWith(state, ['a', 0], 1, Object), ours.setWith(state, ['a', 0], 1, Object)).ok();
  agree(
    theirs.setWith(state, 'a', 1, (value, name, parent) => [value.x, name.length, parent.count]),
    ours.setWith(state, 'a', 1, (value, name, parent) => [value.x, name.length, parent.count]),
  ).ok();
  agree(
    theirs.update(state, 'count', (n) => n + 1),
    ours.update(state, 'count', (n) => n + 1),
  ).ok();
  agree(
    theirs.updateWith(state, 'count', (n) => n + 1, Object),
    ours.updateWith(state, 'count', (n) => n + 1, Object),
  ).ok();
  agree(theirs.unset(maybe, 'a'), ours.unset(maybe, 'a')).ok();
  agree(theirs.has(mystery, ['a', 0]), ours.has(mystery, ['a', 0])).ok();
  agree(theirs.hasIn(state, key), ours.hasIn(state, key)).ok();
  agree(theirs.toPath(mystery), ours.toPath(mystery)).ok();
  agree(theirs.at(byId, 'a', ['b']), ours.at(byId, 'a', ['b'])).ok();
  agree(theirs.at(state, 'user', 'count'), ours.at(state, 'user', 'count')).ok();
  agree(theirs.pick(state, 'user', ['count']), ours.pick(state, 'user', ['count'])).ok();
  agree(theirs.pick(maybe, 'user'), ours.pick(maybe, 'user')).ok();
  agree(
    theirs.pick(state, [['user', 'name']], text),
    ours.pick(state, [['user', 'name']], text),
  ).ok();
  agree(theirs.omit(state, 'user', 'count'), ours.omit(state, 'user', 'count')).ok();
  agree(theirs.omit(maybe, ['user']), ours.omit(maybe, ['user'])).ok();
  agree(theirs.omit(state, text), ours.omit(state, text)).ok();
  agree(theirs.omit(state, ['user.name']), ours.omit(state, ['user.name'])).ok();
  agree(users.map(theirs.property('name')), users.map(ours.property('name'))).ok();
  agree(theirs.propertyOf(state), ours.propertyOf(state)).ok();
  agree(
    theirs.result(state, 'a', () => 1),
    ours.result(state, 'a', () => 1),
  ).ok();
  agree(theirs.invoke(state, 'users.slice', 1), ours.invoke(state, 'users.slice', 1)).ok();
  agree(theirs.zipObjectDeep(['a.b', ['c']], [1]), ours.zipObjectDeep(['a.b', ['c']], [1])).ok();
  agree(theirs.zipObjectDeep(), ours.zipObjectDeep()).ok();
});

test('has narrows', () => {
  const data = {} as { a?: number } | { b: string };
  agree(theirs.has(data, 'b') ? data.b : data, ours.has(data, 'b') ? data.b : data).ok();
  agree(theirs.has(mystery, 'b') && mystery.b, ours.has(mystery, 'b') && mystery.b).ok();
  agree(theirs.has(byId, 'b') && byId.b, ours.has(byId, 'b') && byId.b).ok();
});

test('generic code', () => {
  const one = <T extends object, K extends keyof T>(object: T, name: K): T[K] =>
    ours.get(object, name);
  const two = <T extends object, K extends keyof T, L extends keyof T[K]>(
    object: T,
    path: [K, L],
  ): T[K][L] => ours.get(object, path);
  const bounded = <T extends State>(object: T): string => ours.get(object, ['user', 'name']);
  agree(state.count, one(state, 'count')).ok();
  agree(state.user.name, two(state, ['user', 'name'])).ok();
  agree(state.user.name, bounded(state)).ok();
});

test('the comparison can fail', () => {
  // @ts-expect-error: wider
  agree(text, text as string | undefined).ok();
  // @ts-expect-error: less precise
  agree(text, loose).ok();
  // @ts-expect-error: code that used the `any` would not compile
  agree(loose, mystery).ok();
  // @ts-expect-error: nothing at all
  agree(text, text as never).ok();
});

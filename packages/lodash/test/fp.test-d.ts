import theirs from 'lodash/fp';
import { test } from 'vitest';
import ours from '../src/fp';
import {
  agree,
  byId,
  list,
  loose,
  maybe,
  mystery,
  pipe,
  type State,
  state,
  text,
  users,
} from './types/fixtures';

test('get', () => {
  agree(theirs.get('user', state), ours.get('user', state)).ok();
  agree(theirs.get('user', maybe), ours.get('user', maybe)).ok();
  agree(theirs.get('user.name', state), ours.get('user.name', state)).ok();
  agree(theirs.get(['user', 'name'], state), ours.get(['user', 'name'], state)).ok();
  agree(theirs.path(['users', 0, 'id'], maybe), ours.path(['users', 0, 'id'], maybe)).ok();
  agree(
    theirs.get(['user', 'address', 'city'], state),
    ours.get(['user', 'address', 'city'], state),
  ).ok();
  agree(theirs.get(0, list), ours.get(0, list)).ok();
  agree(theirs.get(0)(list), ours.get(0)(list)).ok();
  agree(theirs.prop('user')(state), ours.prop('user')(state)).ok();
  agree(theirs.get(['user', 'name'])(mystery), ours.get(['user', 'name'])(mystery)).ok();
  agree(theirs.get('a', null), ours.get('a', null)).ok();
  agree(theirs.get(text, loose), ours.get(text, loose)).ok();
  agree(theirs.get(theirs.__, state)('user'), ours.get(ours.__, state)('user')).ok();
  agree(
    theirs.get(theirs.__, maybe)(['user', 'name']),
    ours.get(ours.__, maybe)(['user', 'name']),
  ).ok();
  agree(theirs.get(theirs.__, list)(0), ours.get(ours.__, list)(0)).ok();
  agree(theirs.get(theirs.__, mystery)('a'), ours.get(ours.__, mystery)('a')).ok();
  agree(theirs.get<State, 'user'>('user')(state), ours.get<State, 'user'>('user')(state)).ok();
  agree(users.map(theirs.get('name')), users.map(ours.get('name'))).ok();
  agree(users.map(theirs.property('address.city')), users.map(ours.property('address.city'))).ok();
  agree(pipe(state, theirs.get(['user', 'name'])), pipe(state, ours.get(['user', 'name']))).ok();
  agree(theirs.propertyOf('user', state), ours.propertyOf('user', state)).ok();
  agree(state.user, ours.propertyOf(state)('user')).ok();
});

test('getOr', () => {
  agree(theirs.getOr(0, 'user', maybe), ours.getOr(0, 'user', maybe)).ok();
  agree(theirs.getOr(0, 'user.name', state), ours.getOr(0, 'user.name', state)).ok();
  agree(
    theirs.pathOr(0, ['user', 'address'], state),
    ours.pathOr(0, ['user', 'address'], state),
  ).ok();
  agree(
    theirs.getOr(0, ['user', 'address', 'city'], state),
    ours.getOr(0, ['user', 'address', 'city'], state),
  ).ok();
  agree(theirs.getOr('', 0, list), ours.getOr('', 0, list)).ok();
  agree(theirs.getOr('', 0)(list), ours.getOr('', 0)(list)).ok();
  agree(theirs.getOr(0, 'a', null), ours.getOr(0, 'a', null)).ok();
  agree(theirs.getOr(0, 'a.b')(null), ours.getOr(0, 'a.b')(null)).ok();
  agree(theirs.propOr(0)('user', state), ours.propOr(0)('user', state)).ok();
  agree(theirs.getOr(0)(['user', 'name'], state), ours.getOr(0)(['user', 'name'], state)).ok();
  agree(theirs.getOr(0)(theirs.__, state)('user'), ours.getOr(0)(ours.__, state)('user')).ok();
  agree(
    theirs.getOr(0, theirs.__, state)(['user', 'name']),
    ours.getOr(0, ours.__, state)(['user', 'name']),
  ).ok();
  agree(theirs.getOr(theirs.__, 'user', state)(0), ours.getOr(ours.__, 'user', state)(0)).ok();
  agree(
    theirs.getOr(theirs.__, ['user', 'name'], state)(0),
    ours.getOr(ours.__, ['user', 'name'], state)(0),
  ).ok();
  agree(
    theirs.getOr(theirs.__, theirs.__, state)(0)('user'),
    ours.getOr(ours.__, ours.__, state)(0)('user'),
  ).ok();
  agree(
    theirs.getOr(theirs.__, theirs.__, state)(0, ['user', 'name']),
    ours.getOr(ours.__, ours.__, state)(0, ['user', 'name']),
  ).ok();
  agree(
    theirs.getOr(theirs.__, theirs.__, state)(theirs.__, ['user', 'name'])(0),
    ours.getOr(ours.__, ours.__, state)(ours.__, ['user', 'name'])(0),
  ).ok();
  agree(
    theirs.getOr<State, 'user'>(theirs.__, 'user')(0)(state),
    ours.getOr<State, 'user'>(ours.__, 'user')(0)(state),
  ).ok();
  agree(theirs.getOr(theirs.__, 0)('', list), ours.getOr(ours.__, 0)('', list)).ok();
  agree(theirs.getOr(theirs.__, 'a.b')(0, state), ours.getOr(ours.__, 'a.b')(0, state)).ok();
  agree(users.map(theirs.getOr(0, 'address')), users.map(ours.getOr(0, 'address'))).ok();
  agree(
    pipe(state, theirs.getOr(0, ['user', 'name'])),
    pipe(state, ours.getOr(0, ['user', 'name'])),
  ).ok();
  agree(
    pipe(state, theirs.getOr(0)(['user', 'name'])),
    pipe(state, ours.getOr(0)(['user', 'name'])),
  ).ok();
});

test('writers', () => {
  agree(theirs.set('a', 1, state), ours.set('a', 1, state)).ok();
  agree(theirs.set('a', loose, state), ours.set('a', loose, state)).ok();
  agree(theirs.assoc('a')(1)(state), ours.assoc('a')(1)(state)).ok();
  agree(theirs.assocPath(['a'], 1)(state), ours.assocPath(['a'], 1)(state)).ok();
  agree(theirs.set('a')(1, state), ours.set('a')(1, state)).ok();
  agree(theirs.set('a', theirs.__, state)(1), ours.set('a', ours.__, state)(1)).ok();
  agree(theirs.set(theirs.__, 1)('a', state), ours.set(ours.__, 1)('a', state)).ok();
  agree(
    theirs.set(theirs.__, theirs.__, state)('a', 1),
    ours.set(ours.__, ours.__, state)('a', 1),
  ).ok();
  agree(theirs.set<number>('a', 1, state), ours.set<number>('a', 1, state)).ok();
  agree(theirs.set('a', 1)<number>(state), ours.set('a', 1)<number>(state)).ok();
  agree(theirs.set<number>('a', 1, {}), ours.set<number>('a', 1, {})).ok();
  agree(users.map(theirs.set('a', 1)), users.map(ours.set('a', 1))).ok();
  agree(theirs.setWith(Object, 'a', 1, state), ours.setWith(Object, 'a', 1, state)).ok();
  agree(theirs.setWith(Object)('a')(1)(state), ours.setWith(Object)('a')(1)(state)).ok();
  agree(
    theirs.setWith(theirs.__, 'a', 1)(Object, state),
    ours.setWith(ours.__, 'a', 1)(Object, state),
  ).ok();
  agree(
    theirs.setWith(Object, 'a', theirs.__, state)(1),
    ours.setWith(Object, 'a', ours.__, state)(1),
  ).ok();
  agree(
    theirs.update('a', (n) => n + 1, state),
    ours.update('a', (n) => n + 1, state),
  ).ok();
  agree(theirs.update('a')((n) => n + 1)(state), ours.update('a')((n) => n + 1)(state)).ok();
  agree(
    theirs.update(theirs.__, (n) => n + 1)('a', state),
    ours.update(ours.__, (n) => n + 1)('a', state),
  ).ok();
  agree(
    theirs.updateWith(Object, 'a', (n) => n + 1, state),
    ours.updateWith(Object, 'a', (n) => n + 1, state),
  ).ok();
  agree(
    theirs.updateWith(Object)('a', (n) => n + 1)(state),
    ours.updateWith(Object)('a', (n) => n + 1)(state),
  ).ok();
  agree(theirs.unset('a', state), ours.unset('a', state)).ok();
  agree(theirs.dissoc('a')(maybe), ours.dissoc('a')(maybe)).ok();
  agree(theirs.dissocPath(theirs.__, state)(['a']), ours.dissocPath(ours.__, state)(['a'])).ok();
  agree(theirs.zipObjectDeep(['a'])([1]), ours.zipObjectDeep(['a'])([1])).ok();
});

test('the other functions', () => {
  agree(theirs.has('a')(mystery), ours.has('a')(mystery)).ok();
  agree(theirs.hasIn(theirs.__, state)('a'), ours.hasIn(ours.__, state)('a')).ok();
  agree(theirs.at(['a'], byId), ours.at(['a'], byId)).ok();
  agree(theirs.props(['user', 'count'], state), ours.props(['user', 'count'], state)).ok();
  agree(theirs.paths([0])(list), ours.paths([0])(list)).ok();
  agree(theirs.at(theirs.__, state)('user'), ours.at(ours.__, state)('user')).ok();
  agree(theirs.pick(['user'], state), ours.pick(['user'], state)).ok();
  agree(theirs.pick('user.name', maybe), ours.pick('user.name', maybe)).ok();
  agree(theirs.pickAll(['user'])(state), ours.pickAll(['user'])(state)).ok();
  agree(theirs.pick(theirs.__, state)('user'), ours.pick(ours.__, state)('user')).ok();
  agree(users.map(theirs.pick(['id'])), users.map(ours.pick(['id']))).ok();
  agree(theirs.omit(['user'], state), ours.omit(['user'], state)).ok();
  agree(theirs.omitAll(['user.name'])(state), ours.omitAll(['user.name'])(state)).ok();
  agree(theirs.omit(theirs.__, state)('user'), ours.omit(ours.__, state)('user')).ok();
  agree(users.map(theirs.omit('id')), users.map(ours.omit('id'))).ok();
  agree(theirs.result<string>('a', state), ours.result<string>('a', state)).ok();
  agree(theirs.result('a')<string>(state), ours.result('a')<string>(state)).ok();
  agree(theirs.invoke('a')(state), ours.invoke('a')(state)).ok();
  agree(theirs.invokeArgs('a', [1])(state), ours.invokeArgs('a', [1])(state)).ok();
  agree(theirs.toPath('a'), ours.toPath('a')).ok();
});

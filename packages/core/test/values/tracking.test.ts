import { autorun, configure, observable } from 'mobx';
import { describe, expect, test } from 'vitest';
import { reactive, watchSyncEffect } from 'vue';
import { entries, first, get, getAll, has, optic, reduce } from '../../src';
import { compile } from '../../src/compile';

configure({ enforceActions: 'never' });

const make = () => ({ errors: {}, list: [], map: new Map(), tags: new Set(), rows: [{}] });

const cases = [
  ['errors.email', (s) => Object.assign(s.errors, { email: 'x' })],
  ['errors.valueOf', (s) => Object.assign(s.errors, { valueOf: 'x' })],
  ['later.on', (s) => Object.assign(s, { later: { on: 'x' } })],
  ['errors?.email', (s) => Object.assign(s.errors, { email: 'x' })],
  ['errors.*', (s) => Object.assign(s.errors, { email: 'x' })],
  ['list[0]', (s) => s.list.push('x')],
  ['list[-1]', (s) => s.list.push('x')],
  ['map.key', (s) => s.map.set('key', 'x')],
  ['map[7]', (s) => s.map.set('7', 'x')],
  [['tags', 'x'], (s) => s.tags.add('x')],
  ['tags[*]', (s) => s.tags.add('x')],
  ['rows[id=x].id', (s) => Object.assign(s.rows[0], { id: 'x' })],
  ['rows[*].id', (s) => Object.assign(s.rows[0], { id: 'x' })],
  ['**.id', (s) => Object.assign(s.rows[0], { id: 'x' })],
];

const reads = [
  (s, path) => (optic().at(path).kind === 'traversal' ? first : get)(s, path),
  (s, path) => first(s, compile(optic().at(path))),
  (s, path) => getAll(s, path)[0],
  (s, path) => entries(s, path)[0]?.[1],
  (s, path) => reduce(s, path, undefined, (_, value) => value),
  (s, path) => (has(s, path) ? 'x' : undefined),
];

describe.each([
  ['Vue', reactive, watchSyncEffect],
  ['MobX', observable, autorun],
])('%s sees a key arrive', (name, store, effect) => {
  // MobX itself does not track a name that Object.prototype has.
  const tracked = cases.filter(([path]) => name === 'Vue' || path !== 'errors.valueOf');
  test.each(tracked)('at %j', (path, change) => {
    for (const read of reads) {
      const state = store(make());
      const seen = [];
      const stop = effect(() => seen.push(read(state, path)));
      change(state);
      stop();
      expect([seen[0], seen.at(-1)]).toEqual([undefined, 'x']);
    }
  });
});

test('reading an absent key neither throws on a strict proxy nor adds it to a Map', () => {
  const strict = new Proxy(
    { PORT: 80 },
    {
      get(env, key) {
        if (typeof key === 'string' && !Object.hasOwn(env, key)) throw new ReferenceError(key);
        return env[key];
      },
    },
  );
  expect([get(strict, 'PORT'), get(strict, 'HOST'), has(strict, 'HOST')]).toEqual([
    80,
    undefined,
    false,
  ]);

  class Counts extends Map {
    get(key) {
      if (!this.has(key)) this.set(key, 0);
      return super.get(key);
    }
  }
  const counts = new Counts();
  expect([has(counts, 'a'), counts.size]).toEqual([false, 0]);
});

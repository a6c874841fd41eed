import { produce } from 'immer';
import { configure, intercept, observable, toJS } from 'mobx';
import { describe, expect, test } from 'vitest';
import { reactive, ref, watchSyncEffect } from 'vue';
import { assign, modify, move, mutate, rename, set, swap } from '../../src';
import { codeOf } from '../expectations';

configure({ enforceActions: 'never' });

function vetoing(store, test) {
  intercept(store, (change) => (test(change) ? null : change));
  return store;
}

describe('a write that a MobX interceptor vetoes is taken back, and throws', () => {
  test.each([
    [swap('a', 'b'), ({ name }) => name === 'b'],
    [swap('a', 'b'), ({ name }) => name === 'a'],
    [swap('c', 'd'), ({ name }) => name === 'd'],
    [rename('a', 'z'), ({ name }) => name === 'z'],
    [rename('a', 'z'), ({ name }) => name === 'a'],
    [move('a', 'z'), ({ name }) => name === 'z'],
    [move('c', 'list[0]'), ({ name }) => name === 'c'],
    [move('list[0]', 'z'), ({ name }) => name === 'z'],
  ])('in an object (%#)', (writer, isVetoed) => {
    const make = () => ({ a: 1, b: 2, c: { n: 3 }, d: { n: 4 }, list: [5] });
    const store = vetoing(observable(make()), isVetoed);
    expect([codeOf(() => mutate(store, writer)), toJS(store)]).toEqual(['unsupported', make()]);
  });

  test.each([
    [move('from[0]', 'to[0]'), 'from'],
    [move('from[0]', 'to[0]'), 'to'],
    [move('from[0]', 'from[1]'), 'from'],
    [move('map.a', 'to[+]'), 'map'],
    [swap('from[0]', 'map.a'), 'map'],
    [move('tags[@=6]', 'to[+]'), 'tags'],
  ])('in a collection (%#)', (writer, name) => {
    const make = () => ({ from: [1, 2], to: [3], map: new Map([['a', 4]]), tags: new Set([5, 6]) });
    const store = observable(make());
    vetoing(store[name], () => true);
    expect([codeOf(() => mutate(store, writer)), toJS(store)]).toEqual(['unsupported', make()]);
  });
});

describe('a setter that keeps or alters a value', () => {
  class Gauge {
    #level = 2;
    other = 50;
    constructor(accept) {
      Object.defineProperty(this, 'accept', { value: accept });
    }
    get level() {
      return this.#level;
    }
    set level(value) {
      this.#level = this.accept(value, this.#level);
    }
  }

  test.each([(_, old) => old, (value) => Math.min(value, 10)])('fails a swap (%#)', (accept) => {
    const gauge = new Gauge(accept);
    const code = codeOf(() => mutate(gauge, swap('other', 'level')));
    expect([code, gauge.other, gauge.level]).toEqual(['unsupported', 50, 2]);
  });

  test('has the last word in a set', () => {
    const gauge = new Gauge((value) => Math.min(value, 10));
    mutate(gauge, set('level', 50));
    expect(gauge.level).toBe(10);
  });
});

test.each([set('[*].n', 2), modify('[*].n', (n) => n + 1), assign('[*]', { n: 2, m: 2 })])(
  'a write that fails at one match changes none (%#)',
  (writer) => {
    const throwing = {
      get n() {
        return 1;
      },
      set n(_) {
        throw new Error('no');
      },
    };
    for (const last of [Object.freeze({ n: 1 }), throwing]) {
      const rows = [{ n: 1 }, { n: 1 }, last];
      expect(() => mutate(rows, writer)).toThrow();
      expect(rows.slice(0, 2)).toEqual([{ n: 1 }, { n: 1 }]);
    }
  },
);

test('rename touches no other key, so a ref stays bound and its readers stay asleep', () => {
  const count = ref(1);
  const state = reactive({ old: 0, count });
  let runs = 0;
  watchSyncEffect(() => [state.count, runs++]);
  mutate(state, rename('old', 'new'));
  expect(runs).toBe(1);
  count.value = 2;
  expect({ ...state }).toEqual({ count: 2, new: 0 });
});

test('an Immer draft that takes no __proto__ gives our error', () => {
  for (const writer of [
    set(['__proto__'], 1),
    rename('a', '__proto__'),
    move('a', ['__proto__']),
  ]) {
    expect(codeOf(() => produce({ a: 1 }, (draft) => mutate(draft, writer)))).toBe('unsupported');
  }
});

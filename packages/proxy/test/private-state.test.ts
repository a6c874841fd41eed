// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are source code.
import { remove, set } from '@pathlens/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runs } from '../../../vitest.runs';
import { observe, toRaw } from '../src';
import { record } from './record';

// Classes are given as text, so that no compiler rewrites them.
const instanceOf = (body) => new Function(`return new (class Sample { ${body} })()`)();

test.each([
  'return `https://${this.#host}/`.slice(8, -1);',
  "return `it's ${`${{ a: this.#host }.a}`}'`.slice(5, -1);",
  "return /'/.test('') ? '' : this.#host + '';",
  "if (true) /'/.test(''); return this.#host + '';",
  'return /[//]/ && this.#host;',
  "return '/*' && this.#host /* */;",
  'let n = 4; n++ / 2; const host = this.#host; n / 2; return host;',
  "return #host in this ? 'x' : 'a stranger';",
  'const self = this; return self.#host;',
  'return this\n  // the field\n  .#host;',
])('a private field is found in: %s', (body) => {
  const { view } = record(instanceOf(`#host = 'x'; read() { ${body} }`));
  expect(view.read()).toBe('x');
});

test.each([
  'note() { return `this.#a ${1} .get(this)`; }',
  'note() { return /this.#a/; }',
  'note() { /* this.#a */ } // this.#a\n',
  'static #count = 0; static async #load() {} note() { Sample.#count++; Sample.#load(); }',
])('a class is heard inside its methods although it has: %s', (member) => {
  const { view, keys } = record(instanceOf(`xs = []; ${member} add() { this.xs.push(1); }`));
  view.add();
  expect(keys()).toEqual([['xs', 0]]);
});

describe('a method that uses private state', () => {
  const names = new WeakMap();
  class Cart {
    #calls = 0;
    xs = [{ n: 0 }, { n: 1 }];
    byId = new Map();
    at = new Date(0);
    constructor() {
      names.set(this, 'cart');
    }
    name() {
      return names.get(this);
    }
    get calls() {
      return this.#calls;
    }
    add(x) {
      this.xs.push(x);
    }
    run(job, ...args) {
      this.#calls++;
      return job(this, ...args);
    }
    set first(n) {
      this.#calls++;
      this.xs[0].n = n;
    }
  }

  test('leaves the other methods heard', () => {
    const { view, keys } = record(new Cart());
    view.add(1);
    expect([view.name(), keys()]).toEqual(['cart', [['xs', 2]]]);
  });

  test.each([
    [(cart) => cart.xs.push(1), [['xs', 2]]],
    [(cart) => cart.xs[1].n++, [['xs', 1, 'n']]],
    [(cart) => cart.xs.shift().n++, [['xs', 0, 'n'], ['xs']]],
    [(cart) => cart.byId.set(7, {}), [['byId', 7]]],
    [(cart) => cart.at.setTime(5), [['at']]],
    [(cart) => delete cart.at, [['at']]],
    [(cart) => cart.xs.length, []],
  ])('reports %s', (job, expected) => {
    const { view, keys } = record(new Cart());
    view.run(job);
    expect(keys()).toEqual(expected);
  });

  test('is heard once by a path, and by a listener on a part', () => {
    const { view, changes } = record({ cart: new Cart() }, 'cart.xs[*].n');
    const length = record(view.cart.xs, 'length');
    view.cart.run((cart) => Object.assign(cart, { touched: cart.xs.push({ n: cart.xs[0].n++ }) }));
    expect(changes).toStrictEqual([
      { keys: ['cart', 'xs', 0, 'n'], previous: 0, value: 1 },
      { keys: ['cart', 'xs', 2, 'n'], value: 0 },
    ]);
    expect(length.changes).toEqual([{ keys: ['length'], previous: 2, value: 3 }]);
  });

  test('reports what it writes as a setter, to an argument, and before it throws', () => {
    const { view, keys } = record({ cart: new Cart(), user: {} });
    view.cart.first = 5;
    view.cart.run((_, user) => Object.assign(user, { seen: true }), view.user);
    expect(() => view.cart.run((cart) => cart.xs.pop().gone.n)).toThrow(TypeError);
    expect(keys().map(String)).toEqual(['cart,xs,0,n', 'user,seen', 'cart,xs']);
  });

  test('hands out views of the data that it returns', async () => {
    const { view, keys } = record(new Cart());
    view.run((cart) => cart.xs[0]).n++;
    view.run((cart) => cart.xs.filter(({ n }) => n))[1].n++;
    (await view.run(async (cart) => cart.byId)).set(1, 1);
    expect(keys().map(String)).toEqual(['xs,0,n', 'xs,1,n', 'byId,1']);
    expect(structuredClone(view.run(() => ({ fresh: [] })))).toEqual({ fresh: [] });
  });

  test('reports what it writes after an await, and a write in between once', async () => {
    const { view, keys } = record(new Cart());
    const loading = view.run(async (cart) => {
      cart.loading = true;
      await null;
      cart.xs.push('late');
    });
    view.xs.push('between');
    await loading;
    view.xs[0].n++;
    expect(keys().map(String)).toEqual(['loading', 'xs,2', 'xs,3', 'xs,0,n']);
  });

  test('gives changes whose replay is the data, whatever it does', () => {
    const step = fc.tuple(fc.nat(5), fc.nat(), fc.nat(3));
    fc.assert(
      fc.property(fc.array(fc.array(step, { maxLength: 4 })), (calls) => {
        const view = observe(new Cart(), {});
        let replayed = structuredClone({ xs: toRaw(view).xs });
        const onChange = ({ keys, ...rest }) => {
          const copy = structuredClone(rest);
          replayed = 'value' in copy ? set(replayed, keys, copy.value) : remove(replayed, keys);
        };
        observe(view, { onChange });
        for (const steps of calls) {
          view.run(({ xs }) => {
            for (const [kind, at, n] of steps) {
              const row = xs[at % xs.length] ?? {};
              [
                () => xs.push({ n }),
                () => xs.unshift({ n }),
                () => xs.splice(at % 3, n),
                () => xs.reverse(),
                () => Object.assign(row, { n }),
                () => delete row.n,
              ][kind]();
            }
          });
          expect(replayed.xs).toEqual(toRaw(view).xs);
        }
      }),
      { numRuns: runs(500) },
    );
  });
});

test('an arrow function in a field and a bound method are heard', () => {
  const { view, data, keys } = record(
    instanceOf(`
      n = 0; xs = []; up = () => this.n++;
      constructor() { this.add = this.add.bind(this); }
      add(x) { this.xs.push(x); }`),
  );
  const { up, add } = view;
  up();
  add(1);
  view.again = up;
  expect(keys()).toEqual([['n'], ['xs', 0], ['again']]);
  expect([view.up === up, data.again === data.up]).toEqual([true, true]);
});

test.each([
  'class extends Base { read() { return super.read(); } }',
  'class extends Base { read() { return Base.peek(this); } }',
  'class extends Base { read(...args) { return Base.prototype.read.apply(this, args); } }',
])('a method may reach private state by way of other code: %s', (type) => {
  const base =
    'class Base { #n = 1; read() { return this.#n; } static peek(it) { return it.#n; } }';
  expect(record(new Function(`${base}; return new (${type})()`)()).view.read()).toBe(1);
});

test("a Map subclass's own methods are heard", () => {
  class Latest extends Map {
    set(key, value) {
      super.clear();
      return super.set(key.toLowerCase(), value);
    }
    drop() {
      super.clear();
    }
  }
  const { view, changes } = record(new Latest([['a', 1]]));
  view.set('B', 2).drop();
  expect(changes).toStrictEqual([
    { keys: ['a'], previous: 1 },
    { keys: ['b'], value: 2 },
    { keys: ['b'], previous: 2 },
  ]);
});

test('a class that can be iterated is heard', () => {
  const { view, keys } = record(
    { list: instanceOf('xs = []; *[Symbol.iterator]() {}') },
    'list.xs',
  );
  view.list.xs.push(1);
  expect(keys()).toEqual([['list', 'xs', 0]]);
});

test('a getter may read a WeakMap that is filled outside its class', () => {
  const secrets = new WeakMap();
  const read = (self, map) => map.get(self);
  class Box {
    get secret() {
      return read(this, secrets);
    }
  }
  const box = new Box();
  secrets.set(box, 2);
  expect(record({ box }).view.box.secret).toBe(2);
});

describe('beside a private field', () => {
  const storeWith = (body) =>
    instanceOf(`
      rows = [{ id: 0, n: 0 }, { id: 1, n: 0 }];
      cache = { hits: 0, get() { this.hits++; } };
      #byId = new Map(this.rows.map((row) => [row.id, row]));
      #calls = 0;
      #touch() { this.rows[1].n++; }
      get lazy() { return (this.made ??= 1); }
      run(id, bump) { this.#calls++; ${body} }`);

  test.each([
    'return this.#byId.get(id);',
    '\n// Finds a row (by id).\nreturn this.#byId.get(id);',
    'return this.rows.find((row) => row.id === id);',
    'return this.rows.filter(({ n }) => n <= 5 && n != 9)[id];',
    "if (!this.#byId.has(id)) throw new RangeError('none'); return this.rows[Math.abs(id)];",
    'let found; for (const row of this.rows) if (row.id >= id) found ??= row; return found;',
    '++this.#calls; this.#calls += 1; return this.rows.at(-1);',
  ])('a lookup does not go through the data: %s', (body) => {
    const store = storeWith(body);
    let listed = 0;
    store.far = new Proxy({}, { ownKeys: () => ++listed && [] });
    const { view, keys } = record(store);
    view.run(1).n++;
    listed = 0;
    view.run(1).n++;
    expect([listed, keys().map(String)]).toEqual([0, ['rows,1,n', 'rows,1,n']]);
  });

  test.each([
    'this.#byId.get(id).n = 1;',
    'this.#byId.get(id).n++;',
    '--this.#byId.get(id).n;',
    'const row = this.rows[id]; ++row.n;',
    'const row = this.rows[id]; row.n ||= 1;',
    'const row = this.rows[id]; row["n"] -= 1;',
    'const row = this.rows[id]; row.id <<= 1;',
    'const row = this.rows[id]; row.né = 1;',
    'const row = this.rows[id]; [row.n] = [1];',
    'const row = this.rows[id]; ({ n: row.n } = { n: 1 });',
    'const row = this.rows[id]; for (row.n of [1]);',
    'delete this.rows[id].n;',
    'this.rows.find((row) => (row.n = 1));',
    'this.rows.find(bump);',
    'this.rows.find((row) => bump(row));',
    'bump?.(this.rows[id]);',
    '[bump][0](this.rows[id]);',
    'this.rows.pop``;',
    'this.rows.reverse();',
    'this.rows.reverse /* ! */ ();',
    'this.rows[id].n // one\n = 1;',
    'Object.assign(this.rows[id], { n: 1 });',
    'this.cache.get(id);',
    'this.#touch();',
    'return this.lazy;',
  ])('a write is heard: %s', (body) => {
    const { view, changes } = record(storeWith(body));
    view.run(1, (row) => ++row.n);
    expect(changes).not.toEqual([]);
  });
});

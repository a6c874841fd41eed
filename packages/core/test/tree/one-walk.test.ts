import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { runs } from '../../../../vitest.runs';
import { allOf, batch, createOperations, entries, mutate, optic, remove, set } from '../../src';
import { omit, pick, redact, unknownPaths } from '../../src/tree';
import { outcome } from '../arbitraries';
import { codeOf, frozen } from '../expectations';
import { jsonWith } from './documents';

const data = jsonWith(['a', 'b', 'ab', '0']).filter((value) => Object(value) === value);

const segment = fc.constantFrom(
  ...['.a', '.b', '.0', '.*', '.a*', '?.b', '[0]', '[1]', '[-1]', '[*]', '[1:]', '[:-1]', '[a=1]'],
);
const segments = fc.array(segment, { maxLength: 2 }).map((each) => each.join(''));
const path = fc
  .tuple(segments, fc.constantFrom('', '.**'), segment, segments)
  .map((parts) => parts.join('').replace(/^\??\./, ''));
const paths = fc.array(path, { maxLength: 4 });

const options = { numRuns: runs(5000) };

test('omit removes what allOf finds, also in a batch and in place', () => {
  fc.assert(
    fc.property(data, paths, (value, targets) => {
      const expected = outcome(() => remove(value, allOf(...targets)));
      const copy = structuredClone(value);
      expect(outcome(() => omit(frozen(value), targets))).toEqual(expected);
      expect(outcome(() => batch(value, [omit([]), omit(targets)]))).toEqual(expected);
      if (!expected.value) return;
      mutate(copy, omit(targets));
      expect(copy).toEqual(expected.value);
    }),
    options,
  );
});

/** In a list of `[name, value]` pairs, redact's search finds the names too, which allOf's does not. */
const holdsNamedPairs = (value) =>
  Object(value) === value &&
  ((Array.isArray(value) &&
    value.every((item) => Array.isArray(item) && item.length === 2) &&
    value.some(([name]) => typeof name === 'string')) ||
    Object.values(value).some(holdsNamedPairs));

test('redact replaces what allOf finds', () => {
  fc.assert(
    fc.property(data, paths, (value, targets) => {
      fc.pre(!(holdsNamedPairs(value) && targets.join().includes('**')));
      const found = entries(value, allOf(...targets)).map(([keys]) => keys);
      const outermostLast = found.sort((a, b) => b.length - a.length);
      const expected = outermostLast.reduce((result, keys) => set(result, keys, 0), value);
      expect(redact(value, targets, { with: 0 })).toEqual(expected);
    }),
    options,
  );
});

test('plain objects and arrays give what any container gives', () => {
  const objects = {
    is: (value) => !Array.isArray(value),
    has: (node, key) => typeof key === 'string' && Object.hasOwn(node, key),
    get: (node, key) => node[key],
    entries: Object.entries,
    write: (node, changes) => changes.reduce((all, [key, child]) => set(all, [key], child), node),
  };
  const operations = createOperations([objects]);
  fc.assert(
    fc.property(data, paths, fc.constantFrom(pick, omit, unknownPaths), (value, targets, act) => {
      const plain = outcome(() => JSON.stringify(act(value, targets)));
      expect(outcome(() => JSON.stringify(act(value, targets, { operations })))).toEqual(plain);
    }),
    options,
  );
});

test('a path gives the same where the ordinary walker has to run its start', () => {
  fc.assert(
    fc.property(data, paths, fc.constantFrom(pick, unknownPaths), (value, targets, act) => {
      const optics = targets.map((target) => optic().compose(allOf('')).at(target));
      expect(outcome(() => act(value, optics))).toEqual(outcome(() => act(value, targets)));
    }),
    options,
  );
});

test('rows keep their positions before an optic of keys, and not below a search', () => {
  const rows = [{ a: 1, c: [{}] }, { c: 2 }];
  expect(pick(rows, [optic().at('[*]').compose(allOf('a', 'b'))])).toEqual([{ a: 1 }, {}]);
  expect(pick(rows, ['[*].**.a'])).toEqual([{ a: 1 }, {}]);
});

test('omit throws at a ! that is missing, as remove does', () => {
  expect(codeOf(() => omit({ rows: [] }, ['rows[0]!.a']))).toBe('missing');
  expect(omit({ rows: [{ a: 1 }] }, ['rows[0]!.a'])).toEqual({ rows: [{}] });
});

test('lists that look alike are kept apart, and a list may change between calls', () => {
  const value = { a: { b: 1 }, b: 2, 'a,b': 3, 0: [4] };
  expect(pick(value, ['a', 'b'])).toEqual({ a: { b: 1 }, b: 2 });
  expect(pick(value, ['a,b'])).toEqual({ 'a,b': 3 });
  const keys = ['a', 'b'];
  expect(pick(value, [keys])).toEqual({ a: { b: 1 } });
  keys.shift();
  expect(pick(value, [keys])).toEqual({ b: 2 });
  expect(pick(value, [['a', 'b']])).toEqual({ a: { b: 1 } });
});

test('in a batch, many omits copy a record once', () => {
  const ids = Array.from({ length: 200 }, (_, id) => `k${id}`);
  const byId = Object.fromEntries(ids.map((id) => [id, { pin: 1 }]));
  const copies = new Set();
  const listKeys = Object.keys;
  // Every way of copying a record lists its keys first.
  const spy = vi.spyOn(Object, 'keys').mockImplementation((node) => {
    if ('k199' in node) copies.add(node);
    return listKeys(node);
  });
  const result = batch(
    { byId },
    ids.map((id) => omit([`byId.${id}.pin`])),
  );
  spy.mockRestore();
  expect(Object.values(result.byId)).toEqual(ids.map(() => ({})));
  expect([...copies]).toEqual([byId]);
});

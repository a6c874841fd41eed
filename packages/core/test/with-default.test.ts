import { describe, expect, test } from 'vitest';
import {
  allOf,
  batch,
  get,
  getAll,
  lazy,
  modify,
  modifyAsync,
  mutate,
  optic,
  partsOf,
  set,
  struct,
  withDefault,
} from '../src';
import { codeOf, frozen } from './expectations';

const at = (path) => optic().at(path);

// A write through the last three finds its places first, and writes them in a second pass.
describe.each([
  ['alone', (target) => target],
  ['in lazy', (target) => lazy(() => target)],
  ['in allOf', (target) => allOf(target, target)],
  ['in partsOf', (target) => partsOf(target).at('[*]')],
  ['in struct', (target) => struct({ it: target }).at('it')],
])('%s', (_, around) => {
  const count = (options) => around(at('n').compose(withDefault(0, options)));
  const [nullish, remove] = [{ nullish: true }, { remove: true }];
  const both = { ...nullish, ...remove };

  test.each([
    [undefined, { n: null }, null],
    [nullish, { n: null }, 0],
    [nullish, {}, 0],
    [nullish, { n: false }, false],
    [remove, { n: null }, null],
    [remove, { n: 2 }, 2],
  ])('with %j, %j reads as %j', (options, data, value) => {
    expect(getAll(frozen(data), count(options))).toEqual([value]);
  });

  test.each([
    [nullish, { n: null }, 1, { n: 1 }],
    [nullish, { n: null }, 0, { n: null }],
    [nullish, { n: 1 }, 0, { n: 0 }],
    [nullish, { n: 1 }, null, { n: null }],
    [remove, { n: 1, m: 1 }, 0, { m: 1 }],
    [remove, { n: 1 }, -0, { n: -0 }],
    [remove, { n: null }, 0, {}],
    [remove, {}, 1, { n: 1 }],
    [remove, new Map([['n', 1]]), 0, new Map()],
    [both, { n: null }, 1, { n: 1 }],
    [both, { n: 1 }, 0, {}],
  ])('with %j, in %j, writing %j gives %j', async (options, data, value, expected) => {
    const target = count(options);
    expect(set(data, target, value)).toStrictEqual(expected);
    expect(await modifyAsync(data, target, async () => value)).toStrictEqual(expected);
    expect(batch([set(target, value)])(data)).toStrictEqual(expected);
    const copy = structuredClone(data);
    mutate(copy, set(target, value));
    expect(copy).toStrictEqual(expected);
  });

  test('writing the default where there is no key gives the input', () => {
    const data = frozen({});
    expect(set(data, count(both), 0)).toBe(data);
  });

  test('a write below a default for null starts from that default', () => {
    const size = frozen({ w: 1, h: 1 });
    const width = around(at('size').compose(withDefault(size, both)).at('w'));
    expect(modify({ size: null }, width, (w) => w + 1)).toEqual({ size: { w: 2, h: 1 } });
  });
});

test.each([{ n: 0 }, { n: undefined }, { n: null }])('writing the default clears %j', (data) => {
  const count = at('n').compose(withDefault(0, { nullish: true, remove: true }));
  expect(get(frozen(data), count)).toBe(0);
  expect(set(data, count, 0)).toStrictEqual({});
  expect(set(data, allOf(count), 0)).toStrictEqual({});
});

test('removing the default closes the gap in a list', () => {
  const counts = at('[*]').compose(withDefault(0, { remove: true }));
  expect(modify([1, 2, 1, 3], counts, (n) => n - 1)).toEqual([1, 2]);
});

test('the root has no key to remove', () => {
  expect(codeOf(() => set(1, withDefault(0, { remove: true }), 0))).toBe('kind');
});

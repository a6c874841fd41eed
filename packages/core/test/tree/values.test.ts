import { runInNewContext } from 'node:vm';
import { createElement } from 'react';
import { describe, expect, test } from 'vitest';
import { applyPatch, diff } from '../../src/patch';
import { merge, omit, pick } from '../../src/tree';
import { codeOf } from '../expectations';

class Dto {
  constructor(fields) {
    Object.assign(this, fields);
  }
}

/** 2 ** levels ways down, through as many objects as levels. */
const diamond = (levels, leaf) =>
  Array.from({ length: levels }).reduce((below) => ({ l: below, r: below }), leaf);

describe('merge', () => {
  test('takes the keys of an instance or of process.env', () => {
    expect(merge({ a: 1, b: 2 }, new Dto({ b: 3 }))).toStrictEqual({ a: 1, b: 3 });
    expect(merge({ env: { NO_SUCH: '80' } }, { env: process.env })).toStrictEqual({
      env: { NO_SUCH: '80', ...process.env },
    });
    const inner = new Dto({ b: 3 });
    expect(merge({ in: { a: 1 } }, { in: inner }).in).toBe(inner);
  });

  test("with keys: 'existing', no instance brings a key at any depth", () => {
    class Tagged extends Dto {
      get [Symbol.toStringTag]() {
        return 'Tagged';
      }
    }
    const sent = { name: 'b', admin: true };
    for (const kept of [{ name: 'a' }, new Dto({ name: 'a' })]) {
      for (const patch of [sent, new Dto(sent), new Tagged(sent)]) {
        for (const wrap of [(x) => x, (x) => ({ in: x }), (x) => new Dto({ in: [x] })]) {
          const merged = merge(wrap(kept), wrap(patch), { keys: 'existing', arrays: 'merge' });
          expect(JSON.stringify(merged)).toBe(JSON.stringify(wrap({ name: 'b' })));
        }
      }
    }
    expect(merge({ at: new Date(0) }, { at: new Date(1) }, { keys: 'existing' }).at).toEqual(
      new Date(1),
    );
  });

  test('takes a React element, and a value with a cycle, whole', () => {
    const link = createElement('a', { href: '/' });
    const button = createElement('button', { type: 'button' });
    const loop = {};
    loop.self = loop;
    expect(merge({ icon: link }, { icon: button }).icon).toBe(button);
    expect(merge(link, button)).toBe(button);
    expect(merge({}, { loop }).loop).toBe(loop);
  });

  test('visits shared values once', () => {
    const merged = merge(diamond(200, { a: 1 }), diamond(200, { b: 2 }));
    expect(Array.from({ length: 200 }).reduce((node) => node.r, merged)).toEqual({ a: 1, b: 2 });
  });
});

test('instances as the data and as rows', () => {
  expect(omit(new Dto({ token: 's', n: 1 }), ['**.token'])).toStrictEqual(new Dto({ n: 1 }));
  expect(pick([new Dto({ b: 1 }), new Date(), new Dto({ a: 1 })], ['[*].a'])).toStrictEqual([
    {},
    {},
    { a: 1 },
  ]);
});

test('with one argument, pick, omit and merge await the data', () => {
  const rows = [{ a: 1, b: 2 }];
  expect([rows.map(pick(['a'])), rows.map(omit(['a'])), rows.map(merge({ b: 3 }))].flat()).toEqual([
    { a: 1 },
    { b: 2 },
    { a: 1, b: 3 },
  ]);
  expect([codeOf(() => pick('a')), merge(rows, undefined)]).toEqual(['syntax', rows]);
});

describe('diff', () => {
  test.each([
    'new Date(1)',
    '/a/g',
    'Uint8Array.of(1)',
    'Uint8Array.of(1).buffer',
    'new DataView(Uint8Array.of(1).buffer)',
    'new Map([[1, 2]])',
    'new Set([1])',
  ])('%s is compared by content, in any realm', (code) => {
    const [here, there] = [new Function(`return ${code}`)(), runInNewContext(code)];
    const other = runInNewContext(code.replace(/1|a(?=\/)/, '3'));
    expect([diff({ here }, { here: there }), diff([0, here], [there])]).toEqual([
      [],
      [{ op: 'remove', path: '/0' }],
    ]);
    expect(diff({ here }, { here: other })).not.toEqual([]);
  });

  test('equals compares value objects', () => {
    const equals = (a, b) => a.id === b.id;
    const [before, after] = [[new Dto({ id: 1 }), new Dto({ id: 2 })], [new Dto({ id: 2 })]];
    expect(diff(before, after, { equals })).toEqual([{ op: 'remove', path: '/0' }]);
    expect(diff({ id: 1, n: 1 }, { id: 1, n: 2 }, { equals })).toHaveLength(1);
    expect(applyPatch(before, [{ op: 'test', path: '/1', value: after[0] }], { equals })).toBe(
      before,
    );
  });

  test('sees functions, symbols and undefined as JSON does', () => {
    expect(diff({ a: 1, b() {} }, { a() {}, b: 1, c: Symbol() })).toEqual([
      { op: 'remove', path: '/a' },
      { op: 'add', path: '/b', value: 1 },
    ]);
    expect(diff([1], [() => {}])).toEqual([{ op: 'replace', path: '/0', value: null }]);
    expect(
      codeOf(() => applyPatch({ a: undefined }, [{ op: 'test', path: '/a', value: null }])),
    ).toBe('patch');
    expect(applyPatch([undefined], [{ op: 'test', path: '/0', value: null }])).toEqual([undefined]);
  });

  test('keeps the members of a Set that look alike', () => {
    const x = { n: 1 };
    const [before, after] = [new Set([x, 1]), new Set([{ ...x }, 1, x])];
    expect([...applyPatch(before, diff(before, after))]).toEqual([...after]);
  });

  test('visits shared values once', () => {
    const [one, two] = [diamond(200, { n: 1 }), diamond(200, { n: 2 })];
    expect(diff(one, diamond(200, { n: 1 }))).toEqual([]);
    expect(diff(null, one)).toHaveLength(1);
    const patch = diff(one, two);
    expect(patch.length).toBeLessThan(500);
    expect(() => applyPatch(one, [...patch, { op: 'test', path: '', value: two }])).not.toThrow();
  });
});

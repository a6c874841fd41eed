import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runs } from '../../../vitest.runs';
import {
  allOf,
  compose,
  entries,
  find,
  findOrAppend,
  firstOf,
  getAll,
  getter,
  insert,
  iso,
  move,
  optic,
  withDefault,
} from '../src';
import { data, outcome, path } from './arbitraries';
import { codeOf, frozen } from './expectations';

const abc = frozen(['a', 'b', 'c']);

describe('insert', () => {
  test.each([
    ['[0]', 'xabc'],
    ['[1]', 'axbc'],
    ['1', 'axbc'],
    ['[3]', 'abcx'],
    ['[+]', 'abcx'],
    ['[-1]', 'abxc'],
    ['[-3]', 'xabc'],
    ['[@=b]', 'axbc'],
    ['[@!=b]', 'xabxc'],
    ['[*]', 'xaxbxc'],
    [[2], 'abxc'],
    [find((each) => each > 'a'), 'axbc'],
    [findOrAppend((each) => each === 'z'), 'abcx'],
    [allOf('[0]', '[+]', '[0]'), 'xabcx'],
  ])('at %s', (position, expected) => {
    expect(insert(abc, position, 'x').join('')).toBe(expected);
    expect(insert(position, 'x')(abc).join('')).toBe(expected);
  });

  test('creates a missing list for [0] and [+]', () => {
    for (const position of ['a.xs[0]', 'a.xs[+]', ['a', 'xs', 0]]) {
      for (const source of [{}, { a: { xs: null } }, undefined]) {
        expect(insert(source, position, 1)).toStrictEqual({ a: { xs: [1] } });
      }
    }
  });

  test('with no match changes nothing', () => {
    const source = frozen({ xs: [1] });
    for (const position of ['xs[@=2]', 'ys[@=2]', 'ys?.[0]', 'ys[*].zs[0]']) {
      expect(insert(source, position, 1)).toBe(source);
    }
  });

  test.each([
    ['xs[2]', 'out-of-range'],
    ['xs[-2]', 'out-of-range'],
    [['xs', -1], 'out-of-range'],
    ['xs.name', 'out-of-range'],
    ['none[1]', 'out-of-range'],
    ['none[-1]', 'out-of-range'],
    ['', 'unsupported'],
    ['xs', 'unsupported'],
    ['none.key', 'unsupported'],
    ['n[0]', 'unsupported'],
    ['byId[0]', 'unsupported'],
    ['byId[@=1]', 'unsupported'],
    ['tags[+]', 'unsupported'],
    [compose('n', iso(String, Number)), 'unsupported'],
    [
      compose(
        getter((s) => s.xs),
        '[0]',
      ),
      'kind',
    ],
  ])('refuses %s', (position, code) => {
    const source = frozen({ xs: [1], n: 1, byId: { 0: 1 }, tags: new Set() });
    expect(codeOf(() => insert(source, position, 1))).toBe(code);
  });

  test('works in every list, at several depths and through optics', () => {
    expect(insert([[1], [2]], '[*][0]', 0)).toEqual([
      [0, 1],
      [0, 2],
    ]);
    expect(insert([[1]], '**[0]', 0)).toEqual([0, [0, 1]]);
    expect(insert(Uint8Array.of(1, 3), '[1]', 2)).toEqual(Uint8Array.of(1, 2, 3));
    expect(insert([], '[0]', [1, 2])).toEqual([[1, 2]]);
    const words = iso(
      (text) => text.split(' '),
      (list) => list.join(' '),
    );
    expect(insert('a c', words.at('[1]'), 'b')).toBe('a b c');
    expect(insert({}, compose('xs', withDefault(frozen([1])), '[0]'), 0)).toEqual({ xs: [0, 1] });
  });
});

describe('move', () => {
  test.each([
    ['[0]', '[2]', 'bca'],
    ['[2]', '[0]', 'cab'],
    ['[0]', '[-1]', 'bca'],
    ['[0]', '[-2]', 'bac'],
    ['[2]', '[-3]', 'cab'],
    ['[0]', '[+]', 'bca'],
    ['[0]', '[@=c]', 'bac'],
    ['[0:2]', '[1]', 'cab'],
    ['[@!=b]', '[-1]', 'bac'],
    ['[2]', find((each) => each !== 'c'), 'cab'],
    [allOf('[2]', '[0]'), '[0]', 'cab'],
    ['[0]', firstOf('[@=z]', '[@=c]'), 'bac'],
  ])('%s to %s', (from, to, expected) => {
    expect(move(abc, from, to).join('')).toBe(expected);
    expect(move(from, to)(abc).join('')).toBe(expected);
  });

  const board = frozen({
    cols: [
      { id: 'todo', cards: [{ id: 7 }, { id: 8 }] },
      { id: 'done', cards: [{ id: 9 }] },
    ],
  });
  const ids = ({ cols }) => cols.map(({ cards }) => cards.map(({ id }) => id));

  test('between lists', () => {
    const moved = move(board, 'cols[*].cards[id=7]', 'cols[id=done].cards[0]');
    expect(ids(moved)).toEqual([[8], [7, 9]]);
    expect(moved.cols[1].cards[0]).toBe(board.cols[0].cards[0]);
    expect(ids(move(board, 'cols[0].cards[*]', 'cols[1].cards[-1]'))).toEqual([[], [9, 7, 8]]);
    expect(ids(move(board, '**[id=9]', 'cols[*].cards[id=8]'))).toEqual([[7, 9, 8], []]);
    expect(move({ todos: [1, 2] }, 'todos[@=2]', 'archive[+]')).toEqual({
      todos: [1],
      archive: [2],
    });
    expect(move({ a: 1 }, 'a', 'xs[-1]')).toEqual({ xs: [1] });
  });

  test('finds the destination in the input', () => {
    expect(move([1, [2], [3]], '[0]', '[1][0]')).toEqual([[1, 2], [3]]);
    expect(move([[1, 2], 3], '[0][0]', '[1]')).toEqual([[2], 1, 3]);
  });

  test('to a key, and out of a Set', () => {
    expect(move({ a: 1, b: {} }, 'a', 'b.c.d')).toEqual({ b: { c: { d: 1 } } });
    expect([...move(new Map([['a', 1]]), 'a', 'b')]).toEqual([['b', 1]]);
    expect(move({ s: new Set([1, 2]) }, 's[@=1]', 'n')).toEqual({ s: new Set([2]), n: 1 });
    expect(Object.keys(move({ a: 1 }, 'a', '__proto__'))).toEqual(['__proto__']);
  });

  test('a match inside another goes along with it', () => {
    const source = { tree: [{ x: 1, kids: [{ x: 1 }] }], out: [] };
    expect(move(source, 'tree.**[x=1]', 'out[+]')).toEqual({ tree: [], out: source.tree });
  });

  test.each([
    ['cols[id=none]', 'nowhere[id=1]'],
    ['cols[0]', 'cols[0]'],
    ['cols[1]', 'cols[-1]'],
    ['cols[1]', 'cols[+]'],
    ['cols[0]', 'cols[id=todo]'],
    ['cols[0]', 'cols[id=done]'],
    ['cols[*]', 'cols[0]'],
    ['cols', 'cols'],
    ['', ''],
  ])('%j to %j returns the input', (from, to) => {
    expect(move(board, from, to)).toBe(board);
  });

  test.each([
    ['cols[0].cards[0]', 'cols[id=none].cards[0]', 'missing'],
    ['cols[0].cards[0]', 'cols[1].cards[id=0]', 'missing'],
    ['cols[0].cards[0]', 'none?.[0]', 'missing'],
    ['cols[0].cards[0]', 'cols[*].cards[0]', 'kind'],
    ['cols[0]', 'cols[0].cards[0]', 'kind'],
    ['', 'cols[0]', 'kind'],
    ['cols[*]', 'one', 'kind'],
    ['cols[0].id', 'cols[1].id', 'unsupported'],
    ['cols[0].cards', 'cols', 'unsupported'],
    ['cols[0]', '', 'unsupported'],
    ['cols[0].id', 'cols[1][+]', 'unsupported'],
    ['cols[0]', 'cols[2]', 'out-of-range'],
    ['cols[0]', 'cols[-3]', 'out-of-range'],
    ['cols[0]', 'cols[1].id.x', 'not-a-container'],
    ['cols[0]', 'cols[', 'syntax'],
  ])('%j to %j is refused', (from, to, code) => {
    expect(codeOf(() => move(board, from, to))).toBe(code);
  });

  test('is two splices', () => {
    fc.assert(
      fc.property(fc.nat(4), fc.integer({ min: -5, max: 4 }), (from, to) => {
        const list = [0, 1, 2, 3, 4];
        const moved = move(frozen([...list]), `[${from}]`, optic().at(`[${to}]`));
        list.splice(to < 0 ? 5 + to : to, 0, ...list.splice(from, 1));
        expect(moved).toEqual(list);
      }),
    );
  });

  test('keeps every value', () => {
    // A null or undefined parent is replaced by the list or object that the move creates.
    const leaves = (value) =>
      getAll(value, '**')
        .filter((x) => x !== undefined && typeof x !== 'object')
        .sort();
    let moves = 0;
    fc.assert(
      fc.property(data, path, path, fc.nat(), (source, from, to, pick) => {
        const there = entries(source, '**').map(([keys]) => keys);
        const some = (at) => there[at % there.length];
        for (const [a, b] of [
          [from.text, to.text],
          [some(pick), to.text],
          [from.text, some(pick)],
        ]) {
          const { value, code } = outcome(() => move(source, a, b));
          if (code || value === source) continue;
          moves++;
          deepStrictEqual(leaves(value), leaves(source));
          expect(getAll(value, '**')).toEqual(expect.arrayContaining(getAll(source, a)));
        }
      }),
      { numRuns: runs(3000) },
    );
    expect(moves).toBeGreaterThan(runs(300));
  });
});

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runs } from '../../../../vitest.runs';
import {
  allOf,
  batch,
  entries,
  getAll,
  has,
  modify,
  modifyAsync,
  mutate,
  optic,
  remove,
  rename,
  set,
} from '../../src';
import { missingPaths, omit, pick, redact, unknownPaths } from '../../src/tree';
import { codeOf, errorOf } from '../expectations';

function family() {
  const root = { id: 0, kind: 'folder', kids: [] };
  root.kids.push({ id: 1, kind: 'folder', parent: root }, { id: 2, kind: 'file', parent: root });
  return root;
}

describe('a cycle', () => {
  test('is not followed by a read', () => {
    const root = family();
    expect(getAll(root, '**.id')).toEqual([0, 1, 2]);
    expect(getAll(root, '**[kind=folder].id')).toEqual([1]);
    expect(getAll(root, '**.parent')).toEqual([root, root]);
    expect(getAll([root, root], '**.id')).toEqual([0, 1, 2, 0, 1, 2]);
    expect(has(root, '**.nope')).toBe(false);
    expect(pick(root, ['**.id'])).toEqual({ id: 0, kids: [{ id: 1 }, { id: 2 }] });
  });

  test('stops a copying write only where something on it would change', async () => {
    const root = family();
    const data = { root, token: 'a' };
    for (const result of [remove(data, '**.token'), omit(data, ['**.token'])]) {
      expect(result.root).toBe(root);
      expect('token' in result).toBe(false);
    }
    expect(modify(data, '**.id', (id) => id)).toBe(data);
    const writes = [
      set('**.kind', 'x'),
      remove(optic().at('**').compose(allOf('kind'))),
      rename('**.kind', 'type'),
      omit(['**.kind']),
    ];
    for (const write of writes) {
      expect(errorOf(() => write(data))).toMatchObject({
        code: 'cycle',
        message: expect.stringMatching(/mutate.*redact/),
      });
    }
    await expect(modifyAsync(data, '**.id', async () => 1)).rejects.toMatchObject({
      code: 'cycle',
    });
  });

  test('changes when something that hangs from it does', () => {
    const root = Object.assign(family(), { owner: { token: 'a' } });
    expect(codeOf(() => remove(root, '**.token'))).toBe('cycle');
  });

  test('is gone once omit has deleted its links', () => {
    expect(JSON.stringify(omit(family(), ['**.parent', '**.kind']))).toBe(
      '{"id":0,"kids":[{"id":1},{"id":2}]}',
    );
  });

  test('is gone once set or remove has replaced its links', () => {
    const kids = [
      { id: 1, kind: 'folder' },
      { id: 2, kind: 'file' },
    ];
    const tree = { id: 0, kind: 'folder', kids };
    expect(remove(family(), '**.parent')).toStrictEqual(tree);
    expect(remove(family(), '**.par*')).toStrictEqual(tree);
    expect(batch(family(), [remove('**.parent')])).toStrictEqual(tree);
    expect(set(family(), '**.parent', null).kids[1]).toEqual({ ...kids[1], parent: null });
    expect(remove({ parent: family() }, 'parent.**.parent')).toStrictEqual({ parent: tree });
    expect(codeOf(() => remove(family(), '**.parent.id'))).toBe('cycle');

    const [a, b] = [{ id: 1 }, { id: 2 }];
    Object.assign(a, { next: Object.assign(b, { prev: a }) });
    expect(remove([a, b], '**.prev')).toStrictEqual([{ id: 1, next: { id: 2 } }, { id: 2 }]);
  });

  test('is no obstacle in place', () => {
    const root = family();
    mutate(root, [modify('**.id', (id) => id + 1), omit(['**.kind'])]);
    expect(getAll(root, '**.id')).toEqual([1, 2, 3]);
    expect(has(root, '**.kind')).toBe(false);
    expect(root.kids[0].parent).toBe(root);
  });

  test('is followed by a search that starts inside it', () => {
    const root = { token: 'a', below: {} };
    root.below.up = root;
    expect(codeOf(() => omit(root, ['**.nope', 'below.**.token']))).toBe('cycle');
  });
});

/** Objects that link to each other in any way. Each has its index as its `id`, and some a `token`. */
const graphs = fc
  .array(fc.record({ links: fc.array(fc.nat(), { maxLength: 3 }), token: fc.nat(5) }), {
    minLength: 1,
    maxLength: 60,
    size: 'max',
  })
  .map((specs) => {
    const nodes = specs.map(({ token }, id) => (token ? { id } : { id, token: id }));
    specs.forEach(({ links }, id) => {
      // Most links lead a little further on, and one in eight leads anywhere.
      const targets = links.map((n) => (n % 8 ? id + 1 + (n % 11) : n % nodes.length));
      nodes[id].links = targets.flatMap((at) => nodes[at] ?? []);
    });
    return nodes[0];
  });

function reachable(from) {
  const found = new Set(from);
  for (const node of found) for (const next of node.links) found.add(next);
  return [...found];
}

test('in any graph, a read finds every match, and a write removes them all or meets a cycle', () => {
  const outcomes = { written: 0, refused: 0 };
  fc.assert(
    fc.property(graphs, (root) => {
      const tokensFrom = (node) => reachable([node]).flatMap((each) => each.token ?? []);
      expect(new Set(getAll(root, '**.token'))).toEqual(new Set(tokensFrom(root)));
      const isStuck = reachable([root]).some(
        (node) => reachable(node.links).includes(node) && tokensFrom(node).length,
      );
      for (const write of [remove('**.token'), omit(['**.token'])]) {
        if (isStuck) expect(codeOf(() => write(root))).toBe('cycle');
        else expect(tokensFrom(write(root))).toEqual([]);
      }
      outcomes[isStuck ? 'refused' : 'written']++;
    }),
    { numRuns: runs(2000) },
  );
  expect(Math.min(outcomes.written, outcomes.refused)).toBeGreaterThan(5);
});

describe('objects that are shared many levels deep', () => {
  /** 2 ** 60 ways lead to the leaf. Reading `left` too often throws, so a slow walk fails at once. */
  function diamonds(leaf) {
    let reads = 0;
    let node = leaf;
    for (let level = 0; level < 60; level++) {
      const below = node;
      node = {
        get left() {
          if (++reads > 1_000_000) throw new Error('Searched too often');
          return below;
        },
        right: below,
      };
    }
    return node;
  }
  const leafOf = (node, side) => (node.right ? leafOf(node[side], side) : node);

  test('are searched once for what they lack', () => {
    const data = { tree: diamonds({ n: 1 }), token: 'a' };
    expect(getAll(data, '**.token')).toEqual(['a']);
    expect(getAll(data, '**.right.nope')).toEqual([]);
    expect(entries(data, '**[nope=1]')).toEqual([]);
    expect(modify(data, '**.token', String)).toBe(data);
    expect(rename(data, '**.token', 'pin').tree).toBe(data.tree);
    expect(missingPaths(data, ['**.token.x'])).toEqual(['token.x']);
    expect(unknownPaths(data, ['**.token'])).toEqual(['tree']);
  });

  test.each([
    ['set', set('**.token', ''), { n: 1, token: '' }],
    ['remove', remove('**.token'), { n: 1 }],
    ['omit', omit(['**.token', '**.left.nope']), { n: 1 }],
    ['pick', pick(['**.n']), { n: 1 }],
  ])('are changed once by %s', (_, act, leaf) => {
    const result = act(diamonds({ n: 1, token: 'a' }));
    expect([leafOf(result, 'left'), leafOf(result, 'right')]).toEqual([leaf, leaf]);
  });

  test('are cut short by redact', () => {
    const text = JSON.stringify(redact([diamonds({ token: 'a1' }), 'after'], ['**.token']));
    expect(text).toMatch(/\[repeated\].*"after"\]$/);
    expect(text).not.toMatch(/a1|unreadable/);
  });

  test.each([set('**.token', ''), omit(['**.token'])])('stay apart in a batch', (search) => {
    const rows = Array.from({ length: 100 }, () => ({ token: 'a', n: 0 }));
    const result = batch({ a: rows, b: rows }, [search, set('a[0].n', 1)]);
    expect([result.a[0].n, result.b[0].n]).toEqual([1, 0]);
  });

  test('get a call of the callback at each place', () => {
    const rows = Array.from({ length: 100 }, () => ({ id: 0 }));
    let next = 0;
    expect(modify([rows, rows], '**.id', () => next++)[1][99].id).toBe(199);
  });

  test('that all link to each other are each read once', () => {
    const nodes = Array.from({ length: 200 }, (_, id) => ({ id }));
    for (const node of nodes) node.friends = [...nodes];
    expect(getAll(nodes[0], '**.id')).toEqual(nodes.map(({ id }) => id));
    expect(JSON.stringify(redact(nodes[0], ['**.id']))).not.toMatch(/"id":\d/);
  });
});

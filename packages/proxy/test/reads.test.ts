import { expect, it } from 'vitest';
import { observe } from '../src';

function recordReads(data, path?) {
  const reads = [];
  return { reads, view: observe(data, { path, onRead: (read) => reads.push(read) }) };
}

it('reports each step of a nested read, and an absent key without a value', () => {
  const { view, reads } = recordReads({ cfg: { n: 1 } });
  const { n, gone } = view.cfg;
  expect([n, gone]).toEqual([1, undefined]);
  expect(reads).toStrictEqual([
    { keys: ['cfg'], value: { n: 1 } },
    { keys: ['cfg', 'n'], value: 1 },
    { keys: ['cfg', 'gone'] },
  ]);
});

it('does not report methods, probes, or the reads inside a write', async () => {
  const { view, reads } = recordReads([2, 1]);
  view.push(0);
  view.sort();
  view[0] = 5;
  await view;
  expect([view.toJSON, view[Symbol.toStringTag], reads]).toEqual([undefined, undefined, []]);
});

it('reports the entries read from a Map', () => {
  const { view, reads } = recordReads(new Map([[1, 'a']]));
  expect([view.get(1), view.get(2), ...view.values()]).toEqual(['a', undefined, 'a']);
  expect(reads).toStrictEqual([
    { keys: [1], value: 'a' },
    { keys: [2] },
    { keys: [1], value: 'a' },
  ]);
});

it('limits reads to a path, present or not', () => {
  const { view, reads } = recordReads(
    { rows: [{ id: 1, tag: { x: 1 } }, { id: 2 }] },
    'rows[*].tag',
  );
  expect(view.rows.map((row) => row.tag?.x ?? row.id)).toEqual([1, 2]);
  expect(reads.map((read) => read.keys.join('.'))).toEqual([
    'rows.0.tag',
    'rows.0.tag.x',
    'rows.1.tag',
  ]);
});

it('does not report what onRead itself reads', () => {
  const seen = [];
  const view = observe({ a: 1, b: 2 }, { onRead: () => seen.push(view.b) });
  expect([view.a, seen]).toEqual([1, [2]]);
});

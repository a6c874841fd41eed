import { expect, test } from 'vitest';
import { circlesIn, importsInPackages, upwardIn } from '../src/imports';

// From the bottom up, as in docs/architecture.md.
const CORE = [
  ['absent.ts', 'error.ts'],
  ['types', 'values'],
  ['containers'],
  ['path'],
  ['optic'],
  ['walker'],
  ['operations'],
  ['writers', 'combinators', 'documents'],
  ['tree', 'patch', 'compile', 'adapter'],
  ['index.ts'],
];

const imports = importsInPackages();

test('no package has a circle of imports', () => {
  expect(imports.get('packages/core/src/walker/link.ts')).toContain(
    'packages/core/src/walker/run.ts',
  );
  expect(circlesIn(imports)).toEqual([]);
});

test("core's imports run downward", () => {
  expect(upwardIn(imports, 'packages/core/src/', CORE)).toEqual([]);
});

test('a circle, and an import that runs upward or sideways, are found', () => {
  const sample = new Map(Object.entries({ 'a/x': ['b/y'], 'b/y': ['a/x', 'c/z'] }));
  expect(circlesIn(sample)).toEqual(['a/x → b/y → a/x']);
  expect(upwardIn(sample, '', [['a'], ['b', 'c']])).toEqual(['a/x → b/y', 'b/y → c/z']);
});

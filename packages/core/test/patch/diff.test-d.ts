import { expectTypeOf, test } from 'vitest';
import { diff, type PatchOperation } from '../../src/patch';

interface Row {
  sku: string;
}

test("diff's key is a name, false, or a function with or without a type", () => {
  expectTypeOf(diff([], [], { key: 'sku' })).toEqualTypeOf<PatchOperation[]>();
  diff([], [], { key: false });
  diff([], [], { key: (row: Row) => row.sku });
  diff([], [], { key: (row) => expectTypeOf(row.sku).toBeUnknown() });
  // @ts-expect-error A key is not turned on.
  diff([], [], { key: true });
});

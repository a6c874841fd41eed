import { describe, fail } from '../error';

/**
 * One operation of a JSON Patch (RFC 6902). `path` and `from` are JSON Pointers.
 *
 * - `add` sets a key, or inserts before an index, and `/tags/-` appends. The parent must exist.
 * - `remove` deletes a value and `replace` replaces one. It must exist.
 * - `move` removes the value at `from` and then adds it. `copy` only adds it.
 * - `test` fails unless the value there deeply equals `value`, with keys in any order.
 *
 * @category Compare and patch
 * @example
 * ```ts
 * import { applyPatch, type PatchOperation } from '@pathlens/core/patch';
 *
 * const patch: PatchOperation[] = [{ op: 'add', path: '/-', value: 2 }];
 * applyPatch([1], patch); // => [1, 2]
 * ```
 */
export type PatchOperation =
  | { op: 'add'; path: string; value: unknown }
  | { op: 'remove'; path: string }
  | { op: 'replace'; path: string; value: unknown }
  | { op: 'move'; from: string; path: string }
  | { op: 'copy'; from: string; path: string }
  | { op: 'test'; path: string; value: unknown };

const OPS: readonly unknown[] = ['add', 'remove', 'replace', 'move', 'copy', 'test'];

/** Checks that an operation has the members that its `op` needs. Others are ignored. */
export function expectOperation(given: unknown): PatchOperation {
  if (typeof given !== 'object' || !given || Array.isArray(given)) {
    fail('patch', `Expected an object, found ${describe(given)}`, '');
  }
  const { op, path, from, value } = given as Record<string, unknown>;
  if (typeof path !== 'string')
    fail('patch', `'path' must be a string, found ${describe(path)}`, '');
  if (!OPS.includes(op)) {
    const found = typeof op === 'string' ? `'${op.slice(0, 40)}'` : describe(op);
    fail('patch', `'op' must be one of ${OPS.join(', ')}; found ${found}`, path);
  }
  if (op === 'move' || op === 'copy') {
    if (typeof from !== 'string') {
      fail('patch', `'from' must be a string, found ${describe(from)}`, path);
    }
  } else if (op !== 'remove' && value === undefined) fail('patch', `${op} needs a 'value'`, path);
  return given as PatchOperation;
}

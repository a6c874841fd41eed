import { describe, fail, PathError } from '../error';
import { documentWriter } from '../operations/writer';
import type { Writer } from '../types/data-last';
import type { Containers } from '../walker/run';
import type { CompareOptions } from './comparison';
import { Document } from './document';
import { replaceFast } from './fast-replace';
import { expectOperation, type PatchOperation } from './operation';

/** fast-json-patch's types have this operation, which its `compare` never makes. It is refused. */
type Lookup = { op: '_get'; path: string };

type Patch = readonly (PatchOperation | Lookup)[];

/** The result of some operations, or their error and how many of them had started by then. */
type Outcome = { result: unknown; error?: undefined } | { error: PathError; started: number };

function tryPatch(document: Document, patch: readonly unknown[]): Outcome {
  let started = 0;
  try {
    while (started < patch.length) document.apply(expectOperation(patch[started++]));
    return { result: document.result() };
  } catch (error) {
    if (error instanceof PathError) return { error, started };
    throw error;
  }
}

function failAt(index: number, error: PathError, patch: Patch): never {
  const code = error.code === 'limit' || error.code === 'cycle' ? error.code : 'patch';
  const path = error.code === 'patch' || error.code === 'syntax' ? error.path : patch[index].path;
  throw Object.assign(new PathError(code, `Operation ${index}: ${error.message}`, path), { index });
}

function patched(
  data: unknown,
  patch: Patch,
  options?: CompareOptions,
  containers?: Containers,
): unknown {
  const outcome = tryPatch(new Document(data, options, containers), patch);
  if (!outcome.error) return outcome.result;
  const { error } = outcome;
  if (error.code !== 'unsupported') failAt(outcome.started - 1, error, patch);

  // A container refuses a write only when it is rebuilt, which may be many operations later. The
  // one to blame ends the shortest start of the patch that fails so.
  let [passing, failing] = [0, outcome.started];
  while (failing - passing > 1) {
    const count = (passing + failing) >> 1;
    const shorter = tryPatch(new Document(data, options), patch.slice(0, count));
    if (shorter.error?.message === error.message) failing = count;
    else passing = count;
  }
  return failAt(failing - 1, error, patch);
}

function expectPatch(patch: unknown): Patch {
  return Array.isArray(patch)
    ? patch
    : fail('patch', `Expected an array of operations, found ${describe(patch)}`, '');
}

/**
 * Applies a JSON Patch (RFC 6902), all of it or nothing. A failure is a `patch` error that names
 * the operation's index. Given only the patch, it returns a writer, for `pipe`, `batch` and `mutate`.
 *
 * Besides a missing value and a failed `test`, a patch fails on:
 *
 * - an index past the end, or one spelled like `/01`, `/-1` or `/length`
 * - `-` anywhere but as the place to add
 * - a `move` of a value into itself, or a `remove` of the whole data
 * - a path that goes inside a primitive, a Date or another class instance
 * - an unknown `op`, a malformed `path`, or a missing member. A `value` of `undefined` counts as
 *   missing.
 *
 * A cycle in the data, or going over a limit, has the code `cycle` or `limit` instead. The `copy`
 * operations of one patch may add 1,000,000 values. Each object, array and value inside them is one, and
 * every 100 characters of text are one more.
 *
 * With the option `operations`, values are written as they stand in the patch.
 *
 * Under `mutate` too, a patch that fails changes nothing. The patch's objects are copied into the
 * store, so a later write cannot alter the patch. The writer takes no options, and cannot replace
 * the store itself.
 *
 * @param data The data. It is not changed.
 * @param patch An array of JSON Patch operations.
 * @param options `equals`, with which `test` compares class instances, and `operations` from an adapter.
 * @returns A copy with the changes, or the data itself if there are none.
 * @category Compare and patch
 * @example
 * ```ts
 * import { applyPatch } from '@pathlens/core/patch';
 *
 * applyPatch({ tags: ['a'] }, [{ op: 'add', path: '/tags/-', value: 'b' }]);
 * // => { tags: ['a', 'b'] }
 * applyPatch({ tags: ['a'] }, [{ op: 'remove', path: '/tags/1' }]);
 * // throws patch
 * ```
 */
export function applyPatch<S>(patch: Patch): Writer<S>;
export function applyPatch<S>(data: S, patch: Patch, options?: CompareOptions): S;
export function applyPatch(...args: [unknown, unknown?, CompareOptions?]): unknown {
  if (args.length !== 1) return patched(args[0], expectPatch(args[1]), args[2]);
  const patch = expectPatch(args[0]);
  return documentWriter((containers, data) =>
    containers.inPlace && replaceFast(data, patch)
      ? data
      : patched(data, patch, undefined, containers),
  );
}

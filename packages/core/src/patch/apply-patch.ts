import { describe, fail, PathError } from '../error';
import { documentWriter } from '../operations/writer';
import type { Writer } from '../types/data-last';
import type { Containers } from '../walker/run';
import { type CompareOptions, startComparison } from './comparison';
import { Document } from './document';
import { DocumentInPlace } from './in-place';
import { expectOperation, type PatchOperation } from './operation';

/** fast-json-patch's types have this operation, which its `compare` never makes. It is refused. */
type Lookup = { op: '_get'; path: string };

type Patch = readonly (PatchOperation | Lookup)[];

/** The result of some operations, or their error and how many of them had started by then. */
type Outcome = { result: unknown; error?: undefined } | { error: PathError; started: number };

function tryPatch(data: unknown, patch: readonly unknown[], options?: CompareOptions): Outcome {
  const document = new Document(data, startComparison(options));
  let started = 0;
  try {
    while (started < patch.length) document.apply(expectOperation(patch[started++]));
    return { result: document.read('') };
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

function applyCopying(data: unknown, patch: Patch, options?: CompareOptions): unknown {
  const outcome = tryPatch(data, patch, options);
  if (!outcome.error) return outcome.result;

  // A container refuses a write only when it is rebuilt, which may be many operations later. The
  // one to blame ends the shortest failing start of the patch, and is usually the last one started.
  let { error, started: failing } = outcome;
  let passing = 0;
  for (let count = failing - 1; count > passing; count = (passing + failing) >> 1) {
    const shorter = tryPatch(data, patch.slice(0, count), options);
    if (shorter.error) [error, failing] = [shorter.error, count];
    else passing = count;
  }

  return failAt(failing - 1, error, patch);
}

function applyInPlace(containers: Containers, data: unknown, patch: Patch): unknown {
  const document = new DocumentInPlace(data, startComparison({}), startComparison({}, containers));
  for (const [index, operation] of patch.entries()) {
    try {
      document.apply(expectOperation(operation));
    } catch (error) {
      if (error instanceof PathError) failAt(index, error, patch);
      throw error;
    }
  }
  return document.write();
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
 * A cycle in the data, or going over a limit, has the code `cycle` or `limit` instead.
 *
 * With the option `operations`, values are written as they stand in the patch.
 *
 * Under `mutate` too, a patch that fails changes nothing. The patch's objects are copied into the
 * store, so a later write cannot alter the patch. The writer takes no options, and cannot replace
 * the store itself.
 *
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
  if (args.length !== 1) return applyCopying(args[0], expectPatch(args[1]), args[2]);
  const patch = expectPatch(args[0]);
  const apply = (containers: Containers, data: unknown): unknown =>
    containers.inPlace ? applyInPlace(containers, data, patch) : applyCopying(data, patch);
  return documentWriter(apply);
}

/**
 * Why an operation failed.
 *
 * @example
 * ```ts
 * import type { PathErrorCode } from '@pathlens/core';
 *
 * const status: Partial<Record<PathErrorCode, number>> = {
 *   syntax: 400,
 *   missing: 404,
 * };
 * status.missing; // => 404
 * ```
 */
export type PathErrorCode =
  | 'syntax'
  | 'kind'
  | 'missing'
  | 'not-a-container'
  | 'out-of-range'
  | 'unsupported'
  | 'cycle'
  | 'limit'
  | 'patch';

const brand: symbol = /* @__PURE__ */ Symbol.for('pathlens.error');

/**
 * The error that every failure throws. `instanceof` holds across copies of the package.
 *
 * @category Errors
 * @example
 * ```ts
 * import { getOrThrow, PathError } from '@pathlens/core';
 *
 * try {
 *   getOrThrow({}, 'db.host');
 * } catch (error) {
 *   error instanceof PathError && [error.code, error.path];
 *   // => ['missing', 'db.host']
 * }
 * ```
 */
export class PathError extends Error {
  /** Why the operation failed. */
  declare readonly code: PathErrorCode;
  /** The whole target, as path text. */
  declare readonly path: string;
  /** For a syntax error in a path string, the offset of the fault, from 0. */
  declare readonly position?: number;
  /** For a patch that failed, the index of its operation, from 0. */
  declare readonly index?: number;
  /** For a write in place that failed and could not be taken back, the values that it took out. */
  declare readonly values?: readonly unknown[];

  constructor(code: PathErrorCode, message: string, path: string) {
    super(message);
    Object.assign(this, { name: 'PathError', code, path });
    Object.defineProperty(this, brand, { value: true });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return brand in Object(value);
  }
}

/** Throws a `PathError` whose message ends with the path, cut short when it is long. */
export function fail(code: PathErrorCode, reason: string, path: string, more?: object): never {
  const shown = path.length > 200 ? `${path.slice(0, 200)}...` : path;
  throw Object.assign(new PathError(code, `${reason} (path '${shown}')`, path), more);
}

/** Names a value's type for a message. The value itself stays out: it may be a secret. */
export const describe = (value: unknown): string =>
  value === null
    ? 'null'
    : (typeof value === 'object' && Object.getPrototypeOf(value)?.constructor?.name) ||
      typeof value;

/** Reports a wrong argument where the optic is made, rather than deep in some later run. */
export function expectFunctions(name: string, ...functions: unknown[]): void {
  for (const given of functions) {
    if (typeof given !== 'function') {
      fail('syntax', `${name} takes a function, found ${describe(given)}`, `${name}()`);
    }
  }
}

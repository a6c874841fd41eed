import { formatPath, PathError, type PathErrorCode } from '@pathlens/core';
import { isMarker } from '@pathlens/core/adapter';

const isSpellable = (key: unknown): boolean => typeof key === 'string' || typeof key === 'number';

/** A target as path text, for an error. */
export function textOf(target: unknown): string {
  if (!Array.isArray(target)) return String(target);
  const keys = target.map((key) => (isMarker(key) ? key.key : key));
  return formatPath(keys.map((key) => (isSpellable(key) ? key : `<${describe(key)}>`)));
}

/** Throws a `PathError`. Where a target is at fault, the message ends with it, as core's do. */
export function fail(code: PathErrorCode, reason: string, target?: unknown): never {
  if (target === undefined) throw new PathError(code, reason, '');
  const path = textOf(target);
  const shown = path.length > 200 ? `${path.slice(0, 200)}...` : path;
  throw new PathError(code, `${reason} (path '${shown}')`, path);
}

/** Names a value's type for a message. The value itself stays out: it may be a secret. */
export function describe(value: unknown): string {
  if (value === null || (typeof value === 'number' && !Number.isFinite(value))) return `${value}`;
  return (
    (typeof value === 'object' && Object.getPrototypeOf(value)?.constructor?.name) || typeof value
  );
}

/** Reports a wrong argument where it is passed, rather than in some later dispatch. */
export function expectFunction(value: unknown, role: string): void {
  if (typeof value !== 'function') {
    fail('syntax', `${role} must be a function, found ${describe(value)}`);
  }
}

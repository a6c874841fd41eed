import { entries, PathError, type Target } from '@pathlens/core';
import { keysAndWildcards } from '@pathlens/core/adapter';
import { refuse } from '../data/kind';
import { isObject, toRaw } from '../data/raw';
import type { Change, Read } from '../types/events';
import type { Signal } from './signals';

export interface Options {
  readonly path?: Target;
  /** The path, if it has only keys and `*`, with `absent` for each `*`. */
  readonly keys?: readonly unknown[];
  readonly onChange?: (change: Change) => void;
  readonly onRead?: (read: Read) => void;
  readonly signal?: Signal;
}

/** Whether it is path text or a key array, which core's operations take alike, and no optic. */
export const isPath = (path: unknown): path is string =>
  typeof path === 'string' || Array.isArray(path);

const OPTIONS: readonly string[] = ['onChange', 'onRead', 'path', 'signal'];

function checkCallback(name: string, value: unknown): void {
  if (value !== undefined && typeof value !== 'function') {
    refuse(`${name} must be a function`, value, 'unsupported');
  }
}

/** Checks the options now, so that a mistake does not surface in some later assignment. */
export function checkOptions(options: unknown, data: unknown): Options {
  if (!isObject(options)) refuse('observe takes { onChange, onRead }', options, 'unsupported');
  const { path: given, onChange, onRead, signal }: Options = options;
  for (const name of Object.keys(options)) {
    if (!OPTIONS.includes(name)) {
      throw new PathError('unsupported', `Unknown option '${name}': use ${OPTIONS.join(', ')}`, '');
    }
  }
  checkCallback('onChange', onChange);
  checkCallback('onRead', onRead);
  if (signal !== undefined && typeof signal?.aborted !== 'boolean') {
    refuse('signal must be an AbortSignal', signal, 'unsupported');
  }
  const path = Array.isArray(given) ? given.map(toRaw) : given;
  // Reading a path throws for a mistake in it, and so does running an optic.
  const keys = isPath(path) ? keysAndWildcards(path) : undefined;
  if (path !== undefined && !isPath(path)) entries(data, path as unknown as string);
  return { path, keys, onChange, onRead, signal };
}

import { entries, optic, PathError, type Target } from '@pathlens/core';
import { refuse } from '../data/kind';
import { isObject, toRaw } from '../data/raw';
import type { Change, Read } from '../types/events';
import type { Signal } from './signals';

export interface Options {
  readonly path?: Target;
  readonly onChange?: (change: Change) => void;
  readonly onRead?: (read: Read) => void;
  readonly signal?: Signal;
}

/** Whether it is path text or a key array, which core's operations take alike, and no optic. */
export const isPath = (path: unknown): path is string =>
  typeof path === 'string' || Array.isArray(path);

const OPTIONS: readonly string[] = ['onChange', 'onRead', 'path', 'signal'];

/** Checks the options now, so that a mistake does not surface in some later assignment. */
export function checkOptions(options: unknown, data: unknown): Options {
  if (!isObject(options)) refuse('observe takes { onChange, onRead }', options, 'unsupported');
  const { path, onChange, onRead, signal }: Options = options;
  for (const [name, value] of Object.entries({ ...options, onChange, onRead })) {
    if (!OPTIONS.includes(name)) {
      throw new PathError('unsupported', `Unknown option '${name}': use ${OPTIONS.join(', ')}`, '');
    }
    if (name.startsWith('on') && value !== undefined && typeof value !== 'function') {
      refuse(`${name} must be a function`, value, 'unsupported');
    }
  }
  if (signal !== undefined && typeof signal?.aborted !== 'boolean') {
    refuse('signal must be an AbortSignal', signal, 'unsupported');
  }
  if (isPath(path)) optic().at(path);
  else if (path !== undefined) entries(data, path as unknown as string);
  return { path: Array.isArray(path) ? path.map(toRaw) : path, onChange, onRead, signal };
}

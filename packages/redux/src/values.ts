import { shapeOf } from '@pathlens/core';
import type { Action } from 'redux';

// Redux 4 has neither of these, and 5.0.0's refuse an object with no prototype.

export const isPlain = (value: unknown): value is Record<string, unknown> =>
  shapeOf(value) === 'plain';

export const isAction = (value: unknown): value is Action<string> =>
  isPlain(value) && typeof value.type === 'string';

import { entries } from '@pathlens/core';
import { diff } from '@pathlens/core/patch';
import type { Span } from '../json/builder';
import { spanAt } from '../json/locate';
import type { Parsed } from '../json/parse';
import { listOf, type Shown, shown } from '../json/shown';
import type { Call } from './call';
import { isWrite, type Query } from './scene';

/** The span of a value that stands nowhere in the text, such as an array's length. */
const nowhere = (value: unknown, spelling?: string): Span => ({
  value,
  spelling,
  start: 0,
  from: 0,
  to: 0,
});

/** Runs a call, and pairs its result with the text that it came from. */
export function resultOf({ value, root }: Parsed, { operation, path }: Query, call: Call): Shown {
  const result = call.run(value);
  const matches = (): Span[] =>
    entries(value, path).map(([keys, match]) => spanAt(root, keys) ?? nowhere(match));
  if (isWrite(operation)) {
    const taken = operation === 'remove' || operation === 'move' ? matches() : [];
    const put = operation === 'move' ? taken : call.argument ? [call.argument] : [];
    const edit = { taken: new Set(taken), put: new Map(put.map((span) => [span.value, span])) };
    return shown(result, root, edit);
  }
  if (operation === 'has') return shown(result);
  if (operation === 'getAll') return shown(result, listOf(matches()));
  if (operation !== 'entries') return shown(result, matches()[0]);
  return shown(result, listOf(matches().map((span) => listOf([nowhere(null), span]))));
}

/** A write as a JSON Patch. A long number that stands alone in it is a number again. */
export function patchOf({ value, longNumbers }: Parsed, call: Call): Shown {
  const patch = diff(value, call.run(value));
  const steps = patch.map((step): Span => {
    const text = 'value' in step && step.value;
    const isLong =
      typeof text === 'string' && longNumbers.has(text) && text !== call.argument?.value;
    const fields = Object.entries(step).map(([key, field]): [string, Span] => [
      key,
      nowhere(field, isLong && key === 'value' ? text : undefined),
    ]);
    return isLong ? { ...nowhere(step), children: new Map(fields) } : nowhere(undefined);
  });
  return shown(patch, listOf(steps));
}

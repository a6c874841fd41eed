import { entries } from '@pathlens/core';
import { diff } from '@pathlens/core/patch';
import type { Span } from '../json/builder';
import { spanAt } from '../json/locate';
import type { Parsed } from '../json/parse';
import { listOf, nowhere, type Shown, shown } from '../json/shown';
import type { Call } from './call';
import { editOf } from './edit';
import { isWrite, type Query } from './scene';
import { targetOf } from './target';

/** Runs a call, and pairs its result with the text that it came from. */
export function resultOf({ value, root }: Parsed, query: Query, call: Call): Shown {
  const { operation } = query;
  const result = call.run(value);
  const matches = (): Span[] =>
    entries(value, targetOf(query).value).map(
      ([keys, match]) => spanAt(root, keys) ?? nowhere(match),
    );
  if (isWrite(operation)) return shown(result, root, editOf(query, matches, call.argument));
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

import fc from 'fast-check';
import { frozen } from './expectations';

// Few keys and values, so that generated paths often meet generated data.
export const key = fc.constantFrom(
  'a',
  'a',
  'a',
  'ab',
  'b',
  '0',
  '__proto__',
  'constructor',
  'prototype',
);
const leaf = fc.constantFrom(0, 1, 'x', null, undefined);

const nested = (depth) =>
  depth === 0
    ? leaf
    : fc.oneof(
        { arbitrary: leaf, weight: 1 },
        { arbitrary: fc.array(nested(depth - 1), { maxLength: 3 }), weight: 3 },
        {
          arbitrary: fc
            .array(fc.tuple(key, nested(depth - 1)), { maxLength: 4 })
            .map(Object.fromEntries),
          weight: 4,
        },
      );

export const data = nested(3).map((value) => frozen(value));

const bound = fc.integer({ min: -2, max: 3 });
const segment = fc.oneof(
  { arbitrary: key.map((name) => ({ text: name, key: name })), weight: 4 },
  { arbitrary: bound.map((index) => ({ text: `[${index}]`, key: index })), weight: 2 },
  { arbitrary: fc.constant({ text: '[*]' }), weight: 4 },
  fc.constant({ text: '[+]', append: true }),
  fc.constant({ text: 'a*', glob: 'a' }),
  fc.tuple(bound, bound).map((slice) => ({ text: `[${slice.join(':')}]`, slice })),
  fc
    .record({ field: key, equal: fc.boolean(), value: fc.constantFrom(0, 1, null) })
    .map((where) => ({ text: `[${where.field}${where.equal ? '' : '!'}=${where.value}]`, where })),
);

/** A path as text, and as the segments that the reference reads. */
export const path = fc
  .array(fc.tuple(segment, fc.nat(5)), { minLength: 1, maxLength: 3 })
  .map((list) => list.map(([each, roll]) => ({ ...each, optional: roll === 0 })))
  .map((segments) => ({
    segments,
    text: segments.map((each, at) => (each.optional ? '?.' : at ? '.' : '') + each.text).join(''),
  }));

/** What a call returns, or the code that it throws. */
export function outcome(act) {
  try {
    return { value: act() };
  } catch (error) {
    if (!error.code) throw error;
    return { code: error.code };
  }
}

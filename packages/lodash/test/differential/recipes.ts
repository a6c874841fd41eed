import fc from 'fast-check';

// A recipe is plain data. Each side of a comparison builds its own values from it.

const SYMBOL = Symbol('s');
const COMMON = ['a', 'b', '0', '1'];
const ODD = ['', 'a.b', 'a[0]', '-0', '-1', '*', '01', '1.5', 'null', 'length', 'index', 'name'];
const INHERITED = ['__proto__', 'constructor', 'prototype', 'toString', 'method', 'shared', 'call'];

export const NAMES = new Set([...COMMON, ...ODD, ...INHERITED]);

const weighted = (...choices) =>
  fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const tagged = (kind, ...parts) => fc.tuple(fc.constant(kind), ...parts);
const literal = (...values) => tagged('is', fc.constantFrom(...values));

const name = weighted(
  [12, fc.constantFrom(...COMMON)],
  [2, fc.constantFrom(...ODD)],
  [1, fc.constantFrom(...INHERITED)],
);
const key = weighted([20, name], [1, fc.constant(SYMBOL)]);
const primitive = literal(undefined, null, 0, -0, 1, 2, Number.NaN, '', 'ab', true, false, SYMBOL);

const HOLDERS = [
  ...['bare', 'instance', 'heir', 'getters', 'fresh', 'accessors', 'readonly', 'hidden', 'tagged'],
  ...['frozen', 'sealed', 'closed', 'function', 'bound', 'error', 'date', 'regexp', 'map', 'set'],
  ...['boxed', 'bytes', 'buffer', 'weak', 'cycle', 'proxy'],
];

function valueAt(depth) {
  if (depth === 0) return primitive;
  const child = valueAt(depth - 1);
  const fields = fc.array(fc.tuple(key, child), { maxLength: 4 });
  const items = fc.array(weighted([4, child], [1, tagged('hole')]), { maxLength: 3 });
  return weighted(
    [depth === 3 ? 1 : 4, primitive],
    [6, tagged('object', fields)],
    [3, tagged('array', items)],
    [1, fc.tuple(fc.constantFrom('arguments', 'frozen array'), items)],
    [6, fc.tuple(fc.constantFrom(...HOLDERS), fields)],
  );
}

export const data = valueAt(3);
export const value = valueAt(1);

const spelled = (key, style) =>
  [`.${key}`, `.${key}`, `[${key}]`, `["${key}"]`, `['${key}']`, `.[${key}]`][style];
const wellFormed = fc
  .array(fc.tuple(name, fc.nat(5)), { minLength: 1, maxLength: 4 })
  .map((steps) => steps.map(([key, style]) => spelled(key, style)).join(''))
  .map((text) => text.replace(/^\./, ''));
export const noise = fc
  .array(fc.constantFrom(...'ab01..[[]]"\'\\-\n *', '[]', '["', '"]', '1.5'), { maxLength: 9 })
  .map((pieces) => pieces.join(''));

const oddSegment = fc.oneof(
  literal(0, 1, 2, -0, -1, 1.5, Number.NaN, 2 ** 53, null, undefined, true, SYMBOL),
  tagged('box', fc.oneof(name, fc.constantFrom(0, -0, 1.5))),
  tagged('text', name),
);
const segment = weighted(
  [8, tagged('is', name)],
  [3, oddSegment],
  [1, tagged('array', fc.array(tagged('is', name), { maxLength: 2 }))],
);

export const path = weighted(
  [8, tagged('is', wellFormed)],
  [2, tagged('is', noise)],
  [5, tagged('array', fc.array(weighted([30, segment], [1, tagged('hole')]), { maxLength: 4 }))],
  [1, oddSegment],
  [1, tagged('box', wellFormed)],
);

export const paths = fc.oneof(path, tagged('array', fc.array(path, { maxLength: 3 })));
export const values = tagged('array', fc.array(value, { maxLength: 3 }));

export const callback = weighted(
  [3, tagged('returns', value)],
  [2, tagged('returns', literal(undefined))],
  [2, tagged('echo')],
  [1, literal(Object, undefined, null, 'a')],
);

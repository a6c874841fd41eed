import fc from 'fast-check';

const awkward = [
  '',
  '0',
  '1',
  '01',
  '-1',
  '-',
  'a.b',
  '[0]',
  '*',
  '**',
  'a?',
  '"',
  '\\',
  '/',
  '~0',
  ' ',
  'length',
];

/** JSON whose keys come from a short list, so that two documents overlap. */
export const jsonWith = (keys) =>
  fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4, depthSize: 'medium' },
      fc.constantFrom(0, 1, 2, 'a', '', true, null),
      fc.array(tie('value'), { maxLength: 6 }),
      fc
        .array(fc.tuple(fc.constantFrom(...keys), tie('value')), { maxLength: 4 })
        .map(Object.fromEntries),
    ),
  })).value;

export const awkwardJson = jsonWith(['a', 'b', ...awkward]);

export const anyJson = fc.oneof(
  fc.jsonValue(),
  jsonWith(['a', '__proto__', 'prototype', ...awkward]),
);

/** `leaf` inside `levels` containers. */
export function nested(levels, leaf, wrap = (inner) => ({ a: inner })) {
  let value = leaf;
  for (let level = 0; level < levels; level++) value = wrap(value);
  return value;
}

export function cyclic() {
  const node = { n: 1, kids: [] };
  node.kids.push(node);
  return node;
}

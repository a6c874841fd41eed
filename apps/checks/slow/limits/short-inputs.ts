import fc from 'fast-check';

// An input does harm by repeating a step that multiplies, so each is a few steps, many times over.

const CHARACTERS = 2000;

const pick = fc.constantFrom;
const range = (length) => Array.from({ length }, (_, at) => at);
const nested = (depth, inner) => range(depth).reduce((value) => [value], inner);

/** As many of `itemAt(0)`, `itemAt(1)` and so on as fit into a short input, up to `most`. */
function asManyAsFit(itemAt, most) {
  const items = [];
  for (let size = 0; items.length < most; ) {
    const item = itemAt(items.length);
    size += typeof item === 'string' ? item.length : JSON.stringify(item).length;
    if (size > CHARACTERS && items.length) break;
    items.push(item);
  }
  return items;
}

/** A few steps in turn, again and again. An `N` in a step becomes the number of its turn. */
const repeating = (step) =>
  fc
    .tuple(fc.array(step, { minLength: 1, maxLength: 3 }), pick(2, 5, 12, 1000, 1000))
    .map(([steps, most]) =>
      asManyAsFit(
        (at) => JSON.parse(JSON.stringify(steps[at % steps.length]).replaceAll('N', `${at}`)),
        most,
      ),
    );

const state = pick(
  { x: [0], o: { a: {} } },
  { x: [[0], [0], [0]], o: { a: [0], b: [0] } },
  { x: range(150).map(() => []), o: { a: 'a'.repeat(500) } },
);
const value = pick(0, [], [0, 0, 0], [[], [], []], { a: {}, b: {}, x: [[]] }, 'a'.repeat(200));

const pointer = pick('', '/N', '/x', '/x/-', '/x/0', '/o', '/o/N', '/o/a', '/x/99999999');
const operation = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.record({ op: pick('copy'), from: pick('', '/x', '/o'), path: pointer }),
  },
  fc.record({ op: pick('copy', 'move'), from: pointer, path: pointer }),
  fc.record({ op: pick('add', 'replace', 'test'), path: pointer, value }),
);

export const patches = fc.record({
  use: pick('patch', 'patch in place'),
  data: state,
  input: repeating(operation),
});

const path = pick(
  ...['x', 'x[*]', 'x[+]', 'x[*][+]', 'x[*][*]', 'x[0]', 'x[9999]', 'x[N][9999]', 'x[*][9999]'],
  ...['o.*', 'o.kN[9999]', '*', '*.*', '**', '**.a', '**[0]', '**[*]', '**[+]', '**.*.kN'],
);
const action = fc.oneof(
  fc.record({ type: pick('s/set', 's/insert'), payload: fc.record({ path, value }) }),
  fc.record({
    type: pick('s/append'),
    payload: fc.record({ path, value: fc.tuple(value, value) }),
  }),
  fc.record({ type: pick('s/merge'), payload: fc.record({ path, value: pick({ kN: {} }) }) }),
  fc.record({ type: pick('s/move'), payload: fc.record({ path, to: path }) }),
  fc.record({ type: pick('s/reset', 's/remove'), payload: fc.record({ path }) }),
);
const innerBatch = fc
  .array(action, { minLength: 1, maxLength: 2 })
  .map((actions) => ({ type: 's/batch', payload: { actions } }));

export const batches = fc.record({
  use: pick('batch'),
  data: state,
  input: repeating(fc.oneof({ weight: 5, arbitrary: action }, innerBatch)),
});

const namePart = pick('[]', '[0]', '[N]', '[999]', '[9999]', '[99999999999]', '[a]', '.a', '.kN');
const fieldName = fc
  .tuple(pick('a', 'kN', ''), fc.array(namePart, { maxLength: 3 }), pick(1, 1, 10, 300))
  .map(([start, parts, times]) => (start + parts.join('').repeat(times)).slice(0, CHARACTERS));

export const forms = fc.record({
  use: pick('form'),
  input: repeating(fc.tuple(fieldName, pick('x'))),
});

const pattern = fc
  .tuple(
    pick('(a+)+', 'a?', '(a|aa)*', 'a{0,999}', '(a{30}){30}', '.*a.{20}', '\\\\P{L}*'),
    pick(1, 9),
    pick('b', '[bc]$'),
  )
  .map(([part, times, end]) => part.repeat(times) + end);
const condition = fc.oneof(
  pick(
    '@',
    '@..*',
    '@ == $[0]',
    '@ < $[0]',
    'length(@) > 1',
    'count(@..*..*) > 1',
    '@..[?@..[?@..a]]',
  ),
  fc.tuple(pick('match', 'search'), pattern).map(([name, text]) => `${name}(@, '${text}')`),
  pick('search(@, @)'),
);
const selector = fc.oneof(
  pick('0', '0', '*', '-1', ':', '::-1', "'a'"),
  fc
    .tuple(condition, pick(1, 1, 20))
    .map(([test, times]) => `?${Array(times).fill(test).join('||')}`),
);
const segment = fc
  .tuple(pick('', '', '..'), selector, pick(1, 2, 9))
  .map(([dots, each, times]) => `${dots}[${asManyAsFit(() => each, times)}]`);

export const queries = fc.record({
  use: pick('query', 'locate', 'getAll by query', 'set by query', 'remove by query in place'),
  data: pick(
    nested(5, range(150)),
    nested(400, 0),
    nested(3, ['a'.repeat(1500)]),
    range(60).map((at) => `${'a'.repeat(at % 30)}.*`),
    range(7).reduce((inner) => [inner, inner], 0),
  ),
  input: repeating(segment).map((segments) => `$${segments.join('')}`),
});

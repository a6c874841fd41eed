import { getAll, PathError, remove, set } from '@pathlens/core';
import { describe, expect, test } from 'vitest';
import { jsonPath, locate, query } from '../src';

function failure(run) {
  try {
    run();
  } catch (error) {
    expect(error).toBeInstanceOf(PathError);
    return error;
  }
  throw new Error('It did not fail');
}

const INVALID = String.raw`
$. | $.. | $...a | $. a | $.. a | $[] | $[0 | $[0,] | $[,0] | $] | $.a b | $$ | @.a
$[01] | $[-0] | $[+1] | $[1.0] | $[- 1] | $[9007199254740992] | $[:-9007199254740992]
$[1:2:3:4] | $[1:2 3] | $[1:2-3] | $[:01] | $[0 1] | $['a' 'b']
$['a] | $['\"'] | $["\'"] | $['\x'] | $['\u12'] | $['\uD800'] | $['\uDC00'] | $['\U0001']
$[?] | $[?()] | $[?(@] | $[?@)] | $[?@ ==] | $[?@ & @] | $[?@ == True] | $[?@ == [1]] | $[?#]
$[?true] | $[?1] | $[?'a'] | $[?!true] | $[?@ && null] | $[?!!@] | $[?! !@]
$[?@ == 01] | $[?@ == -01] | $[?@ == 00.5] | $[?@ == 1.] | $[?@ == .5] | $[?@ == 1.-5] | $[?@ == 1e]
$[?@.* == 1] | $[?@..a == 1] | $[?@[0,1] == 1] | $[?@[0:1] == 1] | $[?1 == @[?@]]
$[?@ == 1 == true] | $[?1 < @ < 3] | $[?!@ == 1] | $[?@ == !@] | $[?(@) == 1] | $[?1 == (@)]
$[?(@ == 1) == true] | $[?(length(@)) == 1] | $[?((1)) == 1]
$[?length(@)] | $[?!count(@)] | $[?@ && value(@)] | $[?match(@, 'a') == true] | $[?other(@)]
$[?length(@.*) == 1] | $[?length() == 1] | $[?length(@, @) == 1] | $[?length(@,) == 1]
$[?count(1) == 1] | $[?count((@)) == 1] | $[?length((@)) == 1] | $[?match(@, ('a'))]
$[?count (@) == 1] | $[?match(@)] | $[?match(@ == 1, 'a')] | $[?length(match(@, 'a')) == 1]
$[?count(@[?@, 0] 1) == 1] | $[?count(@[?@, 01]) == 1] | $[?count(@ == 1) == 1]
`
  .trim()
  .split(/\n| \| /);

test.each([...INVALID, '', ' $', '$ ', '$.a\n', '$["\n"]', '$["\0"]', '$.\ud800', '$[\f0]'])(
  '%j is a syntax error with a position',
  (text) => {
    for (const run of [() => jsonPath(text), () => query({}, text), () => locate({}, text)]) {
      const { code, path, position, message } = failure(run);
      expect([code, path]).toEqual(['syntax', text]);
      expect(position).toBeGreaterThanOrEqual(0);
      expect(position).toBeLessThanOrEqual(text.length);
      expect(message).not.toContain('TOKEN_');
    }
  },
);

test.each([
  ['books[0]', 0, 'starts with $'],
  ['$books', 1, 'a dot after the $'],
  ['$[?(@.a === 1)]', 8, '== in place of ==='],
  ['$[?(@.a !== 1)]', 8, '!= in place of !=='],
  ['$[?@.a = 1]', 7, 'Write =='],
  ['$.a[(@.length-1)]', 4, '[-1]'],
  ['$[?(@.a =~ /x/i)]', 8, 'search('],
  ["$[?(@.a.includes('x'))]", 7, 'search('],
  ['$.a.length()', 3, 'length(@.tags)'],
  ['$.a.[0]', 3, 'no dot before'],
  ['$.a.0', 4, '[0]'],
  ['$.a1.0', 5, '[0]'],
  ['$[a,b]', 2, 'in quotes'],
  ['$.content-type', 9, "['content-type']"],
  ['$.$ref', 2, "['$ref']"],
  ['$.@id', 2, "['@id']"],
  ['$[?@.a and @.b]', 7, '&&'],
  ["$[?@.a in ['x']]", 7, '||'],
  ['$[?@.a != undefined]', 10, 'test for a key'],
  ["$[?@property == 'a']", 3, 'select by name'],
  ['$[?@parent.a]', 3, 'one level higher'],
  ['$[?@.a == @root.a]', 10, 'Write $'],
  ['$..*@string()', 4, 'no test of type'],
  ['$.*~', 3, 'locate()'],
  ['$.a.', 4, 'ends too soon'],
  ['$[?0.5]', 3, 'A value must be compared,'],
  ['$[?count(1) == 1]', 9, 'count() takes a query'],
  ["$['===', 01]", 9, 'Leading zero'],
])('%s is told what to write', (text, position, advice) => {
  expect(failure(() => jsonPath(text))).toMatchObject({
    position,
    message: expect.stringContaining(advice),
  });
});

test('a query must be text', () => {
  expect(failure(() => query('$.a', { a: 1 })).message).toMatch(/text of a query, found object/);
});

describe('limits', () => {
  const nested = (depth) => Array.from({ length: depth }).reduce((inner) => [inner], 0);
  const readers = [query, locate, (data, text) => getAll(data, jsonPath(text))];

  test.each([
    ['a long query', {}, `$['${'a'.repeat(100_000)}']`],
    ['many segments', {}, `$${'.a'.repeat(1001)}`],
    ['deep parentheses', {}, `$[?${'('.repeat(40_000)}@${')'.repeat(40_000)}]`],
    ['deep filters', {}, `$${'[?@'.repeat(20_000)}${']'.repeat(20_000)}`],
    ['deep data', nested(50_000), '$..a'],
    ['deep data in a filter', nested(50_000), '$[?@..a]'],
    ['deep data that is compared', [nested(50_000), nested(50_000)], '$[?@ == $[0]]'],
  ])('%s', (_, data, text) => {
    for (const read of readers) expect(failure(() => read(data, text)).code).toBe('limit');
  });

  test('data of 1,000 levels is within them', () => {
    for (const read of readers) expect(read(nested(1000), '$..[0]')).toHaveLength(1000);
  });

  test('work that multiplies is stopped', () => {
    const text = `$${'[0,0]'.repeat(20)}[${Array(20).fill(1)}]`;
    expect(failure(() => query(nested(30), text)).message).toMatch(/visits/);
    expect(failure(() => set(nested(200), jsonPath('$[?@..[?@..[?@..[?@..a]]]]'), 1)).code).toBe(
      'limit',
    );
  });

  test('a traversal drops repeats as it goes, so they cannot multiply', () => {
    expect(getAll(nested(60), jsonPath(`$${'[0,0]'.repeat(60)}`))).toEqual([0]);
    expect(getAll(nested(60), jsonPath(`$${'..*'.repeat(30)}`))).toHaveLength(31);
    expect(set(nested(60), jsonPath(`$${'..*'.repeat(30)}`), 0)).toEqual(nested(30));
  });

  test('a $ in a filter is read once, however the filters nest', () => {
    expect(query([1, 2, 3], `$${'[?$'.repeat(40)}${']'.repeat(40)}`)).toEqual([1, 2, 3]);
  });

  test('a read does not follow a link back, and a copying write on the cycle is refused', () => {
    const ring = { a: { x: 1 } };
    ring.a.back = ring;
    for (const read of readers) expect(read(ring, '$..x')).toHaveLength(1);
    expect(failure(() => set(ring, jsonPath('$..x'), 2)).code).toBe('cycle');
  });

  test.each([
    ['$[?@.id < length($)]', 3200],
    ['$[?@.id < count($.*)]', 3200],
    ['$[?@.id < 5 && $ == $]', 5],
    ['$[?@ == $ || $ == @]', 0],
    ['$[?@[?@ < length($)]]', 3200],
  ])('what depends only on $ in %s is worked out once', (text, count) => {
    const rows = Object.fromEntries(Array.from({ length: 3200 }, (_, id) => [`k${id}`, { id }]));
    for (const read of readers) expect(read(rows, text)).toHaveLength(count);
  });

  test('paths count for more than values, since they take more memory', () => {
    const text = `$${'[0,0,0,0,0,0,0,0,0]'.repeat(2)}[*]`;
    const data = [[{ ['\n'.repeat(1_000_000)]: 1 }]];
    expect(query(data, text)).toHaveLength(81);
    expect(failure(() => locate(data, text)).code).toBe('limit');
  });

  test.each([
    ['many repeats', 'a{1001}', 'a'],
    ['repeats of repeats', '(a{50}){50}', 'a'],
    ['many parts', `(${'ab'.repeat(20)}){1000}`, 'a'],
    ['deep groups', `${'('.repeat(2000)}a*${')*'.repeat(2000)}`, 'a'],
    ['a large pattern on a long text', '(a?){1000}', 'a'.repeat(1_000_000)],
  ])('a pattern with %s, in the query or in the data', (_, pattern, text) => {
    for (const given of [`'${pattern}'`, '@.pattern']) {
      const run = () => query([{ text, pattern }], `$[?search(@.text, ${given})]`);
      expect(failure(run).code).toBe('limit');
    }
  });

  test('many large patterns, in the query or in the data', () => {
    const patterns = Array.from({ length: 60 }, (_, at) => `(abc){0,${999 - at}}$`);
    const text = `$[?${patterns.map((pattern) => `match(@, '${pattern}')`).join('||')}]`;
    expect(failure(() => query([], text)).message).toMatch(/Repeats add/);
    expect(failure(() => query(patterns, "$[?match('', @)]")).code).toBe('limit');
    const few = ['b'.repeat(900), ...patterns.slice(0, 5)];
    expect(failure(() => query(few, '$[?search($[0], @)]')).code).toBe('limit');
  });

  test('a long list of words, or one long repeat, is within them on long lists', () => {
    const words = Array.from({ length: 500 }, (_, at) => `word${at}`);
    expect(query(words, `$[?match(@, '${words.join('|')}')]`)).toEqual(words);
    const notes = words.map((word) => word.repeat(50));
    expect(query(notes, "$[?match(@, '.{0,1000}')]")).toEqual(notes);
  });

  test('a pattern of everyday size is within them on 100,000 rows', () => {
    const ids = Array(100_000).fill('123e4567-e89b-12d3-a456-426614174000');
    const text = "$[?match(@, '[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}')]";
    expect(query(ids, text)).toHaveLength(100_000);
  });

  test('a pattern that makes a backtracking engine take hours gives its answer', () => {
    expect(query([`${'a'.repeat(5000)}!`, 'aa'], "$[?match(@, '(a+)+')]")).toEqual(['aa']);
    expect(query(['aa', 'b'], `$[?match(@, '${'a?'.repeat(10_000)}')]`)).toEqual(['aa']);
  });
});

test.each([
  [String.raw`a\d`, '[0-9]'],
  [String.raw`\w+`, '[A-Za-z0-9_]'],
  [String.raw`[\s,]`, 'a space'],
  [String.raw`\$5`, '[$]'],
  [String.raw`a\/b`, 'no backslash'],
  ['(?:a)', '(...)'],
  ['(?i)a', '[Aa]'],
  ['a.*?b', '* for *?'],
  ['(a', 'pair up'],
  ['a)', 'pair up'],
  ['*.ts', '[*]'],
  ['[z-a]', 'z-a'],
  ['a{2,1}', 'a{2,1}'],
])('the pattern %s in a query is told what to write', (pattern, advice) => {
  const text = `$[?!match(@, ${JSON.stringify(pattern)})]`;
  expect(failure(() => remove(['a1'], jsonPath(text)))).toMatchObject({
    code: 'syntax',
    position: 14,
    message: expect.stringMatching(/^The pattern/),
  });
  expect(failure(() => query([], text)).message.split(" (path '")[0]).toContain(advice);
});

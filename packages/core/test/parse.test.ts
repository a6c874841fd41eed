import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { runs } from '../../../vitest.runs';
import { formatPath, get, getAll, optic, quote, toKeys } from '../src';
import { routeOfText } from '../src/path/cache';
import { filterTest } from '../src/path/match';
import { parse } from '../src/path/parse';
import { outcome } from './arbitraries';
import { codeOf, errorOf } from './expectations';
import { table } from './path-table';

vi.mock('../src/path/match', { spy: true });

const GUARDS = { '?.': 'stop', '[?]': 'present', '!': 'must' };

function segments(path) {
  const filters = vi.mocked(filterTest).mockClear().mock;
  const steps = parse(path);
  return steps.flatMap((step, index) => {
    if (step.type === 'keys') return step.keys;
    if (step.type === 'descent') return [['descent']];
    if (step.type === 'pick') return [step.key < 0 ? step.key : ['append']];
    if (step.type === 'guard') return step.text ? [[GUARDS[step.text]]] : [];
    const guard = steps[index + 1]?.text === '' && !steps[index + 1].required && steps[index + 1];
    if (!Array.isArray(guard?.test)) return [[guard ? 'glob' : step.range ? 'slice' : 'all']];
    const anyOf = guard.test.map((all) => all.map(({ keys }) => [keys, ...filters.calls.shift()]));
    return [anyOf.flat().length > 1 ? ['filter', anyOf] : ['filter', ...anyOf[0][0]]];
  });
}

test.each(table)('%j', (path, expected) => {
  if (expected === 'bad') expect(codeOf(() => parse(path))).toBe('syntax');
  else expect(segments(path)).toEqual(expected);
});

test.each([
  ['a..b', 2, 'write a key'],
  ['a.', 2, 'write a key'],
  ['a[]', 2, '* or +'],
  ['a[0', 3, 'close it with ]'],
  ['a["b]', 5, 'close the quote'],
  ['[id==3]', 4, '= or !='],
  ['[id!==3]', 5, '= or !='],
  ['[a=1 & b=2]', 5, '&&'],
  ['[a=1|b=2]', 4, '||'],
  ['[a=1 && b]', 9, 'key=value'],
  ['[a=1 && (b=2)]', 8, 'parentheses'],
  ['[@.a=1]', 1, '[@=value]'],
  ['.cart', 0, 'no dot before it'],
  ['..name', 0, 'for any depth **.name'],
  ['$..name', 2, '**.name'],
  ['[0,1]', 2, 'allOf()'],
  ['[::2]', 2, '[start:end]'],
  ['[?(@.x)]', 1, '[key=value]'],
  ['[zip=01234]', 5, 'quotes'],
])('%s gives the position and a fix', (path, position, fix) => {
  const error = errorOf(() => getAll({}, path));
  expect(error).toMatchObject({ path, position });
  expect(error.message).toContain(`position ${position}`);
  expect(error.message).toContain(fix);
});

const syntax = fc.string({ unit: fc.constantFrom(...'.[]*?+-:=!<>"\'\\ a01\n') });
const text = fc.oneof(syntax, fc.string({ unit: 'binary' }));

test('toKeys undoes formatPath', () => {
  fc.assert(
    fc.property(fc.array(fc.oneof(text, fc.maxSafeNat())), (keys) => {
      expect(toKeys(formatPath(keys))).toEqual(keys);
    }),
    { numRuns: runs(3000) },
  );
});

test('any string parses, and prints as a path that means the same, or is a syntax or limit error', () => {
  const pieces = fc.array(
    fc.constantFrom(
      'a',
      '.',
      '?.',
      '[',
      ']',
      '[0]',
      '[-1]',
      '*',
      '**',
      '[+]',
      '[a=1]',
      '[a=1 && @>2||b!=x]',
      '[?]',
      '!',
      '"',
      ' ',
      '[1:]',
      '?',
    ),
  );
  fc.assert(
    fc.property(
      fc.oneof(
        text,
        pieces.map((list) => list.join('')),
      ),
      (path) => {
        let printed: string;
        try {
          printed = `${optic().at(path)}`;
        } catch (error) {
          expect(['syntax', 'limit']).toContain(error.code);
          return;
        }
        expect(segments(printed)).toEqual(segments(path));
      },
    ),
    { numRuns: runs(10_000) },
  );
});

test('quote keeps any value a value', () => {
  const value = fc.oneof(
    text,
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.boolean(),
    fc.constant(null),
  );
  fc.assert(
    fc.property(value, value, (id, other) => {
      const rows = [{ id }, { id: other }, { id: `${id}` }];
      expect(getAll(rows, `[id=${quote(id)}]`)).toEqual(rows.filter((row) => row.id === id));
      expect(get({ [`${id}`]: 1 }, `[${quote(`${id}`)}]`)).toBe(1);
    }),
  );
  for (const bad of [Number.NaN, Infinity, undefined, {}, 1n])
    expect(codeOf(() => quote(bad))).toBe('syntax');
});

test('toKeys and formatPath refuse what they cannot carry', () => {
  for (const path of ['[-1]', 'a[*]', 'a?.b', '[+]', 'a*', '**'])
    expect(codeOf(() => toKeys(path))).toBe('kind');
  expect(codeOf(() => formatPath([Symbol()]))).toBe('kind');
  expect(formatPath([-1, 0.5])).toBe('["-1"]["0.5"]');
  toKeys('a.b').push('c');
  expect(toKeys('a.b')).toEqual(['a', 'b']);
});

test('long text is parsed whole', () => {
  const long = '\\"'.repeat(40_000);
  expect(toKeys(`["${long}"]`)).toEqual(['"'.repeat(40_000)]);
  for (const path of [`["${long}`, `[a${' '.repeat(90_000)}b]`, `[${'1'.repeat(90_000)},]`]) {
    expect(errorOf(() => parse(path)).message.length).toBeLessThan(400);
  }
});

test('the cache is bounded, and keeps the latest paths', () => {
  const routes = Array.from({ length: 20_000 }, (_, n) => routeOfText(`cached.${n}`));
  expect(routeOfText('cached.19999')).toBe(routes[19_999]);
  expect(routeOfText('cached.0')).not.toBe(routes[0]);
});

test('the fast path for names and indexes agrees with the scanner', () => {
  const code = (path) => outcome(() => segments(path).filter((each) => each[0] !== 'stop'));
  fc.assert(
    fc.property(
      fc.string({
        unit: fc.constantFrom(...'..ab01 "\n[]!', '[0]', '[17]', '[01]', '.a'),
        minLength: 1,
        maxLength: 6,
      }),
      (path) => {
        expect(code(path)).toEqual(code(`?.${path}`));
      },
    ),
  );
});

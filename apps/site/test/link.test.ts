import { createHash } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromFragment, isShared, MAX_LINK, toFragment } from '../src/playground/link';
import { DEFAULTS } from '../src/playground/scene';

const fragmentOf = (stored) => `#v1.${deflateSync(JSON.stringify(stored)).toString('base64url')}`;

// People have links like this one. It must open in every later version.
const VERSION_1 =
  '#v1.eJw1y0EKgzAQQNGryF-W2bTQzVxFXQxNqpaYiE0KRTxLb-EFvJi00OWH9xcezxRRloZu3rf94xu0qs9SXdoVIU1-tjz8zJjccH8jTJZ79D_UpxbhZaF4lFhCQLj1Frtvm3MINqYSM8qV9QA3wica';

test('a version 1 link opens', async () => {
  expect(await fromFragment(VERSION_1)).toEqual({
    json: '{"größe": [1, 2]}',
    operation: 'modify',
    path: 'größe[*]',
    syntax: 'native',
    value: 'null',
    to: '',
    change: 'add',
    amount: '5',
    view: 'path',
    program: '',
    fileName: '',
    encoding: 'utf-8',
  });
});

test('any text survives a link that needs no escaping', async () => {
  const text = fc.oneof(fc.string({ unit: 'binary' }), fc.constant('\ud800\r\n'));
  await fc.assert(
    fc.asyncProperty(text, text, async (json, path) => {
      const scene = { ...DEFAULTS, json, path };
      const fragment = await toFragment(scene);
      expect(fragment).toMatch(/^#v1\.[\w-]+$/);
      expect(await fromFragment(fragment)).toEqual(scene);
    }),
    { numRuns: 100 },
  );
});

test('missing fields get defaults, and unknown ones are dropped', async () => {
  expect(await fromFragment(fragmentOf({ json: '1', later: true }))).toEqual({
    ...DEFAULTS,
    json: '1',
  });
});

test('a link cut at any point is refused', async () => {
  for (let end = 4; end < VERSION_1.length; end++) {
    await expect(fromFragment(VERSION_1.slice(0, end))).rejects.toThrow('damaged or cut short');
  }
});

test.each([
  null,
  [],
  { json: 1 },
  { json: '1', path: ['a'] },
  { json: '1', operation: 'constructor' },
  { json: '1', change: 'eval' },
  { json: '1', view: 'run' },
  { json: '1', syntax: 'xpath' },
])('%j is no scene', async (stored) => {
  await expect(fromFragment(fragmentOf(stored))).rejects.toThrow('damaged');
});

test('a later version is told apart from damage and from a heading', async () => {
  expect(['#v2.abc', '#keyboard', ''].map(isShared)).toEqual([true, false, false]);
  await expect(fromFragment('#v2.abc')).rejects.toThrow('newer playground');
});

test('a short link cannot unpack past the limits', async () => {
  const bomb = fragmentOf({ json: '1', value: ' '.repeat(20_000_000) });
  expect(bomb.length).toBeLessThan(MAX_LINK);
  await expect(fromFragment(bomb)).rejects.toThrow('holds more than');
  await expect(fromFragment(fragmentOf({ json: ' '.repeat(6_000_000) }))).rejects.toThrow(
    'is 6 MB',
  );
  await expect(fromFragment(`#v1.${'A'.repeat(MAX_LINK)}`)).rejects.toThrow('holds more than');
});

test('no link is made that could not be opened', async () => {
  const noise = createHash('shake256', { outputLength: MAX_LINK }).digest('hex');
  await expect(toFragment({ ...DEFAULTS, json: noise })).rejects.toThrow('too much for a link');
});

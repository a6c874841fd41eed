import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ENTRY_POINTS } from '../src/site/entry-points';
import { DIST } from '../src/site/folders';
import { inWords } from '../src/site/reference/usage';

const built = (page) => readFileSync(join(DIST, `${page}.html`), 'utf8');

/** The text under each export's heading, by its name. */
const entriesOf = (page) =>
  Object.fromEntries(
    built(`api/${page}`)
      .split(/<h3[^>]*>/)
      .map((html) => [/^\w*/.exec(html)[0], html.replace(/<[^>]*>/g, '')]),
  );

test('the reference starts with reading, gives words, and shows no call that cannot be made', () => {
  const text = built('api/core').replace(/<[^>]*>/g, '');
  expect(/<h3[^>]*>(\w+)/.exec(built('api/core'))[1]).toBe('get');
  expect(text).toContain('set(data, target, value)');
  expect(text).toContain('value: The value to write.');
  expect(text).not.toMatch(/\(\s*this\b|@pathlens\/core/);
});

test.each(ENTRY_POINTS)('the reference has every export of $name', async ({ name, page }) => {
  const exported = Object.keys(await import(name)).filter((key) => key !== 'default');
  const headings = Array.from(
    built(`api/${page}`).matchAll(/<h3[^>]*>(\w+)/g),
    (found) => found[1],
  );
  expect(exported).not.toEqual([]);
  expect(headings).toEqual(expect.arrayContaining(exported));
});

test.each(ENTRY_POINTS)(
  'each function of $name has a call form and words',
  async ({ name, page }) => {
    const entries = entriesOf(page);
    for (const [key, value] of Object.entries(await import(name))) {
      if (typeof value !== 'function' || value.prototype instanceof Error) continue;
      const main = /Another name for (\w+)\./.exec(entries[key])?.[1] ?? key;
      expect(entries[main], key).toMatch(new RegExp(`${main}\\([\\w., ?]*\\).*Result: \\S`, 's'));
    }
  },
);

test.each([
  ['core', 'batch', ['batch(data, writers)', 'batch(writers)', 'writers: The writers']],
  ['core.tree', 'merge', ['keys: Which', 'arrays: What', 'operations: A table']],
  ['core.tree', 'prune', ['prune(data, predicate?, options?)']],
  ['core.patch', 'diff', ['equals: Says']],
  ['redux', 'watch', ['operations: A bound table']],
  ['lodash', 'get', ['get(object, path, fallback?)']],
  ['lodash', 'pick', ['pick(object, ...paths)']],
  ['lodash', 'omit', ['omit(object, ...paths)']],
  ['lodash.fp', 'set', ['set(path, value, object)', 'set(path)(value)(object)']],
  ['lodash.fp', 'updateWith', ['updateWith(customizer, path, updater, object)']],
  ['lodash.fp', 'dissoc', ['Another name for unset.']],
])('on the page %s, %s says %j', (page, name, phrases) => {
  const entry = entriesOf(page)[name];
  for (const phrase of phrases) expect(entry).toContain(phrase);
});

test.each([
  ['get', ['novel'], {}, "get's novel"],
  ['novel', ['data'], {}, "novel's result"],
  ['get', ['options?'], {}, "get's options"],
  ['get', ['options?'], { deep: '' }, "get's deep"],
])('%s(%s) with the options %j fails the build', (name, parameters, options, what) => {
  const callable = { overloads: [{ parameters }], parameters: {}, options, members: {} };
  expect(() => inWords('core', name, callable)).toThrow(`no words for ${what}.`);
});

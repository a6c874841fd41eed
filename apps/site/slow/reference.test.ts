import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ENTRY_POINTS } from '../src/site/entry-points';
import { DIST } from '../src/site/folders';
import { unexplained } from '../src/site/reference/usage';

const built = (page) => readFileSync(join(DIST, `${page}.html`), 'utf8');

const mainOf = (page) => /<main.*<\/main>/s.exec(built(`api/${page}`))[0];
const textOf = (page) => mainOf(page).replace(/<[^>]*>/g, '');

/** The page that each name on an entry point's page leads to. */
const exportsOf = (page) =>
  Object.fromEntries(
    Array.from(
      mainOf(page).matchAll(/<td><a href="\.\/(.*?)\.html"><code>(\w+)/g),
      ([, address, name]) => [name, address],
    ),
  );

test('the reference starts with reading, gives words, and shows no call that cannot be made', () => {
  expect(textOf('core')).toMatch(/Read.*getAll.*Write.*modify/s);
  expect(textOf('core/set')).toContain('set(data, target, value)');
  expect(textOf('core/set')).toMatch(/Parameters.*value: \S/s);
  for (const page of Object.values(exportsOf('core'))) {
    expect(textOf(page)).not.toMatch(/\(\s*this\b|@pathlens\/core/);
  }
});

test('a function and a type that differ only in letter case have a page each', () => {
  expect(exportsOf('core')).toMatchObject({ lens: 'core/lens', Lens: 'core/types/Lens' });
});

test.each(ENTRY_POINTS)('the reference has every export of $name', async ({ name, page }) => {
  const exported = Object.keys(await import(name)).filter((key) => key !== 'default');
  expect(exported).not.toEqual([]);
  expect(Object.keys(exportsOf(page))).toEqual(expect.arrayContaining(exported));
});

test.each(ENTRY_POINTS)(
  'each function of $name has a page with a call form',
  async ({ name, page }) => {
    const pages = exportsOf(page);
    for (const [key, value] of Object.entries(await import(name))) {
      if (typeof value !== 'function' || value.prototype instanceof Error) continue;
      const main = pages[key].split('/').at(-1);
      expect(textOf(pages[key]), key).toContain(key);
      expect(textOf(pages[key])).toMatch(new RegExp(`${main}\\([\\w., ?]*\\)`));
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
  ['lodash.fp', 'dissoc', ['unset(path, object)', 'dissoc']],
])('on the page %s, %s says %j', (page, name, phrases) => {
  const entry = textOf(exportsOf(page)[name]);
  for (const phrase of phrases) expect(entry).toContain(phrase);
});

test('a slice lists its parameters apart from its errors, and leads to its actions', () => {
  const page = mainOf('redux/createPathSlice');
  expect(page).toMatch(/<h2 id="parameters".*?<ul>\s*<li><strong><code[^>]*>options</s);
  expect(page).toContain('href="./types/PathActions.html"');
});

test('the name of another export is a link, and no page shows a raw one', () => {
  expect(mainOf('core/getOr')).toMatch(/<a href="[^"]*types\/Path\.html"><code/);
  for (const page of Object.values(exportsOf('core'))) expect(textOf(page)).not.toContain('{@link');
});

test.each([
  [['novel'], {}, {}, ['@param novel']],
  [['options?'], { options: 'Settings.' }, { deep: '' }, ['comment on deep']],
  [['options?'], { options: 'Has `deep`.' }, { deep: '' }, []],
])(
  'a function of %j with the tags %j and the options %j lacks %j',
  (list, tags, options, lacks) => {
    const callable = { overloads: [{ parameters: list }], parameters: tags, options, members: {} };
    expect(unexplained('core', callable)).toEqual(lacks);
  },
);

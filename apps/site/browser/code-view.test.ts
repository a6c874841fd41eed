import { expect, test } from 'vitest';
import { PHONE, paste, pointAt, texts, visit } from './site';

const EDITOR = 'TypeScript program';
const OUTPUT = '.output samp';
const STATE = '.output .aside';
const ERROR_COUNT = '.program .aside';

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

async function codeView(program, options) {
  const page = await visit('/playground.html', options);
  await press(page, 'Code');
  if (program) await paste(page, EDITOR, program);
  return page;
}

const START = "import { get } from 'pathlens';\nconst shop = { user: { name: 'Ada' } };\n";

test('a typo is underlined, a completion mends it, and the program runs', async () => {
  const page = await codeView(`${START}get(shop, 'user.nx');`);
  await texts(page, '.program .cm-lintRange-error').toEqual(["'user.nx'"]);
  await texts(page, '.program .findings button').toEqual([
    expect.stringMatching(/^Line 3: .*"user\.name"/),
  ]);
  for (const key of ['ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'Backspace', 'a']) {
    await page.keyboard.press(key);
  }
  await page.getByRole('option', { name: 'user.name' }).click();
  await texts(page, ERROR_COUNT).toEqual(['No errors']);
  await page.keyboard.press('ControlOrMeta+Enter');
  await texts(page, OUTPUT).toEqual(["'Ada'"]);
  await texts(page, STATE).toEqual(['Finished']);
});

test('a hover gives the inferred type, by pointer or by key', async () => {
  const page = await codeView(`${START}const found = get(shop, 'user.name');\nshop`);
  await texts(page, ERROR_COUNT).toEqual(['No errors']);
  await page.keyboard.press('ControlOrMeta+i');
  await texts(page, '.type-hover pre').toEqual([expect.stringMatching(/^const shop: \{/)]);
  await page.keyboard.press('ControlOrMeta+Home');
  await pointAt(page, '.program .cm-content', 'found');
  await texts(page, '.type-hover pre').toEqual(['const found: string']);
});

test('a program can import from a subpath, and use it with the main entry point', async () => {
  const page = await codeView(
    `import { remove } from 'pathlens';
    import { jsonPath } from 'pathlens/jsonpath';
    remove([1, 2, 3], jsonPath('$[?@ > 1]'));`,
  );
  await press(page, 'Run');
  await texts(page, OUTPUT).toEqual(['[ 1 ]']);
  await texts(page, ERROR_COUNT).toEqual(['No errors']);
});

test("a program has lodash's single functions and a worker's globals, and prints them", async () => {
  const page = await codeView(
    `import get from 'pathlens/lodash/get';
    get({ a: [1] }, 'a[0]');
    new URLSearchParams('a=1');
    Promise.resolve(2);
    new Map([['k', 1]]).keys();
    console.table([{ n: 3 }]);
    function fail() {
      throw new Error('here');
    }
    fail();`,
  );
  await press(page, 'Run');
  await texts(page, OUTPUT).toEqual([
    '1',
    "URLSearchParams [ [ 'a', '1' ] ]",
    'Promise { 2 }',
    "[Map Iterator] { 'k' }",
    '(index)  n\n0        3',
    'Error: here',
  ]);
  await texts(page, '.output .error .line').toEqual(['Line 8']);
  await texts(page, ERROR_COUNT).toEqual(['No errors']);
});

test('an endless loop can be stopped, and another program then runs', async () => {
  const page = await codeView("console.log('in');\nwhile (true) {}");
  await press(page, 'Run');
  await texts(page, OUTPUT).toEqual(['in']);
  await texts(page, STATE).toEqual(['Running…']);
  const runners = () => page.workers().filter((worker) => worker.url().startsWith('blob:')).length;
  await expect.poll(runners).toBe(1);
  await press(page, 'Stop');
  await texts(page, STATE).toEqual(['Stopped']);
  await expect.poll(runners).toBe(0);

  await paste(page, EDITOR, '1 + 1;');
  await press(page, 'Run');
  await texts(page, OUTPUT).toEqual(['2']);
});

test("a program has neither the page nor the site's storage", async () => {
  const page = await codeView("typeof document;\norigin;\nindexedDB.open('drafts');");
  await press(page, 'Run');
  await texts(page, OUTPUT).toEqual([
    "'undefined'",
    "'null'",
    expect.stringContaining('SecurityError'),
  ]);
});

test('a program can make no request, even to the site itself', async () => {
  const page = await codeView();
  const address = new URL('/hashmap.json', page.url());
  await paste(page, EDITOR, `await fetch('${address}', { mode: 'no-cors' });`);
  await press(page, 'Run');
  await texts(page, OUTPUT).toEqual(['TypeError: Failed to fetch']);
});

test('a shared program is checked, but runs only after a click', async () => {
  const page = await codeView("console.log('<b>ran</b>');");
  await press(page, 'Share');
  await texts(page, '.notice p').toEqual(['Link copied. It holds the program.']);

  const other = await visit(await page.evaluate(() => navigator.clipboard.readText()));
  await texts(other, '.program .cm-content').toEqual(["console.log('<b>ran</b>');"]);
  await texts(other, ERROR_COUNT).toEqual(['No errors']);
  await texts(other, `${STATE}, ${OUTPUT}`).toEqual(['']);
  expect(other.frames()).toHaveLength(1);
  await press(other, 'Run');
  await texts(other, OUTPUT).toEqual(['<b>ran</b>']);
});

test('the code view fits a phone', async () => {
  const page = await codeView(undefined, PHONE);
  await press(page, 'Run');
  await texts(page, OUTPUT).toContain('[ 40, 10 ]');
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  expect(width).toBe(PHONE.viewport.width);
});

import { rmSync } from 'node:fs';
import { createMarkdownRenderer } from 'vitepress';
import { afterAll, expect, test } from 'vitest';
import { createProject, installPathlens } from '../../checks/src/examples/project';
import { markExamples, typedExamples } from '../src/site/examples/twoslash';
import { DOCS } from '../src/site/folders';

const project = createProject();
afterAll(() => rmSync(project, { recursive: true }));
installPathlens(project);

const md = await createMarkdownRenderer(DOCS, {
  config: markExamples,
  codeTransformers: [typedExamples(project)],
});
const render = (code, env = { relativePath: 'paths.md' }) =>
  md.render(`~~~ts\nimport { get, set } from 'pathlens';\n${code}\n~~~`, env);

test('a name carries its type, and an expected error shows the message', () => {
  const html = render(`const age = get({ age: 1 }, 'age');
// @ts-expect-error: a typo
get({ age: 1 }, 'aeg');`);
  expect(html).toContain('data-type="const age: number"');
  expect(html).toMatch(/class="type-error-message[^>]*>[^<]*'"aeg"' is not assignable/);
  expect(html).not.toContain('ts-expect-error');
});

test('a setting holds only in the example that turns it on', () => {
  const box = 'const box: { size?: { w: number; h: number } } = {};';
  const write = "set(box, 'size.w', 1);";
  const setting = "declare module 'pathlens' { interface Settings { strictWrites: true } }";
  expect(render(`${setting}\n${box}\n// @ts-expect-error\n${write}`)).toContain('type-error');
  expect(render(`${box}\n${write}`)).not.toContain('type-error');
});

test('an error that is not expected fails the build, and so does one that is not there', () => {
  expect(() => render("const n: number = '';")).toThrow('does not compile');
  expect(() => render('// @ts-expect-error\nconst n = 1;')).toThrow('expects an error');
});

test('the reference and the search index get plain examples', () => {
  expect(render('', { relativePath: 'api/core/get.md' })).not.toContain('data-type');
  expect(render('', { relativePath: 'paths.md', forSearch: true })).not.toContain('data-type');
});

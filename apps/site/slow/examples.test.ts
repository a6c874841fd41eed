import { rmSync } from 'node:fs';
import { createMarkdownRenderer } from 'vitepress';
import { afterAll, expect, test } from 'vitest';
import { examplesIn } from '../../checks/src/examples/extract';
import { createProject, installPathlens } from '../../checks/src/examples/project';
import { createCompiler } from '../src/site/examples/compile';
import { markExamples, typedExamples } from '../src/site/examples/twoslash';
import { DOCS } from '../src/site/folders';

const project = createProject();
afterAll(() => rmSync(project, { recursive: true }));
installPathlens(project);

const fenced = (code) =>
  `~~~ts\nimport { get } from 'pathlens';\n${code}\n~~~`.replaceAll('~', '`');

const BOX = 'const box: { size?: { w: number; h: number } } = {};';
const ADDS = `declare module 'pathlens' { const added: true }\nimport { added } from 'pathlens';`;
const AGE = "const age = get({ age: 1 }, 'age');";

const known = [ADDS, AGE].flatMap((code) => examplesIn('paths.md', fenced(code)));
const compile = createCompiler(project, known, (fault) => {
  throw new Error(fault);
});
const md = await createMarkdownRenderer(DOCS, {
  config: markExamples,
  codeTransformers: [typedExamples(compile)],
});
const render = (code, env = { relativePath: 'paths.md' }) => md.render(fenced(code), env);

test('a name carries its type, whether its example shares a program or not', () => {
  for (const code of [AGE, `${AGE}\n// Not known in advance.`]) {
    expect(render(code)).toMatch(/data-type="const age: number"[^>]*>age</);
  }
});

test("the compiler's message is shown, and the comment that expects it stays", () => {
  const html = render("// @ts-expect-error: a typo\nget({ age: 1 }, 'aeg');");
  expect(html).toMatch(/class="type-error-message[^>]*>[^<]*'"aeg"' is not assignable/);
  expect(html).toContain('// @ts-expect-error: a typo');
});

test('an error shows its first line, and more only where that gives no cause', () => {
  const failing = (line) => render(`${BOX}\n// @ts-expect-error\n${line}`);
  const nested = failing('const other: { size?: string } = box;');
  expect(nested).toContain('is not assignable');
  expect(nested).not.toContain('Types of property');
  expect(failing('new Date(box);')).toMatch(/No overload[^<]*is not assignable/);
});

test('what an example adds to a module holds only there', () => {
  expect(render(ADDS)).toContain('data-type="const added: true"');
  expect(() => render("import { added } from 'pathlens';")).toThrow('does not compile');
});

test('a call carries its result, and a summary has no raw link', () => {
  expect(render(AGE)).toMatch(/data-result="number"[^>]*>get</);
  const html = render('/** Like {@link get}.\n\nMore. */\nconst like = get;');
  expect(html.replaceAll('&#x60;', '`')).toContain('data-summary="Like `get`."');
});

test('an error on another line fails the build, and so does one that is not there', () => {
  const expected = '// @ts-expect-error\nconst n: number =';
  expect(() => render(`${expected} '';\nconst s: string = 1;`)).toThrow('does not compile');
  expect(() => render(`${expected} 1;`)).toThrow('expects an error');
});

test('the reference and the search index get plain examples', () => {
  expect(render(AGE, { relativePath: 'api/core/get.md' })).not.toContain('data-type');
  expect(render(AGE, { relativePath: 'paths.md', forSearch: true })).not.toContain('data-type');
});

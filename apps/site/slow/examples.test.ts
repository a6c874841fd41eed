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
  `~~~ts\nimport { get, set, type Settings } from 'pathlens';\n${code}\n~~~`.replaceAll('~', '`');

const BOX = 'const box: { size?: { w: number; h: number } } = {};';
const STRICT = `declare module 'pathlens' { interface Settings { strictWrites: true } }
declare const on: Settings['strictWrites'];`;
const LOOSE = "declare const on: 'strictWrites' extends keyof Settings ? true : false;";
const AGE = "const age = get({ age: 1 }, 'age');";

const known = [STRICT, LOOSE, AGE].flatMap((code) => examplesIn('paths.md', fenced(code)));
const compile = createCompiler(project, known);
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

test("the compiler's message takes the place of @ts-expect-error", () => {
  const html = render("// @ts-expect-error: a typo\nget({ age: 1 }, 'aeg');");
  expect(html).toMatch(/class="type-error-message[^>]*>[^<]*'"aeg"' is not assignable/);
  expect(html).not.toContain('ts-expect-error');
});

test('an error shows its first line, and more only where that gives no cause', () => {
  const failing = (line) => render(`${BOX}\n// @ts-expect-error\n${line}`);
  const nested = failing('const other: { size?: string } = box;');
  expect(nested).toContain('is not assignable');
  expect(nested).not.toContain('Types of property');
  expect(failing('new Date(box);')).toMatch(/No overload[^<]*is not assignable/);
});

test('a setting holds only in the example that turns it on', () => {
  const write = "set(box, 'size.w', 1);";
  expect(render(STRICT)).toContain('data-type="const on: true"');
  expect(render(LOOSE)).toContain('data-type="const on: false"');
  expect(render(`${STRICT}\n${BOX}\n// @ts-expect-error\n${write}`)).toContain('type-error');
  expect(render(`${BOX}\n${write}`)).not.toContain('type-error');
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

import * as core from '@pathlens/core';
import * as patch from '@pathlens/core/patch';
import { expect, test } from 'vitest';
import { toJavaScript } from '../src/compiler/to-javascript';
import { PROGRAMS } from '../src/playground/programs';
import { MAX_PRINTED, runProgram } from '../src/runner/run-program';

const modules = { pathlens: core, 'pathlens/patch': patch };

function run(program) {
  const output = [];
  return new Promise((resolve) => {
    runProgram(toJavaScript(program), modules, (message) => {
      if (message === 'finished') resolve([...output]);
      else if (message.kind) output.push(message);
      else output[message.index].text = message.text;
    });
  });
}
const printed = async (program) => (await run(program)).map(({ text }) => text);

test.each(PROGRAMS)('"$name" shows values and throws nothing', async ({ scene }) => {
  const kinds = (await run(scene.program)).map(({ kind }) => kind);
  expect(new Set(kinds)).toEqual(new Set(['value']));
});

test('an expression shows its value with its line, and an assignment shows nothing', async () => {
  const program =
    'type N = number;\nlet n: N = 1;\nn += 1;\nn++;\n++n;\nnew Map([[n, [undefined]]]);';
  expect(await run(program)).toEqual([
    { kind: 'value', line: 6, text: 'Map(1) { 4 => [ undefined ] }' },
  ]);
});

test('the program has finished only when its promises and timers have', async () => {
  const program = `
    setTimeout(() => console.log('late'), 40);
    clearTimeout(setTimeout(() => console.log('never'), 20));
    await Promise.resolve('early');`;
  expect(await printed(program)).toEqual(["'early'", 'late']);
});

test('an error ends the program, and names its line', async () => {
  const output = await run("import { getOrThrow } from 'pathlens';\n\ngetOrThrow({}, 'a');\n1;");
  expect(output).toEqual([{ kind: 'error', line: 3, text: expect.stringMatching(/^PathError/) }]);
});

test.each([
  ['function f() {\n  throw new Error("x");\n}\nf();', 2],
  ['type A = 1;\n\nconst f = (a) =>\n  a.b.c;\n[{}].map(f);', 4],
  ["import { getOrThrow } from 'pathlens';\nfunction f() {\n  getOrThrow({}, 'a');\n}\nf();", 3],
  ['setTimeout(() => {\n  null.x;\n});', 2],
  ['async function f() {\n  await 0;\n  null.x;\n}\nawait f();', 3],
])('the error of %j has its own line, %i', async (program, line) => {
  expect((await run(program)).at(-1)).toMatchObject({ kind: 'error', line });
});

test.each([
  ['Promise.resolve({ a: 1 });', ['Promise { { a: 1 } }']],
  [
    'console.log([Promise.resolve(1), new Promise(() => {})]);',
    ['[ Promise { 1 }, Promise { <pending> } ]'],
  ],
  ['Promise.reject(new Error("no"));', ['Promise { <rejected> Error: no }']],
  ['const keys = new Map([[1, 2]]).keys();\nkeys;\n[...keys];', ['[Map Iterator] { 1 }', '[ 1 ]']],
  [
    'console.table([{ a: 1 }, { b: "x" }]);\n2;',
    ["(index)  a  b\n0        1\n1           'x'", '2'],
  ],
  [
    'console.group("g");\nconsole.count();\nconsole.assert(true);\nconsole.groupEnd();',
    ['g', 'default: 1'],
  ],
])('%j prints %j', async (program, output) => {
  expect(await printed(program)).toEqual(output);
});

test('an import that is not served names those that are', async () => {
  expect(await printed("import { produce } from 'immer';\nproduce;")).toEqual([
    "Error: 'immer' is not here. You can import pathlens, pathlens/patch.",
  ]);
});

test('a program with a syntax error does not run', () => {
  expect(() => toJavaScript('const = 1;')).toThrow('syntax error');
});

test('a flood of output is cut, and says so', async () => {
  const output = await printed('for (let n = 0; n < 2000; n++) console.log(n);');
  expect(output.slice(MAX_PRINTED - 1)).toEqual(['499', 'Only the first 500 entries are shown.']);
});

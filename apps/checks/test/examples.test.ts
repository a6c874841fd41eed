import { expect, test } from 'vitest';
import { checkExamples } from '../src/examples/check';
import { examplesIn, findExamples } from '../src/examples/extract';

test('every example compiles, runs and gives the results that it shows', () => {
  const examples = findExamples();
  const files = examples.map((example) => example.file);
  expect(files).toEqual(
    expect.arrayContaining(['README.md', 'docs/recipes.md', 'packages/core/src/absent.ts']),
  );
  expect(checkExamples(examples)).toEqual([]);
}, 600_000);

test('every example fits in 80 columns', () => {
  // The cells of the migration tables, which start at line 0, are not shown as a block.
  const blocks = findExamples().filter(({ line }) => line > 0);
  const tooLong = blocks.flatMap(({ file, line, code }) =>
    code.split('\n').flatMap((text, at) => (text.length > 80 ? `${file}:${line + 1 + at}` : [])),
  );
  expect(tooLong).toEqual([]);
});

test('the checker finds each kind of wrong example', () => {
  const blocks = [
    '1 + 1; // => 3',
    '[1, 2];\n// => [\n//   1,\n// ]',
    "const n: number = 'one';",
    '1; // throws syntax',
    "JSON.parse('{'); // throws missing",
    'const never = () => {\n  1; // => 1\n};',
    "throw new Error('oops');",
  ];
  const examples = blocks.flatMap((code, at) =>
    examplesIn(`${at}.md`, `~~~ts\n${code}\n~~~`.replaceAll('~', '`')),
  );
  const faulty = checkExamples(examples).map((fault) => Number.parseInt(fault, 10));
  expect(faulty.sort()).toEqual([0, 1, 2, 3, 4, 5, 6]);
});

test('an augmentation holds only for the block that declares it', () => {
  const use =
    "import type { ContainerTypes } from '@pathlens/core';\ntype Box = ContainerTypes<1>['box'];";
  const augmentation =
    "declare module '@pathlens/core' { interface ContainerTypes<T> { box: never } }";
  const examples = [use, `${use}\n${augmentation}`, use].map((code, at) => ({
    file: `${at}.md`,
    line: 1,
    code,
    jsx: false,
  }));
  expect(checkExamples(examples).map((fault) => Number.parseInt(fault, 10))).toEqual([0, 2]);
});

import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { createOperations } from '../src';
import { problemsIn, programOf } from './refusals/compiler';

// What is expected of a call's result must change neither whether it compiles nor its type.

const CALLS = [
  "get(s, 'user.age')",
  "get(s, optic<S>().at('ids[0]'))",
  "getOr(s, 'ids[0]', 'none' as string)",
  "getOrThrow(s, 'user')",
  "first(s, 'ids[*]')",
  "getAll(s, 'ids[*]')",
  "entries(s, 'ids[*]')",
  "has(s, 'user')",
  "reduce(s, 'ids[*]', 0 as number, (sum, id) => sum + id)",
  "set(s, 'user', { age: 1, mode: 'dark' })",
  "modify(s, 'user', (user) => ({ ...user, mode: 'dark' }))",
  'modify(s.ids, find((id) => id > 1), (id) => id + 1)',
  "upsert(s, 'ids[0]', (id = 0) => id + 1)",
  "remove(s, 'user.age')",
  "modifyAsync(s, 'user.age', async (age) => age + 1)",
  "insert(s, 'ids[0]', 1)",
  "insertAll(s, 'ids[0]', [1])",
  "move(s, 'ids[0]', 'ids[1]')",
  "moveOnto(s, 'ids[0]', 'ids[1]')",
  "swap(s, 'ids[0]', 'ids[1]')",
  "rename(s, 'user.age', 'years')",
  "assign(s, 'user', { mode: 'dark' })",
  "transform(s, 'user.age', (age) => age.toFixed())",
  "assoc(s, 'user.name', 'Ada')",
  "batch(s, [modify('user.age', (age) => age + 1), set('user.mode', 'dark'), (same) => same])",
  "pick(s, ['user.age'])",
  "omit(s, ['user.age'])",
  "merge(s, { user: { mode: 'dark' } })",
];

/** Places to stand in. `R` is the type that the call has when nothing is expected of it. */
const PLACES = {
  'an argument of type any': (call) => `takesAny(${call});`,
  'an argument of a generic function': (call) => `Promise.resolve(${call});`,
  'a union': (call, R) => `((): ${R} | undefined | Error => ${call});`,
  'an async function': (call, R) => `(async (): Promise<Awaited<${R}>> => ${call});`,
  'a setter of state': (call, R) => `((): ${R} | ((old: ${R}) => ${R}) => ${call});`,
};

const FILE = fileURLToPath(new URL('expected.ts', import.meta.url));
const OPERATIONS = Object.keys(createOperations([])).filter((name) => name !== 'containers');
const lines = CALLS.flatMap((call, at) => [
  `const plain${at} = ${call};`,
  ...Object.values(PLACES).map((place) => place(call, `(typeof plain${at})`)),
]);
const text = `${lines.join('\n')}
import { batch, find, optic, ${OPERATIONS} } from '../src';
import { merge, omit, pick } from '../src/tree';
interface S { user: { age: number; mode: 'light' | 'dark' }; ids: number[] }
declare var s: S;
declare function takesAny(value: any): void;`;
const program = programOf([FILE], { [FILE]: text });
const checker = program.getTypeChecker();
const file = program.getSourceFile(FILE);
const problems = problemsIn(program, FILE);

function outcomeOf(call: string, line: number) {
  const find = (node) =>
    ts.isCallExpression(node) && node.getText(file) === call ? node : ts.forEachChild(node, find);
  return {
    type: checker.typeToString(checker.getTypeAtLocation(find(file.statements[line]))),
    errors: problems.filter((problem) => problem.line === line).map(({ message }) => message),
  };
}

test('every operation is called', () => {
  expect(CALLS.map((call) => call.split('(')[0])).toEqual(expect.arrayContaining(OPERATIONS));
});

test.each(CALLS)('%s is the same wherever it stands', (call) => {
  const places = Object.keys(PLACES);
  const first = CALLS.indexOf(call) * (places.length + 1);
  const { type } = outcomeOf(call, first);
  expect(places.map((place, at) => ({ place, ...outcomeOf(call, first + 1 + at) }))).toEqual(
    places.map((place) => ({ place, type, errors: [] })),
  );
});

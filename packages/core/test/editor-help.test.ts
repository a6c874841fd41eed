import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { createOperations } from '../src';
import { editorWith } from './language-service';

/** For each operation, its parameters after the data, with an argument for each. */
const CALLS: Record<string, Record<string, string>> = {
  get: { target: "'user.age'" },
  getOr: { target: "'user.age'", fallback: '0' },
  getOrThrow: { target: "'user.age'" },
  first: { target: "'ids[*]'" },
  getAll: { target: "'ids[*]'" },
  entries: { target: "'ids[*]'" },
  has: { target: "'user.age'" },
  reduce: { target: "'ids[*]'", initial: '0', fn: '(sum, id) => sum + id' },
  set: { target: "'user.age'", value: '1' },
  modify: { target: "'user.age'", fn: '(age) => age' },
  upsert: { target: "'user.age'", fn: '() => 1' },
  remove: { target: "'ids[0]'" },
  modifyAsync: { target: "'user.age'", fn: 'async (age) => age' },
  insert: { position: "'ids[0]'", value: '1' },
  insertAll: { position: "'ids[0]'", values: '[1]' },
  move: { from: "'ids[0]'", to: "'ids[1]'" },
  moveOnto: { from: "'ids[0]'", to: "'ids[1]'" },
  swap: { a: "'ids[0]'", b: "'ids[1]'" },
  rename: { target: "'user.age'", key: "'years'" },
  assign: { target: "'user'", fields: '{ age: 1 }' },
  transform: { path: "'user.age'", fn: 'String' },
  assoc: { path: "'user.name'", value: "'Ada'" },
};

// All the calls are in one file, because the compiler starts afresh after each edit.
const lines = new Map<string, string>();
for (const [name, parameters] of Object.entries(CALLS)) {
  const given = ['state', ...Object.values(parameters)];
  for (let count = 0; count <= given.length; count++) {
    const typed = given.slice(0, count).map((argument) => `${argument}, `);
    lines.set(`${name} ${count}`, `${name}(${typed.join('')});`);
  }
}
const code = `import { ${Object.keys(CALLS)} } from '../src';
interface State { user: { age: number }; ids: number[] }
declare const state: State;
${[...lines.values()].join('\n')}`;
const { service, file, type } = editorWith('');
type(code);
const errors = service.getSemanticDiagnostics(file);

/** Where the call with the first `count` arguments starts, and where its next one would go. */
function callOf(name: string, count: number): { start: number; cursor: number } {
  const line = lines.get(`${name} ${count}`);
  const start = code.indexOf(`\n${line}`) + 1;
  return { start, cursor: start + line.length - ');'.length };
}

function firstLinesOfErrors(name: string, count: number): string[] {
  const { start, cursor } = callOf(name, count);
  return errors
    .filter((error) => error.start >= start && error.start <= cursor)
    .map((error) => ts.flattenDiagnosticMessageText(error.messageText, '\n').split('\n')[0]);
}

test('every operation is listed', () => {
  expect([...Object.keys(CALLS), 'containers'].sort()).toEqual(
    Object.keys(createOperations([])).sort(),
  );
});

describe.each(Object.entries(CALLS))('%s', (name, parameters) => {
  const names = ['data', ...Object.keys(parameters)];

  test.each(names)('has plain signature help at %s', (parameter) => {
    const { cursor } = callOf(name, names.indexOf(parameter));
    const help = service.getSignatureHelpItems(file, cursor, {});
    const shown = help.items[help.selectedItemIndex];
    expect(shown.parameters.map((each) => each.name)).toEqual(names);
    expect(names[help.argumentIndex]).toBe(parameter);
    const parts = shown.parameters.flatMap((each) => each.displayParts);
    expect(ts.displayPartsToString([...parts, ...shown.suffixDisplayParts])).not.toMatch(
      /never|AsOptic|ValidPath|InvalidPath|Mapper|Reducer|<_>/,
    );
  });

  test('shows its documentation on hover', () => {
    expect(firstLinesOfErrors(name, names.length)).toEqual([]);
    const hover = service.getQuickInfoAtPosition(file, callOf(name, names.length).start);
    expect(ts.displayPartsToString(hover.documentation)).toMatch(/\w+ \w+.*\./);
    expect(hover.tags.map((tag) => tag.name)).toContain('example');
  });

  test('says so when the last argument is forgotten', () => {
    expect(firstLinesOfErrors(name, names.length - 1)).toEqual([
      `Argument of type 'State' is not assignable to parameter of type 'InvalidPath<"This is no path or optic. If it is the data, an argument is missing">'.`,
    ]);
  });
});

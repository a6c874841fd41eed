import ts from 'typescript';
import { expect, test } from 'vitest';
import { editorWith } from './language-service';

const preamble = `import { pipe } from 'fp-ts/function';
import { batch, get, getAll, modify, optic, type PathTo, set } from '../src';
import { type State, state } from './types/state';
declare const id: string;
declare function field<S, P extends string>(props: { values: S; name: PathTo<S, P, string> }): void;
`;
const { service, file, type } = editorWith(preamble);

test.each([
  ["get(state, 'user.address.|')", ['user.address.city', 'user.address.zip']],
  ["get(state, 'user.address.ci|')", ['user.address.city', 'user.address.zip']],
  ["get({ a: 1, 'x.y': 2 }, '|')", ['a', '["x.y"]']],
  [
    "getAll(state, 'shapes[kind=circle].|')",
    ['kind', 'radius', 'label'].map((key) => `shapes[kind=circle].${key}`),
  ],
  ["getAll(state, 'users[|')", ['users[0]', 'users[*]']],
  ["modify(state, 'maybe?.|')", ['maybe?.deep']],
  ["optic<State>().at('users[*]').at('address.|')", ['address.city', 'address.zip']],
  ["pipe(state, set('maybe.deep.|'))", ['maybe.deep.n']],
  ["pipe(state, get('maybe.deep.|'))", ['maybe.deep.n']],
  ["set(state, 'maybe.deep.|', 1)", ['maybe.deep.n']],
  ["get(state, ['user', 'address', '|'])", ['city', 'zip']],
  ["set(state, 'maybe.deep.|')", ['maybe.deep.n']],
  ["getAll([{ id: 1, ok: true }], '[o|')", ['[id', '[ok']],
  ["getAll({ xs: [{ a: { b: 1 } }] }, 'xs[a.|]')", ['xs[a.b']],
  ["getAll([{ id: 1 }], '[id=1 && |')", ['[id=1 && id']],
  ["field({ values: state, name: 'maybe.deep.|' })", ['maybe.deep.n']],
  ["pipe(state, set('maybe.deep.|', 1))", ['maybe.deep.n']],
  ["batch(state, [set('maybe.deep.|')])", ['maybe.deep.n']],
])('%s completes the next segment', (code, expected) => {
  const found = service.getCompletionsAtPosition(file, type(code), {});
  expect(
    found.entries
      .map((entry) => entry.name)
      .filter(Boolean)
      .sort(),
  ).toEqual(expected.toSorted());
});

test.each([
  ["set(state, 'user.address.ctiy', 'Oslo')", /"user.address.city" \| "user.address.zip"/],
  ["pipe(state, set('user.address.ctiy', 'Oslo'))", /"user.address.city" \| "user.address.zip"/],
  ["get(state, 'users[*]')", /getAll or first/],
  // biome-ignore lint/suspicious/noTemplateCurlyInString: this is source code
  ['get(state, `byId.${id}`)', /quote.*key array/],
])('%s is an error on the path that says what would fit', (code, message) => {
  type(code);
  const onPath = service
    .getSemanticDiagnostics(file)
    .find(({ start }) => start === preamble.length + code.search(/['`]/));
  expect(ts.flattenDiagnosticMessageText(onPath.messageText, ' ')).toMatch(message);
});

test('a typo in a call without the data is the only error', () => {
  type("pipe(state, set('user.nmae', 'Ada'), get('user.id'))");
  expect(service.getSemanticDiagnostics(file)).toHaveLength(1);
});

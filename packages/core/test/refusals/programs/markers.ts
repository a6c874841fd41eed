import { pipe } from 'fp-ts/function';
import {
  assign,
  assoc,
  batch,
  get,
  getAll,
  insert,
  maybe,
  modify,
  move,
  must,
  mutate,
  optic,
  type Path,
  type Paths,
  type Quoted,
  quote,
  remove,
  set,
  type Target,
  transform,
  unchecked,
  upsert,
} from '../../../src';
import { omit } from '../../../src/tree';
import { i, type Row, row, type State, s, text } from '../data';

// Each refusal is followed by what it advises.

// refused: Write [3]?. to do nothing there, or [3]! to throw
set(s, 'rows[3].done', true);
set(s, 'rows[3]?.done', true);
set(s, 'rows[3]!.done', true);
// refused: Write window?. to do nothing there, or [window]! to throw
set(s, 'prefs.window.w', 1);
set(s, 'prefs.window?.w', 1);
set(s, 'prefs.[window]!.w', 1);
set(s, 'prefs[window]!.w', 1);
// refused: Write maybe(key) to do nothing there, or must(key) to throw
set(s, ['byId', text, 'done'], true);
set(s, ['byId', maybe(text), 'done'], true);
set(s, ['byId', must(text), 'done'], true);
// refused: Write maybe('size') to do nothing there, or must('size') to throw
set(s, ['size', 'w'], 1);
set(s, [maybe('size'), 'w'], 1);
// refused: Write size[?] to do nothing there, or [size]! to throw
assign(s, 'size', { w: 1 });
assign(s, 'size[?]', { w: 1 });
assign(s, '[size]!', { w: 1 });
// refused: Write maybe(3) to do nothing there, or must(3) to throw
assign(s, ['rows', 3], { done: true });
assign(s, ['rows', must(3)], { done: true });
// refused: Write radius[?] to do nothing there, or [radius]! to throw
set(s, 'shape.radius', 1);
set(s, 'shape.radius[?]', 1);
set(s, 'shape[radius]!', 1);
// refused: Write maybe('radius')
set(s, ['shape', 'radius'], 1);
set(s, ['shape', maybe('radius')], 1);
// refused: Write the key as String(key)
set(s, ['byNumber', i], 'one');
set(s, ['byNumber', String(i)], 'one');
// refused: Write the number after a dot
set(s, 'byNumber[1]', 'one');
set(s, `byNumber.${i}`, 'one');
// refused: Start the path with ?.
set(s.draft, 'done', true);
set(s.draft, '?.done', true);

// One mistake is one error, also without the data.
// refused: must(key)
pipe(s, set(['rows', i, 'done'], true));
// refused: must(key)
batch(s, [set(['rows', i, 'note'], 'text')]);
// refused: must(key)
mutate(s, set(['rows', i, 'note'], text));
// refused: There is no key
batch(s, [transform('titel', (title) => title)]);
// refused: [x]! to throw
batch(s, [upsert('byId.x.id', (id) => (id ?? 0) + 1)]);
// refused: not assignable
batch(s, [modify(['rows', i, 'idd'], (id) => id + 1)]);
// refused: unchecked(keys)
pipe(s, remove([text].concat(text)));

// refused: "done"
set(s, ['rows', must(i), 'dnoe'], true);
// refused: 'boolean'
set(s, ['rows', must(i), 'done'], 1);
// refused: Write [size]!
set(s, 'size!.w', 1);
// refused: Write . or [ after ]
set(s, 'rows[3]!done', true);
export const read: boolean | undefined = get(s, ['rows', must(i), 'done']);
export const sure: string = get(s, [must('user'), 'name']);
export const fewer: { rows: { id: number }[] } = omit(s, [['rows', maybe(i), 'done']]);
set(
  s,
  optic<State>()
    .at(['rows', must(i)])
    .at('done'),
  true,
);
mutate(s, [set(['rows', must(i), 'done'], true), remove(['byId', maybe(text)])]);
modify(s, ['rows', i, maybe('note')], (note) => note.trim());

// A number in brackets.
// refused: Write .${i}, or use a key array
remove(s, `rows[${i}]`);
// refused: -1 of a failed search
modify(s, `rows[${i}].id`, (id) => id + 1);
// refused: -1 of a failed search
insert(s, `rows[${i}]`, row);
// refused: -1 of a failed search
move(s, 'rows[0]', `rows[${i}]`);
// refused: -1 of a failed search
assoc(s, `rows[${i}]!.seen`, true);
// refused: -1 of a failed search
set(s, optic<State>().at(`rows[${i}]`), row);
remove(s, `rows.${i}`);
remove(s, ['rows', i]);
set(s, `rows.${i}?.done`, true);
set(s, `rows[id=${i}].done`, true);
set(s, `rows[${i}:].done`, true);
set(s, `numbered[${i}]`, 'a Map has no end to count from');
get(s, `rows[${i}].done`);

// Text between quotes.
declare const id: string & { brand: 'id' };
// refused: write ${quote(value)}
getAll(s, `rows[note="${text}"]`);
// refused: write ${quote(value)}
get(s, `byId['${text}']`);
// refused: write ${quote(value)}
set(s, `byId["user_${text}"]`, row);
// refused: write ${quote(value)}
remove(s, `rows[note="${id}"]`);
// refused: could hold any syntax
remove(s, `byId.${id}`);
getAll(s, `rows[note=${quote(text)}]`);
set(s, `byId[${quote(id)}]`, row);
set(s, `byId["row_${i}"]`, row);
const noted = (note: string): `rows[note=${Quoted<string>}]` => `rows[note=${quote(note)}]`;
remove(s, noted(text));
export const columns: Paths<State['byId']>[] = ['["a"].done', `[${quote(text)}].id`];
columns.map((column) => get(s.byId, column));

// Keys of unknown length.
interface Tree {
  name: string;
  children: Tree[];
}
declare const tree: Tree;
declare const keys: (string | number)[];
declare const target: Target;
declare const path: Path;
// refused: unchecked(keys)
set(tree, [...keys, 'children'], tree);
// refused: unchecked(keys)
set(tree, ['children', ...keys], tree);
// refused: unchecked(keys)
remove(tree, keys);
// refused: unchecked(
set(tree, target, 1);
set(tree, unchecked([...keys, 'children']), [tree]);
remove(tree, unchecked(keys));
batch(tree, [set(unchecked(path), 1), modify(unchecked(text), (n: number) => n + 1)]);
set(tree, optic<Tree>().at(unchecked(text)), 1);
// refused: Type 'unknown'
export const below: Tree[] = get(tree, [...keys, 'children']);
// refused: Type 'unknown'
export const anything: Row = get(s, unchecked('rows[0]'));

import {
  assign,
  batch,
  get,
  insert,
  modify,
  move,
  must,
  quote,
  remove,
  rename,
  set,
  swap,
  unchecked,
  upsert,
  type ValidWrite,
  type WriteAt,
} from '../../../src';
import { i, type Row, row, type State, s, text } from '../data';

// The keys that an application gets from events, actions and props.

type SetState<T> = (next: T | ((state: T) => T)) => void;

export const anyData = <T>(data: T, path: string): T[] => [
  set(data, unchecked(path), 1),
  modify(data, unchecked(path), (n: number) => n + 1),
  upsert(data, unchecked(path), (value) => value),
  remove(data, unchecked(path)),
  assign(data, unchecked(path), { a: 1 }),
  insert(data, unchecked(path), 1),
  move(data, unchecked(path), unchecked([path])),
  swap(data, unchecked(path), unchecked([path])),
  rename(data, unchecked(path), 'b'),
  batch(data, [set(unchecked(path), 1), remove(unchecked([path]))]),
];
// refused: No overload matches
export const unmarked = <T>(data: T, path: string) => set(data, path, 1);

export const formOf = <T>(setValues: SetState<T>) => ({
  clear: (name: string) => setValues(remove(unchecked(name))),
  put: <P extends string>(path: ValidWrite<T, P>, value: WriteAt<T, P>) =>
    setValues(set(path, value)),
});
declare const setState: SetState<State>;
formOf(setState).put('user.age', 1);
// refused: may be missing
formOf(setState).put('size.w', 1);

const payload = JSON.parse('1');
export const found: Row | undefined = get(s, ['rows', payload]);
export const indexed: State[] = [
  set(s, ['rows', payload], row),
  set(s, ['rows', must(payload), 'done'], true),
  remove(s, ['rows', payload]),
];
// refused: Write maybe(key) to do nothing there
set(s, ['rows', payload, 'done'], true);

// refused: Write ?. after the computed key to do nothing there, or use a key array with must(key)
set(s, `rows.${i}.done`, true);
set(s, `rows.${i}?.done`, true);
// refused: Write [?] after the computed key
assign(s, `rows.${i}`, { done: true });
assign(s, `rows.${i}[?]`, { done: true });
// refused: Write ?. after the computed key to do nothing there, or ! to throw
set(s, `byId[${quote(text)}].done`, true);
set(s, `byId[${quote(text)}]!.done`, true);

declare const side: 'w' | 'h';
// refused: Use set, with a key array that ends in that key
assign(s, 'size[?]', { [side]: 1 });
set(s, [must('size'), side], 1);
// refused: or unchecked(keys)
set(s, ['user', text], 'Ada');
set(s, unchecked(['user', text]), 'Ada');

declare const loaded: Row[] | undefined;
// refused: Write [0]?. to do nothing there
set(loaded, '[0].done', true);
set(loaded, '[0]?.done', true);

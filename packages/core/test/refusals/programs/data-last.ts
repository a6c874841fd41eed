import { pipe } from 'fp-ts/function';
import { batch, insert, modify, move, reduce, remove, set, upsert } from '../../../src';
import { type State, s, text } from '../data';

declare function setState(next: State | ((state: State) => State)): void;

// refused: may be missing
pipe(s, set('size.w', 1));
// refused: may be missing
set('size.w', 1)(s);
// refused: may be missing
setState(set('rows[0].done', true));
// refused: may be missing
batch(s, [set('user.age', 1), set('size.w', 1)]);
// refused: may be missing
setState(batch([upsert('size.w', () => 1)]));
// refused: must fit them all
pipe(s, set('user.*', 1));
// refused: must fit them all
set('user.*', 1)(s);
// refused: must fit them all
modify('user.*', () => 1)(s);
// refused: must fit them all
insert('either[0]', 1)(s);
// refused: Set the whole member
s.shapes.map(set('kind', 'square'));
// refused: as const
pipe(s, remove(text));
// refused: as const
remove(text)(s);
// refused: End its path with [?]
move('draft', 'rows[+]')(s);

const widen = set('size.w', 1);
// refused: may be missing
widen(s);
widen({ size: { w: 0, h: 0 } });

export const piped: State = pipe(
  s,
  set('size?.w', 1),
  modify('rows[0].done', (done) => !done),
  remove('rows[done=true]'),
  insert('tags[0]', 'a'),
  move('rows[0]', 'rows[1]'),
);
export const applied: State = set('status', 'open')(s);
setState(batch([set('prefs.dark', true), modify('user.age', (age) => age + 1)]));

// refused: "rows[*].done"
pipe(
  s,
  reduce('rows[*].dnoe', 0, (count, done) => count + Number(done)),
);

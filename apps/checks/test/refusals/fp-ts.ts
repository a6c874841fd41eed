import { optic } from '@pathlens/core';
import { getOption, modifyF, modifyOption, setOption, some, toMonocle } from '@pathlens/fp-ts';
import { pipe } from 'fp-ts/lib/function.js';
import * as O from 'fp-ts/lib/Option.js';

type State = {
  user: { name: string; age: number };
  size?: { w: number; h: number };
  shape: { kind: 'circle'; radius: number } | { kind: 'square'; side: number };
  boss: O.Option<{ name: string }>;
};
declare const s: State;
declare const text: string;
const state = optic<State>();

// refused: Set the whole member
pipe(s, setOption('shape.kind', 'square'));
// refused: Set the whole member
setOption('shape.kind', 'square')(s);
// refused: Set the whole member
setOption(state.at('shape.kind'), 'square');
// refused: must fit them all
pipe(s, setOption('user.*', 1));
// refused: must fit them all
setOption('user.*', 1)(s);
// refused: as const
pipe(s, setOption(text, 1));
// refused: must fit them all
pipe(
  s,
  modifyOption('user.*', () => 1),
);
// refused: must fit them all
modifyOption('user.*', () => 1)(s);
// refused: must fit them all
pipe(
  s,
  modifyF(O.Applicative)('user.*', () => O.some(1)),
);
// refused: must fit them all
modifyF(O.Applicative)('user.*', (_: string | number) => O.some(1))(s);
// refused: Set the whole member
toMonocle<State, 'shape.kind'>('shape.kind');
// refused: 'set' does not exist
toMonocle(state.at('shape.kind')).set('square');

// None of these creates a parent.
pipe(s, setOption('size.w', 1));
setOption('size.w', 1)(s);
setOption(state.at('size.w'), 1)(s);
setOption(state.at('boss').compose(some()).at('name'), 'Ada')(s);
pipe(
  s,
  modifyOption('shape.radius', (radius) => radius + 1),
);
pipe(
  s,
  modifyF(O.Applicative)('size.w', (w) => O.some(w + 1)),
);
modifyF(O.Applicative)('size.w', O.some)(s);
toMonocle(state.at('size.w')).set(1)(s);
toMonocle(state.at('size')).set(undefined)(s);
toMonocle(state.at('user.age')).get(s);
toMonocle<State, 'size.w'>('size.w').set(1)(s);

pipe(s, getOption(text));
getOption('shape.kind')(s);
getOption(state.at('shape.kind'))(s);
toMonocle(state.at('shape.kind')).get(s);

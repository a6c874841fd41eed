import { optic } from '@pathlens/core';
import { modifyEffect, set } from '@pathlens/effect';
import { type Chunk, Effect, type HashMap, pipe } from 'effect';

declare const state: {
  sizes: HashMap.HashMap<string, { w: number; h: number }>;
  names: HashMap.HashMap<number, string>;
  tags?: Chunk.Chunk<string>;
  user: { name: string; age: number };
  shape: { kind: 'dot' } | { kind: 'box'; w: number };
};
const one = () => Effect.succeed(1);

set(state, 'sizes.a', { w: 1, h: 1 });
set(state, 'sizes.a?.w', 1);
set(state, 'tags?.[+]', 'new');
modifyEffect(state, 'sizes.a.w', one);
modifyEffect(state, optic<typeof state>().at('sizes.a.w'), one);
modifyEffect('sizes.a.w', one)(state);
pipe(
  state,
  modifyEffect('sizes.*.w', (w) => Effect.succeed(w + 1)),
);

// refused: to do nothing there
set(state, 'sizes.a.w', 1);
// refused: may be missing
set(state, 'tags[+]', 'new');
// refused: Write a number as [1]
set(state, 'names.1', 'one');
// refused: must fit them all
modifyEffect(state, 'user.*', one);
// refused: must fit them all
modifyEffect(state, optic<typeof state>().at('user.*'), one);
// refused: must fit them all
modifyEffect('user.*', one)(state);
// refused: Set the whole member
pipe(
  state,
  modifyEffect('shape.kind', () => Effect.succeed('box' as const)),
);
// refused: Set the whole member
modifyEffect(state, 'shape.kind', () => Effect.succeed('box' as const));
// refused: Set the whole member
modifyEffect('shape.kind', () => Effect.succeed('box' as const))(state);

import { optic } from '@pathlens/core';
import { type Chunk, Effect, type HashMap, pipe } from 'effect';
import { modifyEffect, set } from '../../src';

// The setting holds for a whole program, so this file is one of its own. `typecheck` compiles it.
declare module '@pathlens/core' {
  interface Settings {
    strictWrites: true;
  }
}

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

// @ts-expect-error: the new entry would have no `h`
set(state, 'sizes.a.w', 1);
// @ts-expect-error: the new parent would be an array
set(state, 'tags[+]', 'new');
// @ts-expect-error: the key would be a string
set(state, 'names.1', 'one');
// @ts-expect-error: a name is no number
modifyEffect(state, 'user.*', one);
// @ts-expect-error: a name is no number
modifyEffect(state, optic<typeof state>().at('user.*'), one);
// @ts-expect-error: a name is no number
modifyEffect('user.*', one)(state);
// @ts-expect-error: a box needs its `w`
modifyEffect(state, 'shape.kind', () => Effect.succeed('box' as const));
// @ts-expect-error: a box needs its `w`
modifyEffect('shape.kind', () => Effect.succeed('box' as const))(state);

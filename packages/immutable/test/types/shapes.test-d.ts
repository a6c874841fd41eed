import { get, getAll, set } from '@pathlens/immutable';
import { Map as IMap, List } from 'immutable';
import { expectTypeOf, test } from 'vitest';

/** What a version of Immutable should give: only 5 remembers the shape of `Map({ ... })`. */
type ByVersion<In5, In4> = ReturnType<typeof theme> extends string ? In5 : In4;
const settings = IMap({ theme: 'dark', panel: IMap({ sizes: List([1]) }) });
const theme = () => settings.get('theme');

test('a Map({ ... }) shape is as exact as Immutable makes it', () => {
  expectTypeOf(get(settings, 'theme')).toEqualTypeOf<ReturnType<typeof theme>>();
  expectTypeOf(get(settings, 'panel.sizes.length')).toEqualTypeOf<
    ByVersion<number, number | undefined>
  >();
  expectTypeOf(getAll(settings, 'panel.sizes[*]')).toEqualTypeOf<number[]>();
  expectTypeOf(set(settings, 'theme', 'light')).toEqualTypeOf<typeof settings>();
  // @ts-expect-error not a number
  set(settings, 'panel.sizes[0]', 'wide');
});

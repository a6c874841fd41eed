import { maybe, must, optic, select, unchecked } from '@pathlens/core';
import { expectTypeOf, it } from 'vitest';
import { type Change, ignoreCase, observe, type Read, toRaw, withFallback } from '../src';

interface State {
  quote: { bid: number };
  rows: { name: string }[];
}
declare const state: State;
type Json = string | Json[] | { [key: string]: Json };

it('keeps the type of what is observed', () => {
  const view = observe(state, {
    onChange: (change) => expectTypeOf(change).toEqualTypeOf<Change>(),
  });
  expectTypeOf(view).toEqualTypeOf<State>();
  expectTypeOf(toRaw(view.quote)).toEqualTypeOf<State['quote']>();
  // @ts-expect-error: not an object
  observe(1, {});
});

it('checks the path, and types the values of a primitive focus', () => {
  observe(state, {
    path: 'rows[*].name',
    onChange: (change) => expectTypeOf(change).toEqualTypeOf<Change<string>>(),
    onRead: (read) => expectTypeOf(read).toEqualTypeOf<Read<string>>(),
  });
  observe(state, {
    path: ['quote', 'bid'],
    onChange: (change) => expectTypeOf(change).toEqualTypeOf<Change<number>>(),
  });
  observe(state, {
    path: optic<State>().at('quote.bid'),
    onChange: (change) => expectTypeOf(change).toEqualTypeOf<Change<number>>(),
  });
  observe(state, {
    path: select((s) => s.quote.bid),
    onChange: (change) => expectTypeOf(change).toEqualTypeOf<Change<number>>(),
  });
  observe(state, {
    path: 'quote',
    onChange: (change) => expectTypeOf(change).toEqualTypeOf<Change>(),
  });
  observe(state, {
    path: '' as string,
    onChange: (change) => expectTypeOf(change).toEqualTypeOf<Change>(),
  });
  // @ts-expect-error: a typo
  observe(state, { path: 'quote.bdi' });
});

it('takes markers, and a path that is not checked', () => {
  const isText = (change: Change<string>) => change;
  observe(state, { path: 'rows[0]!.name', onChange: isText });
  observe(state, {
    path: [maybe('rows'), must(0), 'name'],
    onChange: (change) => expectTypeOf(change).toEqualTypeOf<Change<string>>(),
  });
  observe(state, {
    path: unchecked('quote.bdi'),
    onChange: (change) => expectTypeOf(change).toEqualTypeOf<Change>(),
  });
  // @ts-expect-error: a typo
  observe(state, { path: ['rows', must(0), 'nmae'] });
});

it('types the usual spellings', () => {
  const view = ignoreCase({ ZipCode: 1, Rows: [{ Name: 'a' }], At: new Date() });
  expectTypeOf([view.ZipCode, view.zipCode, view.zipcode, view.ZIPCODE]).toEqualTypeOf<number[]>();
  expectTypeOf(view.rows[0].NAME).toEqualTypeOf<string>();
  expectTypeOf(view.at).toEqualTypeOf<Date>();
  expectTypeOf(view.zIPcode).toBeUnknown();
  expectTypeOf(ignoreCase({} as Record<string, number>).any).toEqualTypeOf<number>();
  expectTypeOf(ignoreCase({} as { Tree: Json }).tree).not.toBeAny();
  expectTypeOf(ignoreCase(state)).toExtend<State>();
  view.rows.push(ignoreCase({ Name: 'b' }));
  // @ts-expect-error: a number
  view.ZIPCODE = 'x';
});

it("adds the fallback's type where a key can be absent", () => {
  const view = withFallback(
    {} as { n: number; maybe?: number; menu: { open: number } },
    () => 'text',
  );
  expectTypeOf(view.n).toEqualTypeOf<number>();
  expectTypeOf(view.maybe).toEqualTypeOf<number | string>();
  expectTypeOf(view.menu.close).toEqualTypeOf<string>();
  expectTypeOf(withFallback({} as Record<string, number>, () => null).a).toEqualTypeOf<
    number | null
  >();
});

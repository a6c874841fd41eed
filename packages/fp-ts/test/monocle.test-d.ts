import {
  type Fold,
  type Getter,
  getter,
  type Iso,
  type Lens,
  type Optional,
  optic,
  type Prism,
  type Traversal,
} from '@pathlens/core';
import { pipe } from 'fp-ts/function';
import type * as O from 'fp-ts/Option';
import * as M from 'monocle-ts';
import type * as MI from 'monocle-ts/Iso';
import * as ML from 'monocle-ts/Lens';
import type * as MO from 'monocle-ts/Optional';
import type * as MP from 'monocle-ts/Prism';
import * as MT from 'monocle-ts/Traversal';
import { expectTypeOf, it } from 'vitest';
import { fromMonocle, some, toMonocle } from '../src';

interface Team {
  lead: { name: string };
  tags: string[];
}
declare function a<T>(): T;
const root = optic<Team>();

it('keeps the kind and types of a class', () => {
  expectTypeOf(fromMonocle(a<M.Iso<Team, string>>())).toEqualTypeOf<Iso<Team, string>>();
  expectTypeOf(fromMonocle(a<M.Lens<Team, string>>())).toEqualTypeOf<Lens<Team, string>>();
  expectTypeOf(fromMonocle(a<M.Prism<Team, string>>())).toEqualTypeOf<Prism<Team, string>>();
  expectTypeOf(fromMonocle(a<M.Optional<Team, string>>())).toEqualTypeOf<Optional<Team, string>>();
  expectTypeOf(fromMonocle(a<M.Traversal<Team, string>>())).toEqualTypeOf<
    Traversal<Team, string>
  >();
  expectTypeOf(fromMonocle(a<M.Getter<Team, string>>())).toEqualTypeOf<Getter<Team, string>>();
  expectTypeOf(fromMonocle(a<M.Fold<Team, string>>())).toEqualTypeOf<Fold<Team, string>>();
  // @ts-expect-error
  fromMonocle(a<M.Setter<Team, string>>());
});

it("keeps the kind and types of a module's value", () => {
  expectTypeOf(fromMonocle(a<MI.Iso<Team, string>>())).toEqualTypeOf<Iso<Team, string>>();
  expectTypeOf(fromMonocle(a<ML.Lens<Team, string>>())).toEqualTypeOf<Lens<Team, string>>();
  expectTypeOf(fromMonocle(a<MP.Prism<Team, string>>())).toEqualTypeOf<Prism<Team, string>>();
  expectTypeOf(fromMonocle(a<MO.Optional<Team, string>>())).toEqualTypeOf<Optional<Team, string>>();
  expectTypeOf(fromMonocle(a<MT.Traversal<Team, string>>())).toEqualTypeOf<
    Traversal<Team, string>
  >();
  expectTypeOf(fromMonocle(toMonocle(root.at('tags[*]')))).toEqualTypeOf<Traversal<Team, string>>();
});

it('gives what monocle-ts takes', () => {
  expectTypeOf(toMonocle(root)).toExtend<MI.Iso<Team, Team>>();
  expectTypeOf(toMonocle(root.at('lead.name'))).toExtend<ML.Lens<Team, string>>();
  expectTypeOf(toMonocle(some<number>())).toExtend<MP.Prism<O.Option<number>, number>>();
  expectTypeOf(toMonocle(root.at('tags[0]'))).toExtend<MO.Optional<Team, string>>();
  expectTypeOf(toMonocle(root.at('tags[0]'))).not.toExtend<ML.Lens<Team, string>>();
  expectTypeOf(toMonocle(root.compose(getter(String)))).not.toHaveProperty('set');
  const name = pipe(toMonocle(root.at('lead')), ML.prop('name'));
  expectTypeOf(name).toEqualTypeOf<ML.Lens<Team, string>>();
  const tags = toMonocle(root.at('tags[*]'));
  expectTypeOf(MT.getAll(a<Team>())(tags)).toEqualTypeOf<readonly string[]>();
  expectTypeOf(new M.Traversal(tags.modifyF)).toEqualTypeOf<M.Traversal<Team, string>>();
});

it('checks a path against the type that is asked for', () => {
  const name: ML.Lens<Team, string> = toMonocle('lead.name');
  const head: MO.Optional<Team, string> = toMonocle(['tags', 0]);
  const tags: MT.Traversal<Team, string> = toMonocle('tags[*]');
  expectTypeOf([name, head, tags]).toBeArray();
  expectTypeOf(toMonocle<Team, 'lead.name'>('lead.name')).toExtend<ML.Lens<Team, string>>();
  // @ts-expect-error
  toMonocle('lead.nmae') satisfies ML.Lens<Team, string>;
  // @ts-expect-error
  toMonocle('tags[0]') satisfies ML.Lens<Team, string>;
});

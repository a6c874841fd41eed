import { expectTypeOf, test } from 'vitest';
import {
  absent,
  choose,
  type Fold,
  first,
  get,
  getAll,
  getOr,
  getter,
  type Iso,
  inverse,
  iso,
  modify,
  type OptionalGetter,
  optic,
  quote,
  set,
  struct,
  sublist,
  type Traversal,
  withDefault,
} from '../../src';

type Chat = { me: string; admin: boolean; users: Record<string, { age: number }>; title: string };
declare const chat: Chat;
const root = optic<Chat>();

test('choose has the focus of what it returns', () => {
  expectTypeOf(
    first(
      chat,
      choose((c) => ['users', c.me, 'age']),
    ),
  ).toEqualTypeOf<number | undefined>();
  expectTypeOf(root.compose(choose((c) => `users[${quote(c.me)}]`))).toEqualTypeOf<
    Traversal<Chat, { age: number }>
  >();
  expectTypeOf(
    getAll(
      chat,
      choose((c) => (c.admin ? 'title' : 'me')),
    ),
  ).toEqualTypeOf<string[]>();
  expectTypeOf(
    getAll(
      chat,
      choose((c) => (c.admin ? 'title' : absent)),
    ),
  ).toEqualTypeOf<string[]>();
  expectTypeOf(
    getAll(
      chat,
      choose((c) => (c.admin ? root.at('title') : root.at('users.*.age'))),
    ),
  ).toEqualTypeOf<(string | number)[]>();
  expectTypeOf(root.compose(choose(() => root.compose(getter((c) => c.admin))))).toEqualTypeOf<
    Fold<Chat, boolean>
  >();
  expectTypeOf(
    modify(
      chat,
      choose((c) => ['users', c.me, 'age']),
      (n) => n + 1,
    ),
  ).toEqualTypeOf<Chat>();
  // @ts-expect-error: no such key
  root.compose(choose((c) => ['users', c.me, 'aeg']));
  // @ts-expect-error: not a number
  set(chat, root.compose(choose((c) => ['users', c.me, 'age'])), 'x');
});

test('choose can refer to itself', () => {
  type Tree = { key: number; left: Tree | null; right: Tree | null } | null;
  const tree = optic<Tree>();
  const node = (key: number): Traversal<Tree, Tree> =>
    tree.compose(
      choose((t) =>
        !t || t.key === key ? tree : tree.at(key < t.key ? '?.left' : '?.right').compose(node(key)),
      ),
    );
  expectTypeOf(first(null, node(1))).toEqualTypeOf<Tree | undefined>();
});

test('get takes an optional and then a getter, which is still a fold', () => {
  type Post = { by?: { name: string }; tags: string[] };
  const post: Post = { tags: [] };
  const size = optic<Post>()
    .at('by?.name')
    .compose(getter((name) => name.length));
  expectTypeOf(size).toEqualTypeOf<OptionalGetter<Post, number>>();
  expectTypeOf(size).toExtend<Fold<Post, number>>();
  expectTypeOf(size.kind === 'fold').toBeBoolean();
  expectTypeOf(get(post, size)).toEqualTypeOf<number | undefined>();
  expectTypeOf(getOr(post, size, 0)).toEqualTypeOf<number>();
  expectTypeOf(get(post, size.compose(getter(String)))).toEqualTypeOf<string | undefined>();
  expectTypeOf(get(post, struct({ size })).size).toEqualTypeOf<number | undefined>();
  // @ts-expect-error: it only reads
  set(post, size, 1);
  // @ts-expect-error: it has many foci
  get(post, optic<Post>().at('tags[*]').compose(getter(String)));
});

test('withDefault takes null out of the focus only with nullish', () => {
  const data: { n?: number | null } = {};
  const n = optic<typeof data>().at('n');
  expectTypeOf(getAll(data, n.compose(withDefault(0)))).toEqualTypeOf<(number | null)[]>();
  expectTypeOf(getAll(data, n.compose(withDefault(0, { remove: true })))).toEqualTypeOf<
    (number | null)[]
  >();
  expectTypeOf(getAll(data, n.compose(withDefault(0, { nullish: true })))).toEqualTypeOf<
    number[]
  >();
  // @ts-expect-error: not a number
  n.compose(withDefault('0', { nullish: true }));
});

test('sublist narrows by a guard, and inverse swaps the two types', () => {
  const mixed: (string | number)[] = [];
  expectTypeOf(
    get(
      mixed,
      sublist((x) => typeof x === 'string'),
    ),
  ).toEqualTypeOf<string[]>();
  expectTypeOf(inverse(iso((n: number) => `${n}`, Number))).toEqualTypeOf<Iso<string, number>>();
  // @ts-expect-error: a lens builds no source
  inverse(root.at('me'));
});

import { expectTypeOf, test } from 'vitest';
import {
  absent,
  choose,
  type Fold,
  first,
  getAll,
  getter,
  modify,
  optic,
  quote,
  set,
  type Traversal,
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
        !t || t.key === key ? tree : tree.at(key < t.key ? 'left' : 'right').compose(node(key)),
      ),
    );
  expectTypeOf(first(null, node(1))).toEqualTypeOf<Tree | undefined>();
});

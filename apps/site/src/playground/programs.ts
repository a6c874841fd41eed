import type { Preset } from './scene';

const preset = (name: string, program: string): Preset => ({
  name,
  scene: { view: 'code', program: program.trimStart() },
});

/** The examples of the code view. */
export const PROGRAMS: readonly Preset[] = [
  preset(
    'Read and write by path',
    `
import { getAll, modify, set } from 'pathlens';

type Item = { name: string; price: number };
type Shop = { user: { name: string }; cart: Item[] };

const shop: Shop = {
  user: { name: 'Ada' },
  cart: [
    { name: 'Kettle', price: 40 },
    { name: 'Cup', price: 10 },
  ],
};

// Point at a name to see its type. Misspell a key to see the error.
const prices = getAll(shop, 'cart[*].price');
prices;

set(shop, 'user.name', 'Grace').user;
modify(shop, 'cart[price>20].price', (price) => price / 2).cart;
`,
  ),
  preset(
    'Find the two mistakes',
    `
import { getAll, set } from 'pathlens';

const shop = {
  user: { name: 'Ada', age: 36 },
  cart: [{ name: 'Kettle', price: 40 }],
};

getAll(shop, 'cart[*].prise');
set(shop, 'user.age', '37').user;
`,
  ),
  preset(
    'Narrow a union with a filter',
    `
import { getAll, modify } from 'pathlens';

type Shape =
  | { kind: 'circle'; radius: number }
  | { kind: 'square'; side: number };

const shapes: Shape[] = [
  { kind: 'circle', radius: 2 },
  { kind: 'square', side: 3 },
];

const circles = getAll(shapes, '[kind="circle"]');
circles;

modify(shapes, '[kind="square"].side', (side) => side * 10);
`,
  ),
  preset(
    'Compose an optic',
    `
import { getAll, modify, optic, when } from 'pathlens';

type Team = { users: { name: string; active: boolean }[] };

// An optic is a path as a value, which functions can extend.
const activeNames = optic<Team>()
  .at('users[*]')
  .compose(when((user) => user.active))
  .at('name');

const team: Team = {
  users: [
    { name: 'Ada', active: true },
    { name: 'Bo', active: false },
  ],
};

getAll(team, activeNames);
modify(team, activeNames, (name) => name.toUpperCase());
`,
  ),
  preset(
    'See what a write shares',
    `
import { set } from 'pathlens';
import { diff } from 'pathlens/patch';

const before = {
  user: { name: 'Ada' },
  todos: [{ id: 1, done: false }],
};
const after = set(before, 'todos[id=1].done', true);

after.user === before.user;
after.todos === before.todos;
diff(before, after);
`,
  ),
];

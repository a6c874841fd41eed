import { print } from '../json/print';
import { treeOf } from '../json/tree';
import { PROGRAMS } from './programs';
import { DEFAULTS, type Preset, type Query, type Scene, visiblePart } from './scene';

const shop = {
  user: { name: 'Ada', address: { city: 'Bergen', zip: '5003' } },
  cart: {
    items: [
      { id: 1, name: 'Kettle', price: 40, inStock: true },
      { id: 2, name: 'Teapot', price: 25, inStock: false },
      { id: 3, name: 'Cup', price: 10, inStock: true },
    ],
    coupon: null,
  },
};

const todos = {
  filter: 'all',
  todos: [
    { id: 1, title: 'Water the plants', done: true },
    { id: 2, title: 'Book the train', done: false },
    { id: 3, title: 'Return the drill', done: true },
  ],
};

const files = {
  name: 'src',
  children: [
    { name: 'index.ts', size: 320 },
    {
      name: 'views',
      children: [
        { name: 'list.ts', size: 2100 },
        { name: 'detail.ts', size: 4800 },
      ],
    },
  ],
};

const config = {
  service: 'billing',
  labels: { 'app.version': '2.4.0', tier: 'backend' },
  db: { host: 'localhost', port: 5432, password: 'example' },
  mail: { host: 'localhost', password: 'example', passwordHint: 'the usual' },
};

const preset = (name: string, data: unknown, query: Partial<Query>): Preset => ({
  name,
  scene: visiblePart({ ...DEFAULTS, json: `${print(treeOf(data)).text}\n`, ...query }),
});

export const PRESETS: readonly Preset[] = [
  preset('Read the prices in stock', shop, { path: 'cart.items[inStock=true].price' }),
  preset('Discount what is in stock', shop, {
    operation: 'modify',
    path: 'cart.items[inStock=true].price',
    amount: '0.9',
  }),
  preset('Set a nested value', shop, {
    operation: 'set',
    path: 'user.address.city',
    value: '"Oslo"',
  }),
  preset('Set a field of a row that must exist', todos, {
    operation: 'set',
    path: 'todos[1]!.done',
    value: 'true',
  }),
  preset('Append to a list', todos, {
    operation: 'set',
    path: 'todos[+]',
    value: '{ "id": 4, "title": "Call home", "done": false }',
  }),
  preset('Toggle one by id', todos, {
    operation: 'modify',
    path: 'todos[id=2].done',
    change: 'toggle',
  }),
  preset('Remove what is done', todos, { operation: 'remove', path: 'todos[done=true]' }),
  preset('Insert before a match', todos, {
    operation: 'insert',
    path: 'todos[id=2]',
    value: '{ "id": 4, "title": "Pack", "done": false }',
  }),
  preset(
    'Move what is done',
    { ...todos, archive: [] },
    {
      operation: 'move',
      path: 'todos[done=true]',
      to: 'archive[+]',
    },
  ),
  preset('Match on two fields', shop, { path: 'cart.items[inStock=true && price<20].name' }),
  preset('Search a whole tree', files, { operation: 'entries', path: '**[size>1000].name' }),
  preset('Hide every password', config, { operation: 'set', path: '**.password*', value: '"***"' }),
  preset('Reach a key with a dot', config, { operation: 'get', path: 'labels["app.version"]' }),
  preset('Read with JSONPath', shop, {
    syntax: 'jsonpath',
    path: "$..items[?@.price < 30]['name', 'price']",
  }),
  preset('Write with JSONPath', shop, {
    operation: 'modify',
    syntax: 'jsonpath',
    path: '$.cart.items[?@.price > $.cart.items[-1].price].price',
    amount: '0.5',
  }),
];

/** What a new visitor sees. */
export const FIRST_SCENE: Scene = { ...DEFAULTS, ...PROGRAMS[0].scene, ...PRESETS[0].scene };

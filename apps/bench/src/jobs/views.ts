import { ignoreCase, observe, toRaw, withFallback } from '@pathlens/proxy';
import onChange from 'on-change';
import { rowOf, type Table, tableOf } from '../data/rows';
import { type Contender, type Job, job } from '../job';

/** One use of a view. `turn` counts the calls. */
type Use = (view: Table, turn: number, size: number) => unknown;

const inTurns =
  (viewOf: (table: Table) => Table, use: Use): Contender<Table> =>
  (table, size) => {
    const view = viewOf(table);
    let turn = 0;
    return () => use(view, ++turn, size);
  };

/** Counts a change in the data itself, which is what the contenders are compared by. */
const counterIn = (table: Table): (() => void) => {
  const counts = { heard: 0 };
  Object.assign(table, { counts });
  return () => void counts.heard++;
};

/** A job in which one listener counts changes. on-change has no paths, so it tests for the path. */
function hearing(name: string, use: Use, path?: 'rows[*].stats.score' | 'title'): Job {
  const pattern = path && new RegExp(`^${path.replace('[*]', '.\\d+')}$`);
  const byOnChange = (table: Table): Table => {
    const heard = counterIn(table);
    return onChange(table, pattern ? (changed) => pattern.test(changed) && heard() : heard);
  };
  return job({
    name,
    covers: ['proxy/observe'],
    data: tableOf,
    mutates: true,
    ours: inTurns((table) => observe(table, { path, onChange: counterIn(table) }), use),
    peers: { 'on-change': inTurns(byOnChange, use) },
  });
}

const setScore: Use = (view, turn, size) => {
  view.rows[turn % size].stats.score = -turn;
};

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** As with ours, an object keeps its view. */
function viewsByHand(): (object: object, handler: ProxyHandler<object>) => object {
  const views = new WeakMap<object, object>();
  return (object, handler) => {
    if (!views.has(object)) views.set(object, new Proxy(object, handler));
    return views.get(object) as object;
  };
}

function caselessByHand(table: Table): Table {
  const viewOf = viewsByHand();
  const handler: ProxyHandler<object> = {
    get(target, name: string) {
      const isSame = (key: string): boolean => key.toLowerCase() === name.toLowerCase();
      const key = name in target ? name : Object.keys(target).find(isSame);
      const value: unknown = key && Reflect.get(target, key);
      return isObject(value) ? viewOf(value, handler) : value;
    },
  };
  return viewOf(table, handler) as Table;
}

const joined = (keys: readonly unknown[]): string => keys.join('.');

function fallbackByHand(table: Table): Table {
  const viewOf = viewsByHand();
  const handlerAt = (keys: string[]): ProxyHandler<object> => ({
    get(target, key: string) {
      if (!(key in target)) return joined([...keys, key]);
      const value: unknown = Reflect.get(target, key);
      return isObject(value) ? viewOf(value, handlerAt([...keys, key])) : value;
    },
  });
  return viewOf(table, handlerAt([])) as Table;
}

const readShouting: Use = (view, turn, size) =>
  (view as unknown as { ROWS: { OWNER: { NAME: string } }[] }).ROWS[turn % size].OWNER.NAME;

const readAbsent: Use = (view, turn, size) => Reflect.get(view.rows[turn % size].owner, 'phone');

const readName: Use = (view, turn, size) => view.rows[turn % size].owner.name;

function filled(view: Record<string, unknown>, keys: readonly string[]): object {
  for (const key of keys) view[key] = 1;
  return view;
}

const nothing = (): void => {};

export const jobs: Job[] = [
  { ...hearing('Hear a write to a nested field', setScore), everyday: true },
  hearing('Hear a write to a top-level field', (view, turn) => {
    view.title = `${turn}`;
  }),
  hearing('Hear a row being replaced', (view, turn, size) => {
    view.rows[turn % size] = rowOf(turn);
  }),
  hearing('Hear a row being replaced, in a list whose rows have moved', (view, turn, size) => {
    if (turn === 1) {
      const [first] = view.rows;
      view.rows.reverse();
      first.id++;
    }
    view.rows[turn % size] = rowOf(turn);
  }),
  hearing('Hear `push` and `pop`', (view, turn) => {
    view.rows.push(rowOf(turn));
    view.rows.pop();
  }),
  hearing('Hear a new row that refers to other data', (view, turn) => {
    view.rows.push(Object.assign(rowOf(turn), { owner: view.rows[0].owner, all: view.rows }));
    view.rows.pop();
  }),
  hearing('Hear `reverse`', (view) => view.rows.reverse()),
  hearing('Hear a write at a path with a wildcard', setScore, 'rows[*].stats.score'),
  hearing('Write beside the path that is listened to', setScore, 'title'),
  job({
    name: 'Start observing, and write once',
    covers: ['proxy/observe', 'proxy/toRaw'],
    data: tableOf,
    mutates: true,
    ours: (table) => () => {
      const view = observe(table, { onChange: nothing });
      view.rows[5].stats.score++;
      return toRaw(view);
    },
    peers: {
      'on-change': (table) => () => {
        const view = onChange(table, nothing);
        view.rows[5].stats.score++;
        return onChange.target(view);
      },
    },
  }),
  job({
    name: 'Listen to each row by its path, and write to each',
    covers: ['proxy/observe'],
    data: tableOf,
    mutates: true,
    ours: (table) => () => {
      const heard = counterIn(table);
      const view = observe(table, {});
      for (const { id } of table.rows) {
        observe(view, { path: ['rows', id, 'stats', 'score'], onChange: heard });
      }
      for (const row of view.rows) row.stats.score++;
    },
    peers: {
      'on-change, with a Map of listeners': (table) => () => {
        const heard = counterIn(table);
        const listeners = new Map<string, () => void>();
        const view = onChange(table, (path) => listeners.get(path)?.());
        for (const { id } of table.rows) listeners.set(`rows.${id}.stats.score`, heard);
        for (const row of view.rows) row.stats.score++;
      },
    },
  }),
  job({
    name: 'Read through an observed view',
    covers: ['proxy/observe'],
    data: tableOf,
    ours: inTurns((table) => observe(table, { onChange: nothing }), readName),
    peers: { 'on-change': inTurns((table) => onChange(table, nothing), readName) },
  }),
  job({
    name: 'Read keys in another letter case',
    covers: ['proxy/ignoreCase'],
    data: tableOf,
    ours: inTurns(ignoreCase, readShouting),
    peers: { 'by hand': inTurns(caselessByHand, readShouting) },
  }),
  job({
    name: 'Fill an object that ignores letter case',
    covers: ['proxy/ignoreCase'],
    data: (size) => Array.from({ length: size }, (_, id) => `Key${id}`),
    ours: (keys) => () => toRaw(filled(ignoreCase({}), keys)),
    peers: {
      'by hand': (keys) => () => {
        const data = {};
        const spellings = new Map<string, string>();
        const set = (target: object, name: string, value: unknown): boolean => {
          const key = spellings.get(name.toLowerCase()) ?? name;
          spellings.set(name.toLowerCase(), key);
          return Reflect.set(target, key, value);
        };
        filled(new Proxy(data, { set }), keys);
        return data;
      },
    },
  }),
  job({
    name: 'Read an absent key with a fallback',
    covers: ['proxy/withFallback'],
    data: tableOf,
    ours: inTurns((table) => withFallback(table, joined), readAbsent),
    peers: { 'by hand': inTurns(fallbackByHand, readAbsent) },
  }),
];

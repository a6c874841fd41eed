export const WRITES = 300;
const SECTIONS = 30;

/** Ten everyday writes in the part of the state that is called `at`. */
const writesIn = (at: string): string[] => [
  `set(state, '${at}.profile.address.city', 'Riga')`,
  `set(state, '${at}.profile.status', 'open')`,
  `set(state, '${at}.prefs.dark', true)`,
  `modify(state, '${at}.profile.age', (age) => age + 1)`,
  `set(state, '${at}.rows[id=1].done', true)`,
  `modify(state, '${at}.rows[*].title', (title) => title.trim())`,
  `set(state, '${at}.rows[0]?.note', 'text')`,
  `set(state, ['${at}', 'counts', key], 1)`,
  `insert(state, '${at}.tags[0]', 'new')`,
  `remove(state, '${at}.rows[done=true]')`,
];

/** Each part has types of its own, so that the compiler can reuse little from one to the next. */
const typesOf = (n: number): string => `
interface Row${n} { id: number; title: string; done: boolean; note?: string; extra${n}: number }
interface Section${n} {
  profile: { age: number; status: 'open' | 'closed'; address: { city: string; zip: number } };
  prefs?: { dark?: boolean };
  rows: Row${n}[];
  counts: Record<string, number>;
  tags: string[];
}`;

/** Source text with 300 writes of the usual kinds, each at a path of its own. */
export function typedWrites(from: string): string {
  const numbers = Array.from({ length: SECTIONS }, (_, n) => n);
  const writes = numbers.flatMap((n) => writesIn(`section${n}`));
  return [
    `import { insert, modify, remove, set } from '${from}';`,
    ...numbers.map(typesOf),
    `interface State { ${numbers.map((n) => `section${n}: Section${n};`).join(' ')} }`,
    'declare const state: State;',
    'declare const key: string;',
    ...writes.map((write, n) => `export const value${n} = ${write};`),
  ].join('\n');
}

/** A row of ten fields, as an API might send it. */
export interface Row {
  id: number;
  name: string;
  email: string;
  active: boolean;
  role: string;
  createdAt: string;
  password: string;
  tags: string[];
  owner: { id: number; name: string };
  stats: { score: number; rank: number };
}

export interface Table {
  title: string;
  rows: Row[];
}

/** Data arrives as JSON, which also keeps objects out of the engine's slow dictionary mode. */
export const asParsed = <T>(value: T): T => JSON.parse(JSON.stringify(value));

export function rowOf(id: number): Row {
  return {
    id,
    name: `row ${id % 100}`,
    email: `user${id}@example.com`,
    active: id % 3 === 0,
    role: ['admin', 'editor', 'viewer'][id % 3],
    createdAt: `2024-01-${10 + (id % 19)}`,
    password: `secret${id}`,
    tags: ['a', `t${id % 5}`],
    owner: { id: id % 50, name: `owner ${id % 50}` },
    stats: { score: id % 1000, rank: id % 7 },
  };
}

export const rowsOf = (length: number): Row[] =>
  asParsed(Array.from({ length }, (_, id) => rowOf(id)));

export const tableOf = (length: number): Table => ({ title: 'scores', rows: rowsOf(length) });

/** The same rows in a record, under the keys `k0`, `k1` and so on. */
export const recordOf = (length: number): { byId: Record<string, Row> } =>
  asParsed({ byId: Object.fromEntries(rowsOf(length).map((row) => [`k${row.id}`, row])) });

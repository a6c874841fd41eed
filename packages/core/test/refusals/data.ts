export type Circle = { kind: 'circle'; radius: number; label: string };
export type Square = { kind: 'square'; side: number; label: string };
export type Shape = Circle | Square;
export type Row = { id: number; done: boolean; note?: string };
export type Field = { type: 'text'; value: string } | { type: 'number'; value: number };

export declare class Account {
  private pin: number;
  name?: string;
}

export interface State {
  user: { name: string; age: number };
  size?: { w: number; h: number };
  owner: { name: string; age: number } | null;
  prefs?: { dark?: boolean; font?: { size?: number }; window?: { w: number; h: number } };
  only?: { one: { two: number } };
  rows: Row[];
  sparse: (Row | null)[];
  byId: Record<string, Row>;
  counts: Record<string, number>;
  lazyCounts?: Record<string, number>;
  byNumber?: Record<number, string>;
  groups: Record<string, string[]>;
  tags?: string[];
  seen?: Set<string>;
  m?: Map<string, number>;
  numbered: Map<number, string>;
  named: Map<string, Row>;
  account?: Account;
  shape: Shape;
  shapes: Shape[];
  fields: Field[];
  pair: [string, number];
  point: [number, number];
  headed: [string, ...number[]];
  either: string[] | number[];
  draft?: Row;
  status: 'open' | 'closed';
  extra: unknown;
}

export declare const s: State;
export declare const row: Row;
export declare const i: number;
export declare const text: string;

export interface User {
  id: number;
  name: string;
  active: boolean;
  nick?: string;
  address: { city: string; zip: number | null };
}
export type Circle = { kind: 'circle'; radius: number; label: string };
export type Square = { kind: 'square'; side: number; label: string };
export type Tree = { value: number; kids: Tree[]; next?: Tree };
export interface State {
  user: User;
  users: User[];
  frozen: readonly User[];
  pair: [string, number];
  byId: Record<string, User>;
  byNumber: Record<number, User>;
  lookup: Map<string, User>;
  ranks: ReadonlyMap<number, string>;
  tags: Set<string>;
  bytes: Uint8Array;
  maybe?: { deep: { n: number } };
  nullable: { n: number } | null;
  shape: Circle | Square;
  shapes: (Circle | Square)[];
  tree: Tree;
  flags: { tmp_a: number; tmp_b: string; id: boolean };
  'x.y': { 'unit price': number };
  mode: 'light' | 'dark';
}
export declare const state: State;

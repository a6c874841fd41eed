export const READS = ['getAll', 'get', 'first', 'entries', 'has'] as const;
export const WRITES = ['set', 'modify', 'remove', 'insert', 'move'] as const;
export const CHANGES = ['multiply', 'add', 'uppercase', 'lowercase', 'toggle'] as const;

export type Operation = (typeof READS)[number] | (typeof WRITES)[number];
export type ChangeName = (typeof CHANGES)[number];

/** What the user asks of a document. */
export interface Query {
  readonly operation: Operation;
  readonly path: string;
  /** The JSON text that `set` and `insert` write. */
  readonly value: string;
  /** The path that `move` moves to. */
  readonly to: string;
  /** The function that `modify` applies, and the text of its number. */
  readonly change: ChangeName;
  readonly amount: string;
}

/** All that the playground shows comes from this. Links store it: only add to it, with defaults. */
export interface Scene extends Query {
  readonly json: string;
}

export const DEFAULTS: Scene = {
  json: '',
  operation: 'getAll',
  path: '',
  value: 'null',
  to: '',
  change: 'multiply',
  amount: '2',
};

export const isWrite = (operation: Operation): boolean => WRITES.some((name) => name === operation);

/** The scene that stored data describes, if it does. Fields that it does not know are left out. */
export function toScene(stored: unknown): Scene | undefined {
  if (typeof stored !== 'object' || !stored || !('json' in stored)) return undefined;
  const { json, operation, path, value, to, change, amount } = { ...DEFAULTS, ...stored };
  const scene = { json, operation, path, value, to, change, amount };
  return Object.values(scene).every((field) => typeof field === 'string') &&
    [...READS, ...WRITES].includes(operation) &&
    CHANGES.includes(change)
    ? (scene as Scene)
    : undefined;
}

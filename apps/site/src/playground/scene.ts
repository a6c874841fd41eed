export const READS = ['getAll', 'get', 'first', 'entries', 'has'] as const;
export const WRITES = ['set', 'modify', 'remove', 'insert', 'move'] as const;
export const CHANGES = ['multiply', 'add', 'uppercase', 'lowercase', 'toggle'] as const;
export const VIEWS = ['path', 'code'] as const;
export const SYNTAXES = ['native', 'jsonpath'] as const;

export type Syntax = (typeof SYNTAXES)[number];
export type View = (typeof VIEWS)[number];
export type Operation = (typeof READS)[number] | (typeof WRITES)[number];
export type ChangeName = (typeof CHANGES)[number];

/** What the user asks of a document. */
export interface Query {
  readonly operation: Operation;
  readonly path: string;
  /** How the path is read. A link without this field is native, whatever its path looks like. */
  readonly syntax: Syntax;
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
  readonly view: View;
  /** The TypeScript of the code view. */
  readonly program: string;
  /** The name and the encoding of the file that the document came from. A link holds neither. */
  readonly fileName: string;
  readonly encoding: string;
}

/** An example. */
export interface Preset {
  readonly name: string;
  /** The fields of one view. */
  readonly scene: Partial<Scene>;
}

export const NO_FILE: Pick<Scene, 'fileName' | 'encoding'> = { fileName: '', encoding: 'utf-8' };

export const DEFAULTS: Scene = {
  json: '',
  operation: 'getAll',
  path: '',
  syntax: 'native',
  value: 'null',
  to: '',
  change: 'multiply',
  amount: '2',
  view: 'path',
  program: '',
  ...NO_FILE,
};

export const isWrite = (operation: Operation): boolean => WRITES.some((name) => name === operation);

export function queryOf({ operation, path, syntax, value, to, change, amount }: Scene): Query {
  return { operation, path, syntax, value, to, change, amount };
}

/** The fields of the view that is open. A link or an example leaves the other view's work alone. */
export function visiblePart(scene: Scene): Partial<Scene> {
  const { view, program, json } = scene;
  return view === 'code' ? { view, program } : { view, json, ...queryOf(scene) };
}

/** Whether the scene shows this, as it is. */
export const shows = (scene: Scene, part: Partial<Scene>): boolean =>
  Object.entries(part).every(([field, value]) => scene[field as keyof Scene] === value);

/** The scene that stored data describes, if it does. Fields that it does not know are left out. */
export function toScene(stored: unknown): Scene | undefined {
  if (typeof stored !== 'object' || !stored || !('json' in stored)) return undefined;
  const all = { ...DEFAULTS, ...stored } as Scene;
  const { json, view, program, fileName, encoding } = all;
  const scene = { ...queryOf(all), json, view, program, fileName, encoding };
  const isValid =
    Object.values(scene).every((field) => typeof field === 'string') &&
    [...READS, ...WRITES].includes(scene.operation) &&
    SYNTAXES.includes(scene.syntax) &&
    CHANGES.includes(scene.change) &&
    VIEWS.includes(scene.view);
  return isValid ? scene : undefined;
}

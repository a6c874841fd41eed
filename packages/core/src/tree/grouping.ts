import { define } from '../values/copy';

export type Name = string | symbol;

/** One level of the result. Each name has its rows, or the level below. */
interface Level {
  [name: Name]: Level | unknown[];
}

const childOf = (level: Level, name: Name): Level | unknown[] | undefined =>
  Object.hasOwn(level, name) ? level[name] : undefined;

function put(level: Level, name: Name, child: Level | unknown[]): void {
  // Only an inherited name, such as `__proto__`, needs the slower `define`.
  if (name in Object.prototype) define(level, name, child);
  else level[name] = child;
}

/** The result of `groupBy` while it is filled. */
export class Grouping {
  readonly root: Level = {};
  /** The rows that end at a level of groups. They go under `''`, after the groups. */
  private leftOver: Map<Level, unknown[]> | undefined = undefined;

  /** The level below a name. Rows that the name had so far are left over there. */
  groupsAt(level: Level, name: Name): Level {
    const child = childOf(level, name);
    if (child && !Array.isArray(child)) return child;
    const below: Level = {};
    put(level, name, below);
    for (const row of child ?? []) this.leave(below, row);
    return below;
  }

  /** Adds a row under a name. One that has skipped every level has none. */
  add(level: Level, name: Name | undefined, row: unknown): void {
    const child = name === undefined ? level : childOf(level, name);
    if (Array.isArray(child)) child.push(row);
    else if (child) this.leave(child, row);
    else put(level, name as Name, [row]);
  }

  finish(): object {
    while (this.leftOver) {
      const { leftOver } = this;
      // Where `''` has groups of its own, the rows are left over again, one level down.
      this.leftOver = undefined;
      for (const [level, rows] of leftOver) for (const row of rows) this.add(level, '', row);
    }
    return this.root;
  }

  private leave(level: Level, row: unknown): void {
    this.leftOver ??= new Map();
    const rows = this.leftOver.get(level);
    if (rows) rows.push(row);
    else this.leftOver.set(level, [row]);
  }
}

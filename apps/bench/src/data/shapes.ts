import { asParsed } from './rows';

/** Nested objects with numbers at the bottom. */
export interface Tree {
  [key: string]: Tree | number;
}

/** One path, in both spellings. */
export interface Address {
  text: string;
  keys: string[];
}

/** A path with the object that it is used on. */
export interface Case extends Address {
  source: Tree;
}

export const SHAPES = 32;
const DEPTH = 4;
const WORDS = ['user', 'profile', 'cart', 'settings', 'meta', 'total'];

/** The engine keeps one copy of a string that is written in source code. This returns that copy. */
function asLiteral(text: string): string {
  return Object.keys({ [text]: 0 })[0];
}

/** No two shapes share a key, nor do two levels of one shape. */
function keysAt(shape: number, level: number): string[] {
  return WORDS.map((word) => asLiteral(`${word}${'ABCD'[level]}${shape}`));
}

/** An object of the given shape with one branch, whose position varies by shape and level. */
export function caseOfShape(shape: number, seed: number = shape): Case {
  const keys: string[] = [];
  const grow = (level: number): Tree => {
    const names = keysAt(shape, level);
    const node: Tree = Object.fromEntries(names.map((name, i) => [name, seed * 10 + i]));
    keys[level] = names[(shape + level * 5 + 2) % names.length];
    if (level < DEPTH - 1) node[keys[level]] = grow(level + 1);
    return node;
  };
  const source = asParsed(grow(0));
  return { source, keys, text: asLiteral(keys.join('.')) };
}

/** An object in which every key branches, as a function from 0...1,295 to its paths. */
export function branching(shape: number): (leaf: number) => Case {
  const levels = Array.from({ length: DEPTH }, (_, level) => keysAt(shape, level));
  let next = 0;
  const grow = (level: number): Tree | number =>
    level === DEPTH ? next++ : Object.fromEntries(levels[level].map((k) => [k, grow(level + 1)]));
  const source = asParsed(grow(0) as Tree);
  return (leaf) => {
    const keys = levels.map(
      (names, level) => names[Math.floor(leaf / names.length ** level) % names.length],
    );
    return { source, keys, text: keys.join('.') };
  };
}

/** The main workload: a path of its own for each shape. */
export function mixedCases(): Case[] {
  return Array.from({ length: SHAPES }, (_, shape) => caseOfShape(shape));
}

/** Different paths, up to 41,472, that take the shapes in turn. */
export function distinctCases(count: number): Case[] {
  const shapes = Array.from({ length: SHAPES }, (_, shape) => branching(shape));
  return Array.from({ length: count }, (_, i) => shapes[i % SHAPES](Math.floor(i / SHAPES)));
}

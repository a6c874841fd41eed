export const PATHS = 200;
const DEPTH = 7;
const BRANCHES = ['north', 'east', 'south', 'west', 'centre'];
const LEAVES = ['string', 'number', 'boolean', 'string[]', 'Date'];

/** Source text that reads seven-key paths with `get`, and the type that each read must have. */
export interface TypedProgram {
  text: string;
  types: string[];
}

function level(depth: number): string {
  const fields = BRANCHES.map(
    (name, i) => `${name}${depth}: ${depth === DEPTH - 1 ? LEAVES[i] : `Level${depth + 1}`};`,
  );
  return `interface Level${depth} { ${fields.join(' ')} }`;
}

export function typedProgram(importGet: string): TypedProgram {
  const { length } = BRANCHES;
  // A stride with no factor of five visits different paths, spread over every level.
  const choices = Array.from({ length: PATHS }, (_, i) =>
    Array.from({ length: DEPTH }, (_, depth) => Math.floor((i * 7919) / length ** depth) % length),
  );
  const reads = choices.map((path, i) => {
    const text = path.map((branch, depth) => `${BRANCHES[branch]}${depth}`).join('.');
    return `export const value${i} = get(state, '${text}');`;
  });
  const levels = Array.from({ length: DEPTH }, (_, depth) => level(depth));
  return {
    text: [importGet, ...levels, 'declare const state: Level0;', ...reads].join('\n'),
    types: choices.map((path) => LEAVES[path[DEPTH - 1]]),
  };
}

const WIDTH = 64;

/** Holds either `elements` or `parts`. */
interface Piece {
  size: number;
  readonly elements: unknown[];
  readonly parts: Piece[];
}

const ofElements = (elements: unknown[]): Piece => ({ size: elements.length, elements, parts: [] });

const ofParts = (parts: Piece[]): Piece => ({
  size: parts.reduce((size, part) => size + part.size, 0),
  elements: [],
  parts,
});

function chunks<T>(items: readonly T[]): T[][] {
  const count = Math.ceil(items.length / WIDTH) || 1;
  return Array.from({ length: count }, (_, at) => items.slice(at * WIDTH, (at + 1) * WIDTH));
}

/** The part that holds `index`, as its position and the index within it. The end is in the last. */
function locate({ parts }: Piece, index: number): [position: number, within: number] {
  let position = 0;
  let within = index;
  while (position < parts.length - 1 && within >= parts[position].size) {
    within -= parts[position++].size;
  }
  return [position, within];
}

/** Edits a piece, and returns its upper half if it grew too wide. */
function splice(piece: Piece, index: number, removed: number, added: unknown[]): Piece | undefined {
  const { elements, parts } = piece;
  piece.size += added.length - removed;
  if (parts.length) {
    const [position, within] = locate(piece, index);
    const split = splice(parts[position], within, removed, added);
    if (split) parts.splice(position + 1, 0, split);
  } else elements.splice(index, removed, ...added);

  if (elements.length + parts.length <= 2 * WIDTH) return undefined;
  const upper = parts.length ? ofParts(parts.splice(WIDTH)) : ofElements(elements.splice(WIDTH));
  piece.size -= upper.size;
  return upper;
}

function collect(piece: Piece, into: unknown[]): unknown[] {
  into.push(...piece.elements);
  for (const part of piece.parts) collect(part, into);
  return into;
}

/**
 * A list kept as a shallow tree of short arrays. In one array, each insertion would move all later
 * elements, and a long patch of a long list would take quadratic time.
 */
export class Rope {
  private root: Piece;

  constructor(elements: readonly unknown[]) {
    let pieces = chunks(elements).map(ofElements);
    while (pieces.length > 1) pieces = chunks(pieces).map(ofParts);
    this.root = pieces[0];
  }

  get length(): number {
    return this.root.size;
  }

  at(index: number): unknown {
    let piece = this.root;
    let rest = index;
    while (piece.parts.length) {
      const [position, within] = locate(piece, rest);
      piece = piece.parts[position];
      rest = within;
    }
    return piece.elements[rest];
  }

  /** As an array's `splice`, for one element at most. */
  splice(index: number, removed: 0 | 1, ...added: [unknown] | []): void {
    const split = splice(this.root, index, removed, added);
    if (split) this.root = ofParts([this.root, split]);
  }

  toArray(): unknown[] {
    return collect(this.root, []);
  }
}

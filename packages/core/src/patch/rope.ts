/** A run of consecutive numbers. */
export interface Stretch {
  readonly start: number;
  readonly size: number;
}

interface Branch {
  size: number;
  readonly parts: Piece[];
}

type Piece = Stretch | Branch;

const MOST_PARTS = 32;

const branchOfParts = (parts: Piece[]): Branch => ({
  size: parts.reduce((size, part) => size + part.size, 0),
  parts,
});

/** The pieces that take the place of `piece` when `removed` numbers at `index` give way to `added`. */
function edited(piece: Piece, index: number, removed: number, added?: Stretch): Piece[] {
  if (!('parts' in piece)) {
    const pieces: Piece[] = index ? [{ start: piece.start, size: index }] : [];
    if (added) pieces.push(added);
    const rest = index + removed;
    if (rest < piece.size) pieces.push({ start: piece.start + rest, size: piece.size - rest });
    return pieces;
  }
  const { parts } = piece;
  let position = 0;
  let within = index;
  // The end of the list is in the last part.
  while (position < parts.length - 1 && within >= parts[position].size) {
    within -= parts[position++].size;
  }
  parts.splice(position, 1, ...edited(parts[position], within, removed, added));
  piece.size += (added?.size ?? 0) - removed;
  if (parts.length <= MOST_PARTS) return parts.length ? [piece] : [];
  const upper = parts.splice(MOST_PARTS / 2);
  return [branchOfParts(parts), branchOfParts(upper)];
}

function collect(piece: Piece, into: Stretch[]): Stretch[] {
  if ('parts' in piece) for (const part of piece.parts) collect(part, into);
  else into.push(piece);
  return into;
}

/**
 * A list of numbers, at first 0, 1, 2 and so on, kept as a shallow tree of stretches. Making one costs
 * nothing, and an edit costs little however long the list and however many edits came before.
 */
export class Rope {
  private root: Piece;

  constructor(length: number) {
    this.root = { start: 0, size: length };
  }

  get length(): number {
    return this.root.size;
  }

  at(index: number): number {
    let piece = this.root;
    let within = index;
    while ('parts' in piece) {
      let position = 0;
      while (within >= piece.parts[position].size) within -= piece.parts[position++].size;
      piece = piece.parts[position];
    }
    return piece.start + within;
  }

  insert(index: number, number: number): void {
    this.setRoot(edited(this.root, index, 0, { start: number, size: 1 }));
  }

  remove(index: number): void {
    this.setRoot(edited(this.root, index, 1));
  }

  stretches(): Stretch[] {
    return collect(this.root, []);
  }

  private setRoot(pieces: Piece[]): void {
    this.root = pieces.length > 1 ? branchOfParts(pieces) : (pieces[0] ?? { start: 0, size: 0 });
  }
}

import type { Board } from './board';

/** Where a card should end up. */
export interface Place {
  column: string;
  /** The card whose place it takes. With none, it goes to the end of the column. */
  onto?: string;
}

const ARROWS = new Map([
  ['ArrowLeft', [-1, 0]],
  ['ArrowRight', [1, 0]],
  ['ArrowUp', [0, -1]],
  ['ArrowDown', [0, 1]],
]);

/** The place next to a card, in the direction of an arrow key. */
export function placeBeside({ columns }: Board, id: string, key: string): Place | undefined {
  const [right, down] = ARROWS.get(key) ?? [];
  const from = columns.findIndex(({ cards }) => cards.some((card) => card.id === id));
  const to = columns[from + right];
  if (!to) return undefined;
  const row = columns[from].cards.findIndex((card) => card.id === id);
  const others = to.cards.filter((card) => card.id !== id).length;
  const index = Math.max(0, Math.min(row + down, others));
  return { column: to.id, onto: to.cards[index]?.id };
}

/** The place on the page where a dragged card would be dropped. */
export function placeUnder(x: number, y: number, dragged: Element): Place | undefined {
  const column = document.elementsFromPoint(x, y).find((each) => each.matches('[data-column]'));
  if (!(column instanceof HTMLElement)) return undefined;
  const rows = Array.from(column.querySelectorAll('li'));
  const above = rows.filter((row) => {
    const { top, height } = row.getBoundingClientRect();
    return row !== dragged && top + height / 2 < y;
  });
  return { column: `${column.dataset.column}`, onto: rows[above.length]?.dataset.card };
}

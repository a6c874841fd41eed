import type { Board } from './board';

/** Where a card should end up. */
export interface Place {
  column: string;
  /** The card whose place it takes. With none, it goes to the end of the column. */
  onto?: string;
}

/** The pixels between two cards. */
const CARD_GAP = 8;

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

/** The column at a point of the window, and those of its other cards that lie above the point. */
function under(x: number, y: number, dragged: Element): [HTMLElement, Element[]] | undefined {
  const column = document.elementsFromPoint(x, y).find((each) => each.matches('[data-column]'));
  if (!(column instanceof HTMLElement)) return undefined;
  const above = Array.from(column.querySelectorAll('li')).filter((row) => {
    const { top, height } = row.getBoundingClientRect();
    return row !== dragged && top + height / 2 < y;
  });
  return [column, above];
}

/** The place on the page where a dragged card would be dropped. */
export function placeUnder(x: number, y: number, dragged: Element): Place | undefined {
  const [column, above] = under(x, y, dragged) ?? [];
  if (!column || !above) return undefined;
  const onto = column.querySelectorAll('li')[above.length]?.dataset.card;
  return { column: `${column.dataset.column}`, onto };
}

/** A line across the window, in pixels. */
export interface Gap {
  left: number;
  top: number;
  width: number;
}

/** Where that place is in the window: below the last card above it, or at the top of the list. */
export function gapUnder(x: number, y: number, dragged: Element): Gap | undefined {
  const [column, above] = under(x, y, dragged) ?? [];
  const list = column?.querySelector('ul')?.getBoundingClientRect();
  if (!list) return undefined;
  const top = above?.at(-1)?.getBoundingClientRect().bottom ?? list.top - CARD_GAP;
  return { left: list.left, top: top + CARD_GAP / 2, width: list.width };
}

import { type KeyboardEvent, memo, type ReactNode, useRef } from 'react';
import { flushSync } from 'react-dom';
import { useStore } from 'react-redux';
import { actions, type Card, cardAt, cardsOf, drop } from './board';
import { CardText } from './card-text';
import { DropLine } from './drop-line';
import { type Place, placeBeside, placeUnder } from './places';
import type { State } from './store';
import { useDrag } from './use-drag';

/** Keeps the rest of a double click from what slides under the pointer after its first click. */
function ignoreRepeatedClicks(): void {
  const ignore = (event: MouseEvent): void => {
    if (event.detail > 1) {
      event.preventDefault();
      event.stopPropagation();
    } else removeEventListener('click', ignore, true);
  };
  addEventListener('click', ignore, true);
}

export const CardRow = memo(function CardRow({ card }: { card: Card }): ReactNode {
  const store = useStore<State>();
  const row = useRef<HTMLLIElement>(null);
  const handle = `handle-${card.id}`;

  const moveTo = (place: Place | undefined): void => {
    if (!place) return;
    const move = place.onto
      ? drop({ card: card.id, onto: place.onto })
      : actions.move(cardAt(card.id), `${cardsOf(place.column)}[+]`);
    // In another column the card is a new element, which has to get the focus back.
    flushSync(() => store.dispatch(move));
    document.getElementById(handle)?.focus();
  };
  const { offset, pointer, handlers } = useDrag(({ x, y }) => {
    if (row.current) moveTo(placeUnder(x, y, row.current));
  });
  const moveByKey = (event: KeyboardEvent): void => {
    const { key, altKey, ctrlKey, metaKey, shiftKey } = event;
    // With a modifier, an arrow is the browser's: Alt+Left goes back.
    if (!key.startsWith('Arrow') || altKey || ctrlKey || metaKey || shiftKey) return;
    event.preventDefault();
    moveTo(placeBeside(store.getState().board, card.id, key));
  };
  const remove = (): void => {
    ignoreRepeatedClicks();
    // The focus goes to a card beside this one, or else to the column's Add button.
    const beside = row.current?.nextElementSibling ?? row.current?.previousElementSibling;
    (beside ?? row.current?.closest('[data-column]')?.querySelector('form'))
      ?.querySelector('button')
      ?.focus({ preventScroll: true });
    store.dispatch(actions.remove(cardAt(card.id)));
  };

  return (
    <li
      ref={row}
      data-card={card.id}
      className={offset ? 'card dragged' : 'card'}
      style={offset && { translate: `${offset.x}px ${offset.y}px` }}
    >
      <button
        type="button"
        id={handle}
        className="handle"
        aria-label={`Move ${card.text}`}
        aria-describedby="how"
        onKeyDown={moveByKey}
        {...handlers}
      />
      <CardText card={card} />
      <button type="button" className="delete" aria-label={`Delete ${card.text}`} onClick={remove}>
        ×
      </button>
      {offset && row.current && <DropLine pointer={pointer} dragged={row.current} />}
    </li>
  );
});

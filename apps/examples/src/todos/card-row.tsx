import { memo, type PointerEvent, type ReactNode, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { useStore } from 'react-redux';
import { actions, type Card, cardAt, cardsOf } from './board';
import { type Place, placeBeside, placeUnder } from './places';
import type { State } from './store';

/** Where the pointer took hold of a card, and where it is now. */
type Drag = Record<'fromX' | 'fromY' | 'x' | 'y', number>;

export const CardRow = memo(function CardRow({ card }: { card: Card }): ReactNode {
  const store = useStore<State>();
  const row = useRef<HTMLLIElement>(null);
  const [drag, setDrag] = useState<Drag>();
  const handle = `handle-${card.id}`;

  const moveTo = (place: Place | undefined): void => {
    if (!place) return;
    const move = actions.move(cardAt(card.id), `${cardsOf(place.column)}[${place.index}]`);
    // In another column the card is a new element, which has to get the focus back.
    flushSync(() => store.dispatch(move));
    document.getElementById(handle)?.focus();
  };
  const grab = ({ currentTarget, pointerId, pageX: x, pageY: y }: PointerEvent): void => {
    currentTarget.setPointerCapture(pointerId);
    setDrag({ fromX: x, fromY: y, x, y });
  };

  return (
    <li
      ref={row}
      className={drag ? 'card dragged' : 'card'}
      style={drag && { translate: `${drag.x - drag.fromX}px ${drag.y - drag.fromY}px` }}
    >
      <button
        type="button"
        id={handle}
        className="handle"
        aria-label={`Move ${card.text}`}
        aria-describedby="how"
        onPointerDown={grab}
        onPointerMove={({ pageX: x, pageY: y }) => drag && setDrag({ ...drag, x, y })}
        onPointerUp={({ clientX, clientY }) => {
          if (drag && row.current) moveTo(placeUnder(clientX, clientY, row.current));
        }}
        onLostPointerCapture={() => setDrag(undefined)}
        onKeyDown={(event) => {
          if (event.key.startsWith('Arrow')) event.preventDefault();
          moveTo(placeBeside(store.getState().board, card.id, event.key));
        }}
      />
      <span>{card.text}</span>
      <button
        type="button"
        className="delete"
        aria-label={`Delete ${card.text}`}
        onClick={() => store.dispatch(actions.remove(cardAt(card.id)))}
      >
        ×
      </button>
    </li>
  );
});

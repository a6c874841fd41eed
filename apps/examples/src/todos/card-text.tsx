import { type ReactNode, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { useDispatch } from 'react-redux';
import { actions, type Card, cardAt, isVisible } from './board';
import { leaveField } from './store';

/** A card's text, which a click turns into a field. Enter or leaving it saves, and Escape does not. */
export function CardText({ card }: { card: Card }): ReactNode {
  const [isEditing, setEditing] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const field = useRef<HTMLTextAreaElement>(null);
  const dispatch = useDispatch();

  const open = (): void => {
    flushSync(() => setEditing(true));
    field.current?.select();
    field.current?.focus();
  };
  const save = (text: string): void => {
    setEditing(false);
    if (isVisible(text)) dispatch(actions.set(`${cardAt(card.id)}.text`, text.trim()));
    dispatch(leaveField());
  };
  const finish = (): void => {
    flushSync(() => field.current?.blur());
    button.current?.focus();
  };

  if (!isEditing) {
    return (
      <button ref={button} type="button" className="text" title="Edit" onClick={open}>
        <span>{card.text}</span>
      </button>
    );
  }
  // It wraps as the text does, so no card moves from under the click that leaves it.
  return (
    <textarea
      ref={field}
      className="text"
      rows={1}
      aria-label="Text of the card"
      defaultValue={card.text}
      onBlur={({ target }) => save(target.value)}
      onKeyDown={(event) => {
        // While an input method composes a character, both keys belong to it.
        if (event.nativeEvent.isComposing || !['Enter', 'Escape'].includes(event.key)) return;
        event.preventDefault();
        if (event.key === 'Escape') event.currentTarget.value = card.text;
        finish();
      }}
    />
  );
}

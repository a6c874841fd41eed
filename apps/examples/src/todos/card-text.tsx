import { type ReactNode, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { useDispatch } from 'react-redux';
import { actions, type Card, cardAt, isVisible } from './board';
import { leaveField } from './store';

/** A card's text, which a click turns into a field. Enter or leaving it saves, and Escape does not. */
export function CardText({ card }: { card: Card }): ReactNode {
  const [isEditing, setEditing] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const field = useRef<HTMLInputElement>(null);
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
  return (
    <form
      className="text"
      onSubmit={(event) => {
        event.preventDefault();
        finish();
      }}
    >
      <input
        ref={field}
        aria-label="Text of the card"
        defaultValue={card.text}
        onBlur={({ target }) => save(target.value)}
        onKeyDown={({ key, currentTarget }) => {
          if (key !== 'Escape') return;
          currentTarget.value = card.text;
          finish();
        }}
      />
    </form>
  );
}

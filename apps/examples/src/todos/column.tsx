import { first, quote } from '@pathlens/core';
import { nanoid } from '@reduxjs/toolkit';
import { memo, type ReactNode } from 'react';
import { useDispatch } from 'react-redux';
import { actions, cardsOf, isVisible } from './board';
import { CardRow } from './card-row';
import { useAppSelector } from './store';

/** A write shares the other columns, so they select the same value and do not render again. */
export const Column = memo(function Column({ id }: { id: string }): ReactNode {
  const column = useAppSelector((state) => first(state, `board.columns[id=${quote(id)}]`));
  const dispatch = useDispatch();
  if (!column) return null;
  const add = (form: FormData): void => {
    const text = `${form.get('text')}`.trim();
    if (isVisible(text)) dispatch(actions.insert(`${cardsOf(id)}[+]`, { id: nanoid(6), text }));
  };
  return (
    <section className="column" aria-label={column.title} data-column={id}>
      <h2>
        {column.title} <span className="count">{column.cards.length}</span>
      </h2>
      <ul>
        {column.cards.map((card) => (
          <CardRow key={card.id} card={card} />
        ))}
      </ul>
      <form action={add}>
        <input name="text" aria-label={`New card in ${column.title}`} placeholder="New card" />
        <button type="submit">Add</button>
      </form>
    </section>
  );
});

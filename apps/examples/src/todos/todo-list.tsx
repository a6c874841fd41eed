import { selectAt } from '@pathlens/redux';
import { nanoid } from '@reduxjs/toolkit';
import type { ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';
import { actions, type State } from './store';
import { TodoRow } from './todo-row';

// Each returns the same array until the ids change.
const allIds = selectAt('todos[*].id');
const openIds = selectAt('todos[done=false].id');

export function TodoList(): ReactNode {
  const ids = useSelector((state: State) =>
    state.settings.list.hideDone ? openIds(state) : allIds(state),
  );
  const dispatch = useDispatch();
  const add = (form: FormData): void => {
    dispatch(actions.append('todos', { id: nanoid(), text: `${form.get('text')}`, done: false }));
  };
  return (
    <>
      <ul>
        {ids.map((id) => (
          <TodoRow key={id} id={id} />
        ))}
      </ul>
      <form action={add}>
        <input name="text" aria-label="New todo" required />
        <button type="submit">Add</button>
      </form>
    </>
  );
}

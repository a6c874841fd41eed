import { first } from '@pathlens/core';
import { memo, type ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';
import { actions, type State, todoAt } from './store';

/** A write shares every other todo, so their rows select the same value and do not render again. */
export const TodoRow = memo(function TodoRow({ id }: { id: string }): ReactNode {
  const todo = useSelector((state: State) => first(state, todoAt(id)));
  const dispatch = useDispatch();
  if (!todo) return null;
  return (
    <li>
      <label>
        <input
          type="checkbox"
          checked={todo.done}
          onChange={() => dispatch(actions.toggle(`${todoAt(id)}.done`))}
        />{' '}
        {todo.text}
      </label>
      <button
        type="button"
        aria-label={`Delete ${todo.text}`}
        onClick={() => dispatch(actions.remove(todoAt(id)))}
      >
        Delete
      </button>
    </li>
  );
});

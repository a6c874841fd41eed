import type { ReactNode } from 'react';
import { useDispatch } from 'react-redux';
import { undo, useAppSelector } from './store';

export function UndoButton(): ReactNode {
  const isAtStart = useAppSelector((state) => !state.steps.length);
  const dispatch = useDispatch();
  // A button that is `disabled` would lose the focus after the last step.
  return (
    <button
      type="button"
      aria-keyshortcuts="Control+Z Meta+Z"
      aria-disabled={isAtStart}
      onClick={() => dispatch(undo())}
    >
      Undo
    </button>
  );
}

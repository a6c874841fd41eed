import type { ReactNode } from 'react';
import { useDispatch } from 'react-redux';
import { undo, useAppSelector } from './store';

export function ActionLog(): ReactNode {
  const steps = useAppSelector((state) => state.steps);
  const dispatch = useDispatch();
  return (
    <section className="panel" aria-label="Actions">
      <h2>
        Actions
        {/* A button that is `disabled` would lose the focus after the last step. */}
        <button
          type="button"
          aria-keyshortcuts="Control+Z Meta+Z"
          aria-disabled={!steps.length}
          onClick={() => dispatch(undo())}
        >
          Undo
        </button>
      </h2>
      {!steps.length && <p>Change something, and its action appears here with its path.</p>}
      <ol aria-live="polite">
        {steps.map(({ id, verb, path, to }) => (
          <li key={id}>
            <b>{verb}</b> <code>{to ? `${path} → ${to}` : path}</code>
          </li>
        ))}
      </ol>
    </section>
  );
}

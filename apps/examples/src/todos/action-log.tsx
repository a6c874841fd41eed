import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { useAppSelector } from './store';

export function ActionLog(): ReactNode {
  const steps = useAppSelector((state) => state.steps);
  const list = useRef<HTMLOListElement>(null);
  // The newest step is at the top, and the reader may have scrolled away from there.
  useLayoutEffect(() => {
    if (list.current && steps.length) list.current.scrollTop = 0;
  }, [steps]);
  return (
    <section className="panel" aria-label="Actions">
      <h2>Actions</h2>
      {!steps.length && <p>Change something, and its action appears here with its path.</p>}
      <ol ref={list} aria-live="polite">
        {steps.map(({ id, verb, path, to }) => (
          <li key={id}>
            <b>{verb}</b> <code>{to ? `${path} → ${to}` : path}</code>
          </li>
        ))}
      </ol>
    </section>
  );
}

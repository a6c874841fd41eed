import { useEffect } from 'react';
import { flushSync } from 'react-dom';
import { useDispatch } from 'react-redux';
import { undo } from './store';

function isUndoKey({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): boolean {
  // A keyboard with no Latin letters has its shortcuts where an American one does.
  const isZ = /^\p{ASCII}+$/u.test(key) ? key.toLowerCase() === 'z' : code === 'KeyZ';
  return isZ && (ctrlKey || metaKey) && !altKey && !shiftKey;
}

/** Text that is being typed for a card is not in the store, so the browser undoes that. */
const isDraftText = (target: EventTarget | null): boolean =>
  target instanceof HTMLTextAreaElement ||
  (target instanceof HTMLInputElement && target.form !== null && target.value !== '');

/** Makes Ctrl+Z, or Command+Z, undo the last step. */
export function useUndoKey(): void {
  const dispatch = useDispatch();
  useEffect(() => {
    const listen = (event: KeyboardEvent): void => {
      if (!isUndoKey(event) || isDraftText(event.target)) return;
      event.preventDefault();
      // Back in another column a card is a new element, which has to get the focus back.
      const focused = document.activeElement?.id;
      flushSync(() => dispatch(undo()));
      if (focused) document.getElementById(focused)?.focus();
    };
    addEventListener('keydown', listen);
    return () => removeEventListener('keydown', listen);
  }, [dispatch]);
}

import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { gapUnder } from './places';
import type { Point } from './use-drag';

/** Marks the gap where a dragged card would land. The card itself is shifted, so it is drawn apart. */
export function DropLine({ pointer, dragged }: { pointer: Point; dragged: Element }): ReactNode {
  const gap = gapUnder(pointer.x, pointer.y, dragged);
  return gap && createPortal(<div className="drop-line" style={gap} />, document.body);
}

import { type DOMAttributes, useEffect, useRef, useState } from 'react';

export interface Point {
  x: number;
  y: number;
}

interface Hold {
  pointerId: number;
  /** Where on the page the pointer took hold. */
  from: Point;
}

export interface Drag {
  /** How far the thing is from its place, while it is dragged. */
  offset?: Point;
  /** Where the pointer is in the window. */
  pointer: Point;
  /** What its handle listens to. */
  handlers: DOMAttributes<Element>;
}

/** The page scrolls while the pointer is this many pixels from the window's top or bottom. */
const EDGE = 64;
/** The pixels that it scrolls in a millisecond, with the pointer at the very edge. */
const SPEED = 0.7;
/** A pointer that moves less than this only presses. */
const SLACK = 4;

/** From -1 at the top of the window, through 0 away from the edges, to 1 at its bottom. */
function pull(y: number): number {
  const depth = Math.min(y - EDGE, 0) + Math.max(y - (innerHeight - EDGE), 0);
  return Math.max(-1, Math.min(depth / EDGE, 1));
}

/** Dragging with the main button or a finger. Escape cancels it. `drop` gets a point in the window. */
export function useDrag(drop: (at: Point) => void): Drag {
  const [hold, setHold] = useState<Hold>();
  const [offset, setOffset] = useState<Point>();
  const pointer = useRef<Point>({ x: 0, y: 0 });

  useEffect(() => {
    if (!hold) return undefined;
    // The dragged thing can make the page longer, so scrolling stops at the end that it has now.
    const end = document.documentElement.scrollHeight - innerHeight;
    let hasMoved = false;
    let last = performance.now();
    let frame = requestAnimationFrame(function follow() {
      const { x, y } = pointer.current;
      const now = performance.now();
      if (hasMoved) scrollBy(0, Math.min(pull(y) * SPEED * (now - last), end - scrollY));
      const next = { x: x + scrollX - hold.from.x, y: y + scrollY - hold.from.y };
      hasMoved ||= Math.hypot(next.x, next.y) > SLACK;
      setOffset(next);
      last = now;
      frame = requestAnimationFrame(follow);
    });
    const cancel = ({ key }: KeyboardEvent): void => {
      if (key === 'Escape') setHold(undefined);
    };
    addEventListener('keydown', cancel);
    return () => {
      cancelAnimationFrame(frame);
      removeEventListener('keydown', cancel);
      setOffset(undefined);
    };
  }, [hold]);

  return {
    offset: hold && offset,
    pointer: pointer.current,
    handlers: {
      onPointerDown({ button, currentTarget, pointerId, clientX, clientY, pageX, pageY }) {
        if (button !== 0 || hold) return;
        currentTarget.setPointerCapture(pointerId);
        pointer.current = { x: clientX, y: clientY };
        setHold({ pointerId, from: { x: pageX, y: pageY } });
      },
      onPointerMove({ pointerId, clientX: x, clientY: y }) {
        if (pointerId === hold?.pointerId) pointer.current = { x, y };
      },
      onPointerUp({ pointerId, clientX: x, clientY: y }) {
        if (pointerId === hold?.pointerId) drop({ x, y });
      },
      onLostPointerCapture({ pointerId }) {
        if (pointerId === hold?.pointerId) setHold(undefined);
      },
    },
  };
}

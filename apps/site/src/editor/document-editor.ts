import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { EditorState } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { checkSize } from '../json/size';
import { base, faultMark } from './base';
import { jsonColours } from './colours';
import { matchMarks } from './match-marks';

export interface DocumentEvents {
  /** `isNew` tells that none of the old text is left, as after a paste over all of it. */
  edited(text: string, isNew: boolean): void;
  picked(offset: number): void;
  refused(error: unknown): void;
}

/** The offset of the text under the pointer. A click beside the text only places the cursor. */
function offsetUnder(view: EditorView, { clientX: x, clientY: y }: MouseEvent): number | undefined {
  const offset = view.posAtCoords({ x, y }, false);
  const box = view.coordsAtPos(offset);
  const near = box && Math.abs(x - box.left) <= view.defaultCharacterWidth;
  const onLine = box && y <= box.bottom + view.defaultLineHeight / 2;
  const around = view.state.sliceDoc(Math.max(0, offset - 1), offset + 1);
  return near && onLine && /\S/.test(around) ? offset : undefined;
}

export function documentEditor(parent: Element, doc: string, on: DocumentEvents): EditorView {
  const pickAtCursor = (view: EditorView): boolean => {
    on.picked(view.state.selection.main.head);
    return true;
  };
  return new EditorView({
    parent,
    doc,
    extensions: [
      base('JSON document'),
      jsonColours(doc),
      lineNumbers(),
      history(),
      matchMarks,
      faultMark,
      keymap.of([{ key: 'Mod-Enter', run: pickAtCursor }, ...defaultKeymap, ...historyKeymap]),
      EditorState.transactionFilter.of((transaction) => {
        try {
          checkSize('That text', transaction.newDoc.length);
          return transaction;
        } catch (error) {
          on.refused(error);
          return [];
        }
      }),
      EditorView.updateListener.of(({ docChanged, changes, state }) => {
        let isNew = true;
        changes.iterGaps(() => (isNew = false));
        if (docChanged) on.edited(state.doc.toString(), isNew);
      }),
      EditorView.domEventHandlers({
        // A tap that asks for a path should not raise a phone's keyboard.
        mousedown(event, view) {
          const touch = matchMedia('(pointer: coarse)').matches;
          if (!touch || view.hasFocus) return false;
          const offset = offsetUnder(view, event);
          if (offset !== undefined) view.dispatch({ selection: { anchor: offset } });
          return offset !== undefined;
        },
        click(event, view) {
          const offset = offsetUnder(view, event);
          if (offset !== undefined && view.state.selection.main.empty) on.picked(offset);
        },
      }),
    ],
  });
}

export const resultViewer = (parent: Element): EditorView =>
  new EditorView({
    parent,
    extensions: [
      base('Result'),
      placeholder('No result'),
      jsonColours(''),
      matchMarks,
      EditorState.readOnly.of(true),
      EditorView.contentAttributes.of({ inputmode: 'none' }),
      keymap.of(defaultKeymap),
    ],
  });

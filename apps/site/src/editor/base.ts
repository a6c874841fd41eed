import { isolateHistory } from '@codemirror/commands';
import { type Extension, StateEffect, StateField } from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  EditorView,
  highlightSpecialChars,
  WidgetType,
} from '@codemirror/view';

/** An editor without the focus scrolls only itself. The page would move from under the user. */
const scrollAlone = EditorView.scrollHandler.of((view, { head }) => {
  if (view.hasFocus) return false;
  const { node, offset } = view.domAtPos(head);
  const range = document.createRange();
  range.setStart(node, offset);
  const place = range.getClientRects()[0] ?? (node as Element).getBoundingClientRect?.();
  const frame = view.scrollDOM.getBoundingClientRect();
  if (place) view.scrollDOM.scrollTop += place.top - frame.top - frame.height / 3;
  return true;
});

/** What every editor here has. `label` names it for screen readers. */
export const base = (label: string): Extension => [
  highlightSpecialChars(),
  EditorView.lineWrapping,
  scrollAlone,
  EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
];

/** Replaces the text, as one change that can be undone. */
export function setText(view: EditorView, text: string, cursor = 0): void {
  view.dispatch({
    changes: { from: 0, to: view.state.doc.length, insert: text },
    selection: { anchor: cursor },
    scrollIntoView: true,
    annotations: isolateHistory.of('full'),
  });
}

/** Puts the cursor at an offset, or at the end of a text that has become shorter. */
export function goTo(view: EditorView, offset = 0): void {
  const anchor = Math.min(offset, view.state.doc.length);
  view.dispatch({ selection: { anchor }, scrollIntoView: true });
  view.focus();
}

/** Stands for the character that is missing at the end of a line. */
class Gap extends WidgetType {
  toDOM(): HTMLElement {
    return Object.assign(document.createElement('span'), { className: 'fault fault-gap' });
  }
}

/** Points at an offset, or at nothing. */
export const markFault = StateEffect.define<number | undefined>();

export const faultMark: Extension = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, docChanged, newDoc }) {
    const effect = effects.find((each) => each.is(markFault));
    if (!effect) return docChanged ? Decoration.none : marks;
    const offset: number | undefined = effect.value;
    if (offset === undefined || offset > newDoc.length) return Decoration.none;
    if (offset === newDoc.lineAt(offset).to) {
      return Decoration.set(Decoration.widget({ widget: new Gap(), side: 1 }).range(offset));
    }
    const [character] = newDoc.sliceString(offset, offset + 2);
    const mark = Decoration.mark({ class: 'fault' });
    return Decoration.set(mark.range(offset, offset + character.length));
  },
  provide: (field) => EditorView.decorations.from(field),
});

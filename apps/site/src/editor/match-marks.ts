import { type Extension, StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, ViewPlugin } from '@codemirror/view';
import { type Highlights, within } from '../json/locate';

export const markMatches = StateEffect.define<Highlights | undefined>();

const highlights = StateField.define<Highlights | undefined>({
  create: () => undefined,
  update(current, { effects, docChanged }) {
    const effect = effects.find((each) => each.is(markMatches));
    return effect ? effect.value : docChanged ? undefined : current;
  },
});

/** Only what is on screen is decorated, so the number of matches does not matter. */
function layer(part: keyof Highlights, name: string): Extension {
  const mark = Decoration.mark({ class: name });
  const decorate = (view: EditorView): DecorationSet => {
    const ranges = view.state.field(highlights)?.[part] ?? new Uint32Array();
    const visible = view.visibleRanges.flatMap((shown) =>
      Array.from(within(ranges, shown.from, shown.to), ([from, to]) => [
        Math.max(from, shown.from),
        Math.min(to, shown.to),
      ]),
    );
    return Decoration.set(visible.flatMap(([from, to]) => (from < to ? mark.range(from, to) : [])));
  };
  const plugin = ViewPlugin.define((view) => ({
    marks: decorate(view),
    update() {
      this.marks = decorate(view);
    },
  }));
  // Outer decorations wrap the syntax colours, so one match is one element.
  return [
    plugin,
    EditorView.outerDecorations.of((view) => view.plugin(plugin)?.marks ?? Decoration.none),
  ];
}

export const matchMarks: Extension = [
  highlights,
  layer('marks', 'match'),
  layer('areas', 'match-area'),
];

/** Brings the first match into view if none is there, unless the user is at work in the editor. */
export function revealMatch(view: EditorView, { marks }: Highlights): void {
  if (view.hasFocus || !marks.length) return;
  const frame = view.scrollDOM.getBoundingClientRect();
  const seen = [...view.contentDOM.querySelectorAll('.match, .match-area')].some((element) => {
    const { top, bottom } = element.getBoundingClientRect();
    return bottom > frame.top && top < frame.bottom;
  });
  if (seen) return;
  // Only the editor scrolls, where `scrollIntoView` alone would move a phone's page too.
  const scrollPage = scrollY;
  view.dispatch({ effects: EditorView.scrollIntoView(marks[0], { y: 'center' }) });
  view.requestMeasure({
    read() {},
    write: () => queueMicrotask(() => scrollTo(scrollX, scrollPage)),
  });
}

import { acceptCompletion, autocompletion, type CompletionSource } from '@codemirror/autocomplete';
import { history, historyKeymap, standardKeymap } from '@codemirror/commands';
import { setDiagnostics } from '@codemirror/lint';
import { EditorState } from '@codemirror/state';
import {
  EditorView,
  type HoverTooltipSource,
  hoverTooltip,
  keymap,
  placeholder,
} from '@codemirror/view';
import { askCompiler } from '../compiler/client';
import { type CallError, pathTypes } from '../compiler/path-types';
import { segmentStarts } from '../playground/segments';
import { base, faultMark } from './base';
import { floatingTooltips, hoverCard } from './tooltips';

export interface PathHost {
  edited(text: string): void;
  /** The type of the data, unless the compiler has nothing to say about this path. */
  dataType(): string | undefined;
}

const types = pathTypes(askCompiler);

// A compiler that could not load is reported beside the editor, so these two sources say nothing.

const completions =
  (host: PathHost): CompletionSource =>
  async ({ state, pos }) => {
    const dataType = host.dataType();
    if (!dataType) return null;
    const typed = state.sliceDoc(0, pos);
    const paths = await types.complete(dataType, typed).catch(() => []);
    const from = segmentStarts(typed).at(-1) ?? 0;
    const options = paths
      .filter((path) => path.startsWith(typed.slice(0, from)))
      .map((path) => ({ label: path.slice(from) }));
    // In the middle of a path, a completion also replaces the rest of its key.
    const rest = typed.endsWith('[') ? /^[^.[\]]*\]|^/ : /^[^.[\]?=<>!]*/;
    const to = pos + (rest.exec(state.sliceDoc(pos))?.[0].length ?? 0);
    return { from, to, options, filter: false };
  };

/** Over a segment, the type of what the path has found up to there. */
const hovers =
  (host: PathHost): HoverTooltipSource =>
  async ({ state }, pos, side) => {
    const dataType = host.dataType();
    if (!dataType) return null;
    const path = state.doc.toString();
    const under = side < 0 ? pos - 1 : pos;
    const starts = segmentStarts(path);
    const start = starts.findLast((at) => at <= under) ?? 0;
    const end = starts.find((at) => at > under) ?? path.length;
    const hover = await types.matches(dataType, path.slice(0, end)).catch(() => undefined);
    return hover ? { pos: start, end, create: () => ({ dom: hoverCard(hover) }) } : null;
  };

/** Underlines the path if the compiler blames it, as an editor underlines the whole string. */
export function markCallError(view: EditorView, error: CallError | undefined): void {
  const whole = { from: 0, to: view.state.doc.length, severity: 'error' } as const;
  view.dispatch(
    setDiagnostics(view.state, error?.inPath ? [{ ...whole, message: error.message }] : []),
  );
}

export function pathEditor(parent: Element, doc: string, host: PathHost): EditorView {
  return new EditorView({
    parent,
    doc,
    extensions: [
      base('Path'),
      // A key may hold a line break, which must stay the character that it is.
      EditorState.lineSeparator.of('\uFFFE\uFFFF'),
      EditorView.clipboardInputFilter.of((text) => text.replace(/^[\r\n]+|[\r\n]+$/g, '')),
      EditorView.contentAttributes.of({
        'aria-multiline': 'false',
        'aria-describedby': 'path-status',
        enterkeyhint: 'done',
      }),
      placeholder('Type a path'),
      history(),
      faultMark,
      floatingTooltips(),
      autocompletion({ override: [completions(host)], icons: false }),
      hoverTooltip(hovers(host), { hideOnChange: true }),
      keymap.of([
        { key: 'Tab', run: acceptCompletion },
        { key: 'Enter', run: () => true, shift: () => true },
        ...standardKeymap,
        ...historyKeymap,
      ]),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) host.edited(state.doc.toString());
      }),
    ],
  });
}

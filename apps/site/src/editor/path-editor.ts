import { acceptCompletion, autocompletion, type CompletionSource } from '@codemirror/autocomplete';
import { history, historyKeymap, standardKeymap } from '@codemirror/commands';
import { EditorState } from '@codemirror/state';
import { EditorView, keymap, placeholder } from '@codemirror/view';
import type { Completion } from '../playground/suggest';
import { base, faultMark } from './base';

export interface PathEvents {
  edited(text: string): void;
  complete(text: string): Promise<Completion | undefined>;
}

export function pathEditor(parent: Element, doc: string, on: PathEvents): EditorView {
  const source: CompletionSource = async ({ state, pos }) => {
    const found = await on.complete(state.sliceDoc(0, pos));
    if (!found) return null;
    const options = found.options.map(({ text, detail }) => ({ label: text, detail }));
    // In the middle of a path, a suggestion also replaces the rest of its segment.
    const rest = state.sliceDoc(found.from, pos).startsWith('[') ? /^[^.[\]]*\]/ : /^[^.[?]*/;
    const to = pos + (rest.exec(state.sliceDoc(pos))?.[0].length ?? 0);
    return { from: found.from, to, options, filter: false };
  };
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
      placeholder('Type a path, or click a value'),
      history(),
      faultMark,
      autocompletion({ override: [source], icons: false, activateOnTypingDelay: 30 }),
      keymap.of([
        { key: 'Tab', run: acceptCompletion },
        { key: 'Enter', run: () => true, shift: () => true },
        ...standardKeymap,
        ...historyKeymap,
      ]),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) on.edited(state.doc.toString());
      }),
    ],
  });
}

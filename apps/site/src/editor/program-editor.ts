import {
  acceptCompletion,
  autocompletion,
  type CompletionSource,
  closeBrackets,
  closeBracketsKeymap,
} from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { typescriptLanguage } from '@codemirror/lang-javascript';
import { indentOnInput } from '@codemirror/language';
import { type LintSource, linter } from '@codemirror/lint';
import {
  activateHover,
  EditorView,
  type HoverTooltipSource,
  hoverTooltip,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import { askCompiler } from '../compiler/client';
import type { CompileError } from '../compiler/service';
import { base } from './base';
import { syntaxColours } from './colours';
import { floatingTooltips, hoverCard } from './tooltips';

export interface ProgramHost {
  edited(text: string): void;
  checked(errors: readonly CompileError[]): void;
  /** The compiler gave no answer. Completions and hovers leave it to this to say so. */
  failed(error: unknown): void;
  run(): void;
}

const errors =
  (host: ProgramHost): LintSource =>
  async (view) => {
    const { doc } = view.state;
    try {
      const found = await askCompiler('errors', doc.toString());
      if (doc === view.state.doc) host.checked(found);
      return found.map((error) => ({ ...error, severity: 'error' }));
    } catch (error) {
      host.failed(error);
      return [];
    }
  };

const completions: CompletionSource = async (context) => {
  const { state, pos, explicit } = context;
  if (!explicit && !context.matchBefore(/[\w$.['"]/)) return null;
  const found = await askCompiler('complete', { code: state.doc.toString(), at: pos }).catch(
    () => [],
  );
  const options = found.map(({ label, sortText }) => ({ label, sortText }));
  // A path is replaced whole, and the compiler has other ones to offer after each key stroke.
  const span = found[0]?.span;
  if (span) return { from: span.start, to: span.start + span.length, options };
  if (!explicit && context.matchBefore(/[['"]/)) return null;
  return { from: context.matchBefore(/[\w$]+/)?.from ?? pos, options, validFor: /^[\w$]*$/ };
};

const hovers: HoverTooltipSource = async ({ state }, pos, side) => {
  const place = { code: state.doc.toString(), at: side < 0 ? pos - 1 : pos };
  const hover = await askCompiler('hover', place).catch(() => undefined);
  if (!hover) return null;
  const { start, length } = hover.span;
  return { pos: start, end: start + length, create: () => ({ dom: hoverCard(hover) }) };
};

/** The hover for those who have no pointer to rest on a name. */
function hoverAtCursor(view: EditorView): boolean {
  const { head } = view.state.selection.main;
  const side = view.state.wordAt(head)?.to === head ? -1 : 1;
  activateHover(view, head, side, { until: (change) => change.docChanged || !!change.selection });
  return true;
}

export function programEditor(parent: Element, doc: string, host: ProgramHost): EditorView {
  function run(): boolean {
    host.run();
    return true;
  }
  return new EditorView({
    parent,
    doc,
    extensions: [
      base('TypeScript program'),
      typescriptLanguage,
      syntaxColours,
      lineNumbers(),
      history(),
      indentOnInput(),
      closeBrackets(),
      floatingTooltips(),
      linter(errors(host), { delay: 300 }),
      autocompletion({ override: [completions], icons: false }),
      hoverTooltip(hovers, { hideOnChange: true }),
      keymap.of([
        { key: 'Mod-Enter', run },
        { key: 'Mod-i', run: hoverAtCursor },
        { key: 'Tab', run: acceptCompletion },
        ...closeBracketsKeymap,
        ...defaultKeymap,
        ...historyKeymap,
      ]),
      EditorView.domEventHandlers({
        click(_, view) {
          if (matchMedia('(hover: none)').matches) hoverAtCursor(view);
        },
      }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) host.edited(state.doc.toString());
      }),
    ],
  });
}

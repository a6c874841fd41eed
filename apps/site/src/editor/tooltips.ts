import type { Extension } from '@codemirror/state';
import { EditorView, tooltips } from '@codemirror/view';
import type { Description } from '../compiler/describe';

const PART_CLASSES: Record<string, string | undefined> = {
  keyword: 'code-keyword',
  stringLiteral: 'json-string',
  numericLiteral: 'json-literal',
};

const element = (tag: string, textContent: string, className = ''): HTMLElement =>
  Object.assign(document.createElement(tag), { textContent, className });

/** What a name is for and what its call gives, and then its declaration, which can be long. */
export function hoverCard({ summary, result, parts }: Description): HTMLElement {
  const card = element('div', '', 'type-hover');
  if (summary) {
    const pieces = summary.split('`');
    const paragraph = element('p', '');
    paragraph.append(...pieces.map((text, index) => (index % 2 ? element('code', text) : text)));
    card.append(paragraph);
  }
  if (result) {
    const paragraph = element('p', 'Result: ');
    paragraph.append(element('code', result));
    card.append(paragraph);
  }
  const declaration = element('pre', '');
  declaration.append(...parts.map(({ text, kind }) => element('span', text, PART_CLASSES[kind])));
  card.append(declaration);
  return card;
}

const look = EditorView.theme({
  '.cm-tooltip': {
    zIndex: 20,
    maxWidth: 'min(600px, 100vw - 16px)',
    border: '1px solid var(--vp-c-divider)',
    borderRadius: '8px',
    background: 'var(--vp-c-bg-elv)',
    boxShadow: 'var(--vp-shadow-3)',
    font: '13px / 20px var(--vp-font-family-mono)',
  },
  '.cm-tooltip-hover': { maxHeight: '300px', overflow: 'auto', overflowWrap: 'anywhere' },
  '.cm-tooltip-section:not(:first-child)': { borderTop: '1px solid var(--vp-c-divider)' },
  '.cm-tooltip.cm-tooltip-autocomplete': {
    padding: '4px',
    '& > ul': { maxHeight: '16em', minWidth: '180px', fontFamily: 'inherit' },
    '& > ul > li': { padding: '4px 10px', borderRadius: '5px', lineHeight: '22px' },
    '& > ul > li[aria-selected]': {
      background: 'var(--vp-c-brand-soft)',
      color: 'var(--vp-c-brand-1)',
    },
  },
  '.cm-diagnostic, .type-hover': { padding: '8px 12px' },
  '.cm-diagnostic-error': { border: 0, color: 'var(--vp-c-danger-1)' },
  '.cm-lintRange-error': {
    padding: 0,
    backgroundImage: 'none',
    textDecoration: 'underline wavy var(--vp-c-danger-1) 1.5px',
    textDecorationSkipInk: 'none',
    textUnderlineOffset: '3px',
  },
  '.type-hover p': { marginBottom: '6px', fontFamily: 'var(--vp-font-family-base)' },
  '.type-hover pre': { margin: 0, font: 'inherit', whiteSpace: 'pre-wrap' },
});

/** Completions, hovers and errors. They stand outside the editor, whose panel would cut them off. */
export const floatingTooltips = (): Extension => [tooltips({ parent: document.body }), look];

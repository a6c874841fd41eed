import { json } from '@codemirror/lang-json';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { Compartment, EditorState, type Extension } from '@codemirror/state';
import { tags } from '@lezer/highlight';

/** Colours need a second parse, on the page's own thread. Past this size it would delay typing. */
const MAX_COLOURED = 200_000;

export const syntaxColours: Extension = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.string, class: 'json-string' },
    { tag: [tags.number, tags.bool, tags.null], class: 'json-literal' },
    { tag: tags.keyword, class: 'code-keyword' },
    { tag: tags.comment, class: 'code-comment' },
  ]),
);

const coloured: Extension = [json(), syntaxColours];
const plain: Extension = [];
const language = new Compartment();

const languageFor = (length: number): Extension => (length > MAX_COLOURED ? plain : coloured);

export const jsonColours = (doc: string): Extension => [
  language.of(languageFor(doc.length)),
  EditorState.transactionExtender.of(({ startState, newDoc }) => {
    const wanted = languageFor(newDoc.length);
    return wanted === language.get(startState) ? null : { effects: language.reconfigure(wanted) };
  }),
];

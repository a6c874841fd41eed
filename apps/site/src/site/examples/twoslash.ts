import { createTransformerFactory } from '@shikijs/twoslash';
import type { MarkdownOptions, MarkdownRenderer } from 'vitepress';
import type { Compile } from './compile';
import { renderer } from './renderer';

type Transformer = NonNullable<MarkdownOptions['codeTransformers']>[number];

/** Asks for Twoslash on each example of a guide, so that the Markdown need not. */
export function markExamples(md: MarkdownRenderer): void {
  md.core.ruler.push('mark-examples', ({ tokens, env }) => {
    if (env.forSearch || env.relativePath?.startsWith('api/')) return;
    for (const token of tokens) {
      if (token.type === 'fence' && /^(tsx?|typescript)$/.test(token.info))
        token.info += ' twoslash';
    }
  });
}

/** Gives each marked example its types and errors. */
export const typedExamples = (compile: Compile): Transformer =>
  createTransformerFactory(compile, renderer)({ explicitTrigger: true });

import { createTransformerFactory } from '@shikijs/twoslash';
import { createTwoslasher, type TwoslashReturn } from 'twoslash';
import type { MarkdownOptions, MarkdownRenderer } from 'vitepress';
import { OPTIONS } from '../../../../checks/src/examples/project';
import { withoutDirectives } from './expected-errors';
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

/**
 * Gives marked examples their types and errors. Each is compiled alone in the folder `project`, so
 * a setting that one turns on does not reach the next.
 */
export function typedExamples(project: string): Transformer {
  const twoslasher = createTwoslasher({
    vfsRoot: project,
    compilerOptions: OPTIONS,
    handbookOptions: { noErrorValidation: true },
  });

  function compile(example: string, language?: string): TwoslashReturn {
    const { code, faultyLines } = withoutDirectives(example);
    const result = twoslasher(code, language);
    const stray = result.errors.find(({ line }) => !faultyLines.includes(line));
    if (stray) throw new Error(`An example does not compile: ${stray.text}\n\n${example}`);
    if (faultyLines.some((faulty) => !result.errors.some(({ line }) => line === faulty))) {
      throw new Error(`An example expects an error that it does not have:\n\n${example}`);
    }
    return result;
  }

  return createTransformerFactory(compile, renderer)({ explicitTrigger: true });
}

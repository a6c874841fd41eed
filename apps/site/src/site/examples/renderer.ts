import type { TwoslashRenderer } from '@shikijs/twoslash';

type Element = Extract<ReturnType<TwoslashRenderer['nodeStaticInfo']>, { type?: 'element' }>;

const span = (properties: Element['properties'], children: Element['children'] = []) =>
  ({ type: 'element', tagName: 'span', properties: properties ?? {}, children }) as const;

/** An error's later lines repeat its first, unless that only says that no overload fits. */
const headlineOf = (message: string): string =>
  message.startsWith('No overload') ? message : message.split('\n')[0];

/**
 * Puts a name's type in attributes, which `TypeTip.vue` shows. Twoslash's own renderers write a
 * highlighted popup for each name, which makes a page many times as large.
 */
export const renderer: TwoslashRenderer = {
  nodeStaticInfo: ({ text, docs, tags }, name) =>
    span(
      {
        // The compiler adds "(alias)" and a line "import name" to whatever was imported.
        'data-type': text.replace(/^\(alias\) /, '').replace(/\n(import|export) \w+$/, ''),
        'data-summary': docs || undefined,
        'data-result': tags?.find(([tag]) => tag === 'result')?.[1],
      },
      [name],
    ),
  nodeError: (_, code) => span({ class: 'type-error' }, [code]),
  lineError: ({ text }) => [
    span({ class: 'type-error-message vp-copy-ignore' }, [
      { type: 'text', value: headlineOf(text) },
    ]),
    // It ends the faulty line in what the copy button copies.
    span({ hidden: true }, [{ type: 'text', value: '\n' }]),
  ],
};

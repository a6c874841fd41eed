// @vitest-environment jsdom
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import { createElement, Fragment } from 'react';
import { afterAll, afterEach, expect, test } from 'vitest';

// Renders the examples of docs/react.md. Each holds a <p> in the component that is not meant to
// render again, and the copy that runs here notes the text of each <p> as it is rendered.

const page = readFileSync('../../docs/react.md', 'utf8');
const folder = resolve('.scratch');
mkdirSync(folder, { recursive: true });
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(cleanup);

async function open(heading, ...components) {
  const [, code] = /```tsx\n([\s\S]*?)```/.exec(page.slice(page.indexOf(`# ${heading}\n`)));
  const file = `${folder}/${components.join('')}${heading.length}.tsx`;
  writeFileSync(
    file,
    `// @jsxRuntime automatic
     export const rendered = [];
     const P = ({ children }) => (rendered.push([children].flat().join('')), <p>{children}</p>);
     ${code.replace("'pathlens'", "'@pathlens/core'").replace(/<(\/?)p>/g, '<$1P>')}`,
  );
  const example = await import(file);
  render(
    createElement(
      Fragment,
      null,
      components.map((key) => createElement(example[key], { key })),
    ),
  );
  expect(example.rendered.splice(0)).not.toEqual([]);
  return example.rendered;
}

const click = (text) => fireEvent.click(screen.getByText(text));

test('useState', async () => {
  const rendered = await open('React', 'Profile');
  click('Age 1');
  click('Age 2');
  expect(rendered).toEqual([]);
  click('Move');
  expect(rendered).toEqual(['Oslo']);
});

test('useReducer', async () => {
  const rendered = await open('useReducer', 'Cart');
  click('More');
  click('Drop');
  expect([rendered, screen.queryByText('2 of 1')]).toEqual([['2 of 1'], null]);
});

test.each(['Zustand', 'Jotai'])('%s', async (library) => {
  const rendered = await open(library, 'Name', 'Theme');
  click('Ada');
  expect([screen.getByRole('button').textContent, rendered]).toEqual(['Bo', []]);
});

test('a typed form field', async () => {
  const rendered = await open('A typed form field', 'Form');
  const input = screen.getByDisplayValue('Riga');
  fireEvent.change(input, { target: { value: 'Oslo' } });
  expect([input.name, input.value, rendered]).toEqual(['address.city', 'Oslo', []]);
});

test('a typed form field shows a missing or null string as empty, and writes it', async () => {
  await open('A typed form field', 'Form');
  const inputs = screen.getAllByDisplayValue('');
  for (const input of inputs) fireEvent.change(input, { target: { value: `My ${input.name}` } });
  expect(inputs.map((input) => input.value)).toEqual(['My nickname', 'My phone']);
});

test('a typed field array', async () => {
  const rendered = await open('A typed field array', 'Guests');
  click('Add');
  click('Move up');
  click('Remove');
  expect(rendered).toEqual(['Bo,Ada', 'Ada,Bo', 'Bo']);
});

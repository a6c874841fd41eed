import { execFileSync } from 'node:child_process';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { batch, modify, optic, set } from '../../src';
import { compile } from '../../src/compile';

// In development, React keeps hidden fields on each element, and its renderers read them.

const link = () => createElement('a', { href: '/old', ref: () => {} }, 'Home');

test.each([
  ['set', (element) => set(element, 'props.href', '/new')],
  ['a wildcard', (element) => modify([element], '[*].props.href', () => '/new')[0]],
  ['batch', (element) => batch(element, [set('props.href', '/'), set('props.href', '/new')])],
  ['a compiled optic', (element) => set(element, compile(optic().at('props.href')), '/new')],
])('%s keeps every field of an element, and React has no warning', (_, write) => {
  const warn = vi.spyOn(console, 'error');
  const original = link();
  const copy = write(original);
  expect(Reflect.ownKeys(original)).toContain('_debugStack');
  expect(Reflect.ownKeys(copy).sort()).toEqual(Reflect.ownKeys(original).sort());
  expect(Object.keys(copy)).toEqual(Object.keys(original));
  expect(renderToStaticMarkup(copy)).toBe('<a href="/new">Home</a>');
  expect(warn).not.toHaveBeenCalled();
  warn.mockRestore();
});

// Server Components need their own build of React, so this runs the built package in a process.
test('a Server Component can return a changed element', () => {
  const program = `
    import { set } from '@pathlens/core';
    import { createElement } from 'react';
    import { renderToPipeableStream } from 'react-server-dom-turbopack/server';

    const Page = () => set(createElement('a', { href: '/old' }), 'props.href', '/new');
    const onError = (error) => { throw error; };
    renderToPipeableStream(createElement(Page), {}, { onError }).pipe(process.stdout);
  `;
  const payload = execFileSync(
    process.execPath,
    ['--conditions=react-server', '--input-type=module', '-e', program],
    { encoding: 'utf8', env: { ...process.env, NODE_ENV: 'development' } },
  );
  expect(payload).toContain('["$","a",null,{"href":"/new"}');
});

import type { AnyNode } from 'acorn';
import { faultAt } from './faults';
import { excerpt } from './refusal';

// Finds which part of a source file is its data.

/** A value that the file gives a name, as `const shop = …` and `exports.shop = …` do. */
export interface Named {
  readonly name: string;
  readonly start: number;
  readonly value: AnyNode;
}

interface Found {
  /** What the file exports as a whole, or the value that stands alone in it. */
  main?: AnyNode;
  readonly named: Named[];
}

const TYPE_WRAPPERS = ['TSAsExpression', 'TSSatisfiesExpression', 'TSTypeAssertion'];
const WITHOUT_DATA = [
  'EmptyStatement',
  'FunctionDeclaration',
  'ImportDeclaration',
  'TSEnumDeclaration',
  'TSInterfaceDeclaration',
  'TSTypeAliasDeclaration',
];
const NAMED_TARGET = /^(?:(?:window|globalThis|self|(?:module\.)?exports)\.)?([\w$]+)$/;

const sourceOf = ({ start, end }: AnyNode, text: string): string => text.slice(start, end);

export function refuseCode(node: AnyNode, text: string, advice: string): never {
  const code = excerpt(sourceOf(node, text).replace(/\s+/g, ' '));
  throw faultAt(text, node.start, `${code} is code, which is never run; ${advice}`);
}

/** A value without what leaves it as it is: parentheses, `as const` and `Object.freeze(…)`. */
export function unwrapped(node: AnyNode, text: string): AnyNode {
  if (node.type === 'ParenthesizedExpression' || TYPE_WRAPPERS.includes(node.type)) {
    return unwrapped((node as { expression: AnyNode }).expression, text);
  }
  const freezes = node.type === 'CallExpression' && sourceOf(node.callee, text) === 'Object.freeze';
  return freezes && node.arguments.length ? unwrapped(node.arguments[0], text) : node;
}

function setMain(found: Found, value: AnyNode, text: string): void {
  if (found.main) throw faultAt(text, value.start, 'expected the end after one value');
  found.main = unwrapped(value, text);
}

function readAssignment(node: AnyNode, found: Found, text: string): void {
  if (node.type === 'AssignmentExpression' && node.operator === '=') {
    const target = sourceOf(node.left, text);
    const name = NAMED_TARGET.exec(target)?.[1];
    const addsToExport = found.main && target.includes('exports.');
    if (target === 'module.exports') {
      setMain(found, node.right, text);
      return;
    }
    if (name && !addsToExport) {
      found.named.push({ name, start: node.start, value: node.right });
      return;
    }
  }
  // Passing over `config.port = 80` would give data that the file does not have.
  refuseCode(node, text, 'remove it, or paste only the value');
}

function readStatement(node: AnyNode, found: Found, text: string): void {
  if (node.type === 'VariableDeclaration') {
    for (const { id, init } of node.declarations) {
      if (id.type !== 'Identifier' || !init) continue;
      found.named.push({ name: id.name, start: id.start, value: init });
    }
  } else if (node.type === 'ExportNamedDeclaration') {
    if (node.declaration) readStatement(node.declaration, found, text);
    const main = node.specifiers.find(({ exported }) => sourceOf(exported, text) === 'default');
    if (main) setMain(found, main.local, text);
  } else if (node.type === 'ExportDefaultDeclaration') {
    setMain(found, node.declaration as AnyNode, text);
  } else if ((node.type as string) === 'TSExportAssignment') {
    setMain(found, (node as { expression: AnyNode }).expression, text);
  } else if (node.type === 'ExpressionStatement') {
    if (!node.directive?.startsWith('use ')) readAssignment(node.expression, found, text);
  } else if (!WITHOUT_DATA.includes(node.type)) readAssignment(node, found, text);
}

/** The value of a variable, once every assignment to it is made. */
function variable(node: AnyNode, { named }: Found, text: string): Named | undefined {
  const wanted = node.type === 'Identifier' ? node.name : undefined;
  const all = named.filter(({ name }) => name === wanted);
  // `exports.shop = shop` only passes a variable on.
  return all.filter(({ value }) => sourceOf(value, text) !== wanted).at(-1);
}

/** The variables that an object such as `{ shop, users }` lists, if it has nothing else. */
function listedIn(node: AnyNode, found: Found, text: string): Named[] | undefined {
  if (node.type !== 'ObjectExpression' || !node.properties.length) return undefined;
  const listed = node.properties.map((field) =>
    field.type === 'Property' && field.shorthand ? variable(field.key, found, text) : undefined,
  );
  return listed.every((each) => each !== undefined) ? listed : undefined;
}

/** The file's one value, or else the several that it names. */
export function dataIn(statements: readonly AnyNode[], text: string): AnyNode | Named[] {
  const [first, second] = statements.filter(({ type }) => type !== 'EmptyStatement');
  if (first?.type === 'ExpressionStatement' && !second) {
    if (first.expression.type !== 'AssignmentExpression') return first.expression;
  }
  const found: Found = { named: [] };
  for (const statement of statements) readStatement(statement, found, text);
  const { main } = found;
  if (main) return variable(main, found, text)?.value ?? listedIn(main, found, text) ?? main;
  const named = found.named.filter(({ name, value }) => sourceOf(value, text) !== name);
  if (!named.length) throw faultAt(text, text.trimEnd().length, 'expected a value');
  return named.length === 1 ? named[0].value : named;
}

import { stringify } from 'yaml';
import { jsonScalar, printIn, type Style } from '../json/print';
import { Refusal } from '../json/refusal';
import { keyLiteral, stringLiteral } from '../playground/code';
import type { Habits } from './habits';
import { leadingSpace, lineBefore, shifted } from './lines';
import type { Arrival } from './revision';

// The text of a new value in JSON, in JavaScript, or between the brackets of YAML.

/** Many programs read YAML 1.1, where a plain `no` is false. Such text gets quotes. */
export const YAML_OPTIONS = { compat: 'yaml-1.1', lineWidth: 0, doubleQuotedAsJSON: true } as const;

function yamlText(value: unknown): string {
  if (typeof value === 'string' && /[\r\n]/.test(value)) return JSON.stringify(value);
  const list = stringify([value], { ...YAML_OPTIONS, collectionStyle: 'flow' });
  return list.trim().slice(1, -1).trim();
}

/** Between brackets, text with one of these needs quotes. */
const needsQuotes = (yaml: string): boolean => /^[^"']/.test(yaml) && /[,[\]{}]|:$/.test(yaml);

function scalarText({ language, doubleQuotes }: Habits, tree: Arrival): string {
  const { value, spelling, yaml } = tree;
  if (yaml && !needsQuotes(yaml)) return yaml;
  if (language === 'JavaScript') {
    return typeof value === 'string' && !doubleQuotes ? stringLiteral(value) : jsonScalar(tree);
  }
  const isNotFinite = typeof value === 'number' && !Number.isFinite(value) && !spelling;
  if (value === undefined || (isNotFinite && language === 'JSON')) {
    throw new Refusal(`The result holds ${value}, which ${language} cannot hold.`);
  }
  if (language === 'JSON') return jsonScalar(tree);
  return (typeof value === 'number' && spelling) || yamlText(value);
}

export function keyText({ language, quotedKeys }: Habits, name: string): string {
  if (language === 'YAML') return yamlText(name);
  return language === 'JSON' || quotedKeys ? JSON.stringify(name) : keyLiteral(name);
}

/** A moved value keeps its own text, unless that is YAML which cannot stand between brackets. */
function movedText(habits: Habits, { original }: Arrival, indent: string): string | undefined {
  const { text, language } = habits;
  if (!original) return undefined;
  if (language === 'YAML' && !original.bracketed) {
    if (!original.children || !/\s#/.test(text.slice(original.start, original.to)))
      return undefined;
    throw new Refusal(
      'The moved value would lose its comments between brackets. Write its destination as lines of keys or dashes.',
    );
  }
  const oldWidth = (): number => leadingSpace(lineBefore(text, original.from)).length;
  return shifted(text, original, oldWidth, indent);
}

/** `indent` is that of its line. With `inLines`, each child gets a line of its own. */
export function bracketText(
  habits: Habits,
  tree: Arrival,
  indent: string,
  inLines: boolean,
): string {
  const style: Style = {
    ...habits,
    width: 0,
    key: (name) => keyText(habits, name),
    text(each, inner = indent) {
      if (each.labels) {
        return `${each.labels} ${bracketText(habits, { ...each, labels: '' }, inner, inLines)}`;
      }
      return (
        movedText(habits, each, inner) ?? (each.children ? undefined : scalarText(habits, each))
      );
    },
  };
  return printIn(style, tree, inLines ? indent : undefined).text;
}

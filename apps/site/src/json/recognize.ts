import { faultAt } from './faults';
import { Refusal } from './refusal';

// Tells from the look of a text what it is meant to be.

const FENCE = /^[ \t]*(?:`{3,}|~{3,})[^`~\r\n]*$/gm;
const COMMENT_OR_BLANK = /^\s*(?:#|$)/;
const SCRIPT_START =
  /^(?:[[{(]|\/[/*]|(?:const|let|var|export|import|interface)\s|[\w$. ]+=|['"]use )/;
const YAML_START = /^(?:%YAML|(?:---|-|\?|(?:"[^"]*"|'[^']*'|[^"'].*?) *:)(?:\s|$))/;
const MARKUP_START = /^<[?!a-z]/i;
/** Such as `port = 80`. A semicolon or an open bracket at its end would make it JavaScript. */
const SETTING = /^(?:export +)?[\w.-]+ *=(?!.*[;{[(]\s*$)/;
const SECTION = /^\[\[?[\w."' -]+\]\]?\s*$/;
const SEPARATORS = [',', ';', '\t', '|'];

/** The first lines that are neither blank nor a `#` comment. */
const firstLines = (text: string): string[] =>
  text
    .slice(0, 100_000)
    .split(/\r\n?|\n/)
    .filter((line) => !COMMENT_OR_BLANK.test(line))
    .slice(0, 20)
    .map((line) => line.trimStart());

/** Nearly any text is valid YAML, so broken JSON must not get as far as its reader. */
export function looksLikeYaml(text: string): boolean {
  const [line = ''] = firstLines(text);
  return YAML_START.test(line) && !SCRIPT_START.test(line) && !MARKUP_START.test(line);
}

/** The text with spaces for all that is outside its Markdown code block, so offsets stay. */
export function insideFence(text: string): string | undefined {
  const [opening, closing, another] = text.matchAll(FENCE);
  if (!opening) return undefined;
  // An indented fence further down is part of a value, such as a description in YAML.
  if (/^\s/.test(opening[0]) && text.slice(0, opening.index).trim()) return undefined;
  if (another) throw faultAt(text, another.index, 'a second Markdown code block; keep only one');
  const [from, to] = [opening.index + opening[0].length, closing?.index ?? text.length];
  return text.slice(0, from).replace(/[^\r\n]/g, ' ') + text.slice(from, to);
}

/** Whether most lines have the same number of one separator. A title may stand above them. */
function isTable(lines: readonly string[]): boolean {
  const rows = lines.map((line) => line.replace(/"[^"]*"/g, 'text').trim());
  const code = rows.filter((row) => SCRIPT_START.test(row) || YAML_START.test(row));
  if (/^[[{]/.test(lines[0]) || code.length >= rows.length / 2) return false;
  if (rows.some((row) => /[{[]$/.test(row))) return false;
  return SEPARATORS.some((separator) => {
    const widths = rows.map((row) => row.split(separator).length);
    const isUsual = (width: number): boolean =>
      widths.filter((each) => each === width).length >= Math.max(2, rows.length / 2);
    return widths.some((width) => width > 1 && isUsual(width));
  });
}

function otherFormat(lines: readonly string[]): string | undefined {
  if (MARKUP_START.test(lines[0])) return 'XML or HTML';
  const settings = lines.filter((line) => !line.startsWith(';')).slice(0, 2);
  const isSetting = (line: string): boolean => SETTING.test(line);
  const isConfig = settings.every((line) => isSetting(line) || SECTION.test(line));
  if (isConfig && settings.length > 1 && settings.some(isSetting)) return 'TOML, INI or .env';
  return isTable(lines) ? 'CSV or another table' : undefined;
}

/** For a text that no reader takes: the refusal that names its format, if that is a well-known one. */
export function refusalOfFormat(text: string): Refusal | undefined {
  const lines = firstLines(text);
  const format = lines.length ? otherFormat(lines) : undefined;
  if (!format) return undefined;
  return new Refusal(
    `This looks like ${format}, which the playground does not read. Convert it to JSON or YAML.`,
  );
}

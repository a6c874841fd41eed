import {
  type Alias,
  type Document,
  isAlias,
  isCollection,
  isMap,
  isPair,
  isScalar,
  isSeq,
  type ParsedNode,
  parseAllDocuments,
  type Scalar,
  visit,
  type YAMLError,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import type { Builder, Span } from './builder';
import { faultAt } from './faults';
import { excerpt } from './refusal';

/** An alias is a copy, so a few lines of aliases of aliases could fill the tab's memory. */
const MAX_REPEATED = 500_000;

/** The library's messages that speak of its own workings, each with what is said instead. */
const REASONS: Partial<Record<YAMLError['code'], string>> = {
  BLOCK_AS_IMPLICIT_KEY: 'check the indentation, and put text that holds ": " in quotes',
  MULTILINE_IMPLICIT_KEY: 'expected a colon and a space after the key',
  TAB_AS_INDENT: 'YAML is indented with spaces, not tabs',
};

/** What can stand between one element of a list and the next one's dash, anchor or value. */
const BETWEEN_ITEMS = /(?:[\s,]|#.*)*/y;
const REST_OF_LINE = /(?:[ \t]+(?:#.*)?$)?/my;

type Place = readonly [from: number, to: number];

function skip(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return offset + (pattern.exec(text)?.[0].length ?? 0);
}

/** Where a node's own text ends. A block takes in the rest of its last line, and no later comment. */
function endOf(node: ParsedNode, text: string): number {
  const last = isCollection(node) && !node.flow ? node.items.at(-1) : undefined;
  if (last) {
    const innermost = (isPair(last) ? (last.value ?? last.key) : last) as ParsedNode;
    return skip(REST_OF_LINE, text, endOf(innermost, text));
  }
  let end = node.range[1];
  while (/[ \t\r\n]/.test(text[end - 1] ?? '')) end--;
  return end;
}

function labelsOf({ anchor, tag }: ParsedNode, isRepeated: boolean): string {
  const shortTag = tag?.replace('tag:yaml.org,2002:', '!!');
  return [anchor && !isRepeated && `&${anchor}`, shortTag].filter(Boolean).join(' ');
}

interface Field {
  readonly name: string;
  readonly key: ParsedNode;
  readonly value: ParsedNode | null;
  /** The alias through which it was merged in. */
  readonly place?: Place;
}

/** The node that each alias stands for. The library's own `resolve` searches the document each time. */
function targetsOf(documents: readonly Document[]): Map<Alias, ParsedNode | undefined> {
  const targets = new Map<Alias, ParsedNode | undefined>();
  for (const document of documents) {
    const anchors = new Map<string, ParsedNode>();
    visit(document, {
      Alias: (_, alias) => void targets.set(alias, anchors.get(alias.source)),
      Value: (_, node) => void (node.anchor && anchors.set(node.anchor, node as ParsedNode)),
    });
  }
  return targets;
}

/** Copies nodes into a builder. All that an alias stands for is given the alias's place. */
class Copier {
  private repeated = 0;

  constructor(
    private readonly into: Builder,
    private readonly targets: Map<Alias, ParsedNode | undefined>,
  ) {}

  copy(node: ParsedNode, aliasPlace?: Place): Span {
    const place = aliasPlace ?? this.placeOf(node);
    if (aliasPlace) this.countRepeat(aliasPlace);
    if (isAlias(node)) return this.copy(this.resolved(node), place);
    const span = isScalar(node)
      ? this.copyScalar(node, place)
      : this.copyCollection(node, place, aliasPlace);
    span.labels = labelsOf(node, !!aliasPlace);
    if (aliasPlace) span.repeatedBy = 'alias';
    return span;
  }

  private copyCollection(
    node: YAMLMap.Parsed | YAMLSeq.Parsed,
    [from, to]: Place,
    aliasPlace?: Place,
  ): Span {
    const { into } = this;
    into.begin(isSeq(node) ? 'array' : 'object', from);
    if (isSeq(node)) {
      let reached = node.flow ? from + 1 : from;
      for (const item of node.items) {
        const span = this.copy(item as ParsedNode, aliasPlace);
        if (!aliasPlace) span.start = skip(BETWEEN_ITEMS, into.text, reached);
        reached = span.end;
      }
    } else {
      for (const field of this.fieldsOf(node, aliasPlace)) this.copyField(field);
    }
    return into.end(to, !aliasPlace && !!node.flow && '[{'.includes(into.text[from]));
  }

  private placeOf(node: ParsedNode): Place {
    const to = endOf(node, this.into.text);
    // A value that is left out stands right after its colon.
    return [Math.min(node.range[0], to), to];
  }

  private countRepeat([from]: Place): void {
    if (++this.repeated <= MAX_REPEATED) return;
    const limit = MAX_REPEATED.toLocaleString('en');
    throw faultAt(this.into.text, from, `aliases can repeat up to ${limit} values`);
  }

  private resolved(node: ParsedNode): ParsedNode {
    if (!isAlias(node)) return node;
    const target = this.targets.get(node);
    const [at] = node.range;
    if (target && target.range[1] <= at) return target;
    const reason = target ? 'is inside the value that it stands for' : 'has no anchor before it';
    throw faultAt(this.into.text, at, `the alias *${excerpt(node.source)} ${reason}`);
  }

  private copyScalar({ value, source, range }: Scalar.Parsed, [from, to]: Place): Span {
    if (typeof value === 'number' && /^[-+]?0\d+$/.test(source)) {
      this.into.warn(from, `${source} is read as the number ${value}; put it in quotes to keep it`);
    }
    // A date or binary data has no JSON value, so it stays the text that it was.
    const isJson = value === null || ['string', 'number', 'boolean'].includes(typeof value);
    const spelling = typeof value === 'number' ? source : undefined;
    const span = this.into.scalar(isJson ? value : source, from, to, spelling);
    const own = this.into.text.slice(range[0], range[1]);
    if (!/[\r\n]/.test(own)) span.yaml = own;
    return span;
  }

  private copyField({ name, key, value, place }: Field): void {
    const [from, to] = place ?? this.placeOf(key);
    this.into.key(name, from);
    const span = value ? this.copy(value, place) : this.into.scalar(null, to, to);
    if (place) span.repeatedBy = 'merge';
  }

  private nameOf(key: ParsedNode): string {
    const resolved = this.resolved(key);
    if (isScalar(resolved)) return resolved.source;
    const reason = 'a key must be text; put a placeholder such as {{ name }} in quotes';
    throw faultAt(this.into.text, key.range[0], reason);
  }

  /** The fields of what follows `<<`: one mapping, or a list of them. */
  private merged({ key, value, place }: Field): Field[] {
    const holder = value && this.resolved(value);
    const sources = isSeq(holder) ? (holder.items as ParsedNode[]) : [value];
    return sources.flatMap((source) => {
      const map = source && this.resolved(source);
      if (!value || !isMap(map)) throw faultAt(this.into.text, key.range[0], '<< takes a mapping');
      return this.fieldsOf(map, place ?? this.placeOf(value));
    });
  }

  /** A mapping's fields. Its own win over merged ones, and the first merged wins over the rest. */
  private fieldsOf(map: YAMLMap.Parsed, place?: Place): Field[] {
    const own = map.items.map(({ key, value }) => ({ name: this.nameOf(key), key, value, place }));
    const taken = new Set(own.map(({ name }) => name));
    return own.flatMap((field) => {
      if (field.name !== '<<' || (field.key as Scalar).type !== 'PLAIN') return field;
      return this.merged(field).filter((each) => {
        this.countRepeat(each.place as Place);
        return !taken.has(each.name) && taken.add(each.name);
      });
    });
  }
}

function check({ errors: [error], warnings }: Document, into: Builder): void {
  if (error) {
    const reason = REASONS[error.code] ?? error.message.replace(/^./, (c) => c.toLowerCase());
    throw faultAt(into.text, error.pos[0], `this is not valid YAML: ${reason}`);
  }
  for (const { code, pos } of warnings) {
    if (code !== 'TAG_RESOLVE_FAILED') continue;
    into.warn(pos[0], `paths do not see the tag ${excerpt(into.text.slice(...pos))}`);
  }
}

/**
 * Reads YAML, and passes over an empty document. Several documents become one array, and so does
 * any number of them with `asList`.
 */
export function readYaml(into: Builder, asList = false): void {
  // The library takes neither for the start of a line.
  const documents = parseAllDocuments(into.text.replace(/^\uFEFF|\r(?!\n)/g, '\n'), {
    prettyErrors: false,
    // The builder warns of a repeated key. Tags such as `!!omap` stay the lists that they are written as.
    uniqueKeys: false,
    resolveKnownTags: false,
  });
  for (const document of documents) check(document, into);
  const values = documents.flatMap(({ contents }) =>
    contents && contents.range[0] < contents.range[1] ? contents : [],
  );
  const copier = new Copier(into, targetsOf(documents));
  const end = into.text.trimEnd().length;
  if (asList || values.length > 1) {
    into.begin('array', values[0]?.range[0] ?? 0);
    for (const value of values) copier.copy(value);
    into.end(end, false);
  } else if (values.length) copier.copy(values[0]);
  else throw faultAt(into.text, end, 'expected a value');
}

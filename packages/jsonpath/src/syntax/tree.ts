// A query that is known to be valid. Its types allow only what RFC 9535 does.

export interface Segment {
  /** Whether it starts with `..`. */
  readonly descends: boolean;
  readonly selectors: readonly Selector[];
}

export interface Slice {
  readonly type: 'slice';
  readonly start: number | undefined;
  readonly end: number | undefined;
  readonly step: number;
}

export type Selector =
  | { readonly type: 'name'; readonly name: string }
  | { readonly type: 'index'; readonly index: number }
  | { readonly type: 'wildcard' }
  | { readonly type: 'filter'; readonly condition: Condition }
  | Slice;

/** A query inside a filter. */
export interface InnerQuery {
  readonly from: '$' | '@';
  readonly segments: readonly Segment[];
}

export type Comparison = '==' | '!=' | '<' | '<=' | '>' | '>=';

/** What is true or false of a node. */
export type Condition =
  | { readonly type: 'and' | 'or'; readonly left: Condition; readonly right: Condition }
  | { readonly type: 'not'; readonly condition: Condition }
  | { readonly type: 'exists'; readonly query: InnerQuery }
  | { readonly type: 'match' | 'search'; readonly text: Operand; readonly pattern: Operand }
  | {
      readonly type: 'compare';
      readonly operator: Comparison;
      readonly left: Operand;
      readonly right: Operand;
    };

/** What gives one value or none. A query that is compared means the same as `value()` of it. */
export type Operand =
  | { readonly type: 'literal'; readonly value: string | number | boolean | null }
  | { readonly type: 'value' | 'count'; readonly query: InnerQuery }
  | { readonly type: 'length'; readonly operand: Operand };

import type { ChildOf } from '../../types/children';
import type { GetterKind } from '../../types/kinds';
import type { Seen } from '../../types/shapes';
import type { FocusOf, KindsOf } from '../../types/targets';

/** The type of a row: a child of a collection, or what any other iterable yields. */
export type RowOf<Rows> =
  Seen<Rows> extends readonly unknown[] | ReadonlyMap<unknown, unknown>
    ? ChildOf<Rows>
    : Seen<Rows> extends Iterable<infer Row>
      ? Row
      : unknown;

/** Whether a row can skip the level of one of these targets. */
type CanSkip<Row, T> = T extends unknown
  ? [KindsOf<Row, T>, FocusOf<Row, T>] extends [GetterKind, NonNullable<unknown>]
    ? false
    : true
  : never;

/** Groups to a depth that is only known at run time. */
type AnyDepth<Row> = Row[] | { [name: string]: AnyDepth<Row> };

type Levels<Row, Targets, Skipped> = Targets extends readonly [unknown, ...infer Rest]
  ? Record<string, Levels<Row, Rest, Skipped> | Skipped>
  : Targets extends readonly []
    ? Row[]
    : AnyDepth<Row>;

/** What `groupBy` returns. Where a level can be skipped, rows may stand in place of groups. */
export type Groups<Row, Targets extends readonly unknown[]> = Levels<
  Row,
  Targets,
  true extends CanSkip<Row, Targets[number]> ? Row[] : never
>;

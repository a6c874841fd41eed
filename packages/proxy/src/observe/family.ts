import type { ViewKind } from '../data/kind';
import { isObject, views } from '../data/raw';
import { Audience } from './audience';
import { Graph } from './graph';
import type { Member, Node } from './node';
import { Reporter } from './reporter';

export type Members = Record<ViewKind, new (node: Node, family: Family) => Member>;

/** The views that came from one call of `observe`: one for each object, wherever it stands. */
export class Family {
  readonly graph: Graph;
  readonly audience: Audience;
  readonly reporter: Reporter;

  constructor(
    top: object,
    private readonly classes: Members,
  ) {
    this.graph = new Graph(top);
    this.audience = new Audience(this.graph);
    this.reporter = new Reporter(this.graph, this.audience);
  }

  viewOf(value: unknown): unknown {
    const node = this.nodeFor(value);
    return node ? this.proxyOf(node) : value;
  }

  /** The view of a value that was reached as `holder[key]`. */
  childView(holder: Node, key: unknown, value: unknown): unknown {
    const node = this.nodeFor(value);
    if (!node) return value;
    if (node.source === value) this.graph.reached(holder, key, node);
    return this.proxyOf(node);
  }

  /** The node of an object, or of one of this family's views, which a getter can return. */
  nodeFor(value: unknown): Node | undefined {
    if (!isObject(value)) return undefined;
    const known = this.graph.find(value);
    if (known) return known;
    const shown = this.graph.find(views.get(value)?.source);
    return shown?.view?.proxy === value ? shown : this.graph.nodeFor(value);
  }

  private proxyOf(node: Node): object {
    node.view ??= new this.classes[node.kind](node, this);
    node.view.refresh?.();
    return node.view.proxy;
  }
}

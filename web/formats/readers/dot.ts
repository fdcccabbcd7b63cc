// The DOT parsers on npm merge 007 with 7, or misread a subgraph at the end of an edge, so this is our own.
import type { Field, GraphBuilder } from '../builder.js';
import { checkLimit } from '../limits.js';
import { DotScanner, keyword } from './dot-scanner.js';
import { decodeEntities } from './entities.js';

const STRICT = keyword('strict');
const GRAPH = keyword('graph|digraph');
const SUBGRAPH = keyword('subgraph');
const DEFAULTS = keyword('node|edge|graph');

/** The graph or a subgraph. One with a name can be opened again. */
interface Scope {
  name: string | undefined;
  members: Set<string>;
  isCluster: boolean;
  nodeDefaults: Map<string, string>;
  /** Only those that may be a weight. */
  edgeDefaults: Map<string, string>;
}

/** An edge statement joins each vertex of one end to each of the next. */
type End = ReadonlySet<string>;

interface Link {
  tails: string[];
  heads: string[];
  weight: number | undefined;
  /** Whether the statement itself gives the weight, and not a default. */
  isStated: boolean;
  isArc: boolean;
}

class DotReader {
  readonly #scanner: DotScanner;
  readonly #graph: GraphBuilder;
  readonly #open: Scope[] = [];
  readonly #named = new Map<string | undefined, Scope>();
  readonly #nodes = new Map<string, Map<string, string>>();
  /** Those that held where each vertex was first named. Vertices in a run share one list. */
  readonly #defaults: [string, string][][] = [];
  readonly #links: Link[] = [];
  #edgeCount = 0;

  constructor(text: string, graph: GraphBuilder) {
    this.#scanner = new DotScanner(text);
    this.#graph = graph;
  }

  read(): void {
    const scanner = this.#scanner;
    const isStrict = scanner.take(STRICT) !== undefined;
    this.#graph.directed = /^di/i.test(scanner.take(GRAPH) ?? scanner.fail('`graph` or `digraph`'));
    scanner.takeId();
    this.#body(undefined);
    scanner.take(/;/y);
    if (scanner.sees(STRICT) || scanner.sees(GRAPH))
      this.#graph.warn('Read only the first graph of the file.');
    else if (!scanner.isAtEnd) scanner.fail('the end of the file');

    let index = 0;
    for (const [id, own] of this.#nodes) {
      const attributes = new Map([...(this.#defaults[index++] ?? []), ...own]);
      const label = attributes.get('label')?.replace(/\\(.)/g, (_, letter: string) => {
        return letter === 'N' ? id.slice(0, 1000) : 'nlr'.includes(letter) ? ' ' : letter;
      });
      if (label !== undefined) attributes.set('label', label === id ? '' : decodeEntities(label).trim());
      this.#graph.addNode(id, [...attributes]);
    }
    this.#addEdges(isStrict);
  }

  /** In a strict graph a repeated edge is the same edge, and only a weight that it states is new. */
  #addEdges(isStrict: boolean): void {
    const edges = new Map<string | number, Parameters<GraphBuilder['addEdge']>>();
    for (const { tails, heads, weight, isStated, isArc } of this.#links) {
      for (const tail of tails) {
        for (const head of heads) {
          const key = isStrict ? JSON.stringify(isArc ? [tail, head] : [tail, head].sort()) : edges.size;
          if (isStated || !edges.has(key)) edges.set(key, [tail, head, weight, isArc]);
        }
      }
    }
    for (const edge of edges.values()) this.#graph.addEdge(...edge);
  }

  #body(name: string | undefined): End {
    const scanner = this.#scanner;
    const scope = this.#named.get(name) ?? {
      name,
      members: new Set(),
      isCluster: name?.startsWith('cluster') ?? false,
      nodeDefaults: new Map(),
      edgeDefaults: new Map(),
    };
    if (name !== undefined) this.#named.set(name, scope);
    if (!scanner.take(/\{/y)) return name === undefined ? scanner.fail('{') : scope.members;
    checkLimit('levels of nesting', this.#open.push(scope));
    while (!scanner.take(/\}/y)) if (!scanner.take(/;/y)) this.#statement(scope);
    this.#open.pop();
    return scope.members;
  }

  #statement(scope: Scope): void {
    const scanner = this.#scanner;
    const kind = scanner.take(DEFAULTS)?.toLowerCase();
    if (kind) {
      for (const [name, value] of scanner.takeAttributes()) {
        if (kind === 'graph') this.#setOwn(scope, name, value);
        if (kind === 'node') scope.nodeDefaults.set(name, value);
        if (kind === 'edge' && this.#graph.weightNames.includes(name)) scope.edgeDefaults.set(name, value);
      }
      return;
    }
    const subgraph = this.#subgraph();
    const id = subgraph ? undefined : scanner.expectId('a statement or }');
    if (!subgraph && scanner.take(/=/y)) {
      this.#setOwn(scope, id, scanner.expectId('a value after ='));
      return;
    }
    const first = subgraph ?? this.#nodeList(id);
    if (scanner.sees(/-[->]/y)) {
      this.#edgeChain(first);
      return;
    }
    const attributes = scanner.takeAttributes();
    if (subgraph) return;
    this.#graph.countFields(first.size * attributes.length);
    for (const member of first)
      for (const [name, value] of attributes) this.#nodes.get(member)?.set(name, value);
  }

  /** `cluster=true` makes a cluster of a subgraph of any name, also for the vertices before it. */
  #setOwn(scope: Scope, name: string | undefined, value: string): void {
    if (name !== 'cluster' || scope.isCluster || scope.name === undefined || !/^(?:true|yes|1)$/i.test(value))
      return;
    scope.isCluster = true;
    for (const id of scope.members) {
      const attributes = this.#nodes.get(id);
      if (!attributes?.has('cluster')) attributes?.set('cluster', scope.name);
    }
  }

  #edgeChain(first: End): void {
    const scanner = this.#scanner;
    const { line } = scanner;
    const steps: { tails: End; heads: End; isArc: boolean }[] = [];
    for (let arrow = scanner.take(/-[->]/y); arrow; arrow = scanner.take(/-[->]/y)) {
      const heads = this.#subgraph() ?? this.#nodeList();
      steps.push({ tails: steps.at(-1)?.heads ?? first, heads, isArc: arrow === '->' });
    }
    const own = scanner.takeAttributes();
    const fields: Field[] = [...this.#open.flatMap((scope) => [...scope.edgeDefaults]), ...own];
    const weight = this.#graph.weightAmong(fields, line);
    const isStated = this.#graph.weightAmong(own, line) !== undefined;
    for (const { tails, heads, isArc } of steps) {
      this.#edgeCount += tails.size * heads.size;
      checkLimit('edges', this.#edgeCount);
      if (tails.size * heads.size > 0)
        this.#links.push({ tails: [...tails], heads: [...heads], weight, isStated, isArc });
    }
  }

  #subgraph(): End | undefined {
    if (this.#scanner.take(SUBGRAPH)) return this.#body(this.#scanner.takeId());
    return this.#scanner.sees(/\{/y) ? this.#body(undefined) : undefined;
  }

  /** `a:port:n, b`. A port is only a place on the drawing of its vertex. */
  #nodeList(first?: string): End {
    const scanner = this.#scanner;
    const ids = new Set<string>();
    do {
      const id = (ids.size === 0 ? first : undefined) ?? scanner.expectId('a vertex');
      while (scanner.take(/:/y)) scanner.expectId('a port after :');
      this.#mention(id);
      ids.add(id);
    } while (scanner.take(/,/y));
    return ids;
  }

  /** A vertex takes the defaults that hold where it is first named. */
  #mention(id: string): void {
    let attributes = this.#nodes.get(id);
    if (!attributes) {
      const defaults = this.#open.flatMap((scope) => [...scope.nodeDefaults]);
      this.#graph.countFields(defaults.length);
      const last = this.#defaults.at(-1);
      const isSame =
        last?.length === defaults.length &&
        last.every(([name, value], at) => name === defaults[at]?.[0] && value === defaults[at][1]);
      this.#defaults.push(isSame ? last : defaults);
      attributes = new Map();
      checkLimit('vertices', this.#nodes.set(id, attributes).size);
    }
    for (const { name = '', members, isCluster } of this.#open.slice(1)) {
      if (isCluster && !members.has(id)) attributes.set('cluster', name);
      members.add(id);
    }
  }
}

export function readDot(text: string, graph: GraphBuilder): void {
  new DotReader(text, graph).read();
}

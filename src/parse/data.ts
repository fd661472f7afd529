import type { Location, SourceFile } from '../core/source.js';

export type Scalar = string | number | boolean | null;
export type DataType = 'string' | 'number' | 'boolean' | 'null' | 'list' | 'map';

export interface DataEntry {
  readonly key: string;
  readonly keyNode: DataNode;
  readonly value: DataNode;
}

type Content = Scalar | readonly DataNode[] | ReadonlyMap<string, DataEntry>;

/** A positioned JSON or YAML value. Asking it for what it is not gives nothing, so rules need no casts. */
export class DataNode implements Location {
  #entries: readonly DataEntry[] | undefined;

  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    private readonly content: Content,
  ) {}

  /** Of entries with the same key the last wins, as it does in every host. */
  static map({ file, start, end }: Location, entries: readonly DataEntry[]): DataNode {
    return new DataNode(file, start, end, new Map(entries.map((entry) => [entry.key, entry])));
  }

  get type(): DataType {
    if (this.content === null) return 'null';
    if (typeof this.content !== 'object') return typeof this.content as DataType;
    return Array.isArray(this.content) ? 'list' : 'map';
  }

  get string(): string | undefined {
    return typeof this.content === 'string' ? this.content : undefined;
  }

  get number(): number | undefined {
    return typeof this.content === 'number' ? this.content : undefined;
  }

  get boolean(): boolean | undefined {
    return typeof this.content === 'boolean' ? this.content : undefined;
  }

  get items(): readonly DataNode[] {
    return Array.isArray(this.content) ? (this.content as readonly DataNode[]) : [];
  }

  /** The items of a list, or else the node itself: for fields that take one value or several. */
  get oneOrMany(): readonly DataNode[] {
    return this.type === 'list' ? this.items : [this];
  }

  get entries(): readonly DataEntry[] {
    return (this.#entries ??= [...(this.#map?.values() ?? [])]);
  }

  entry(key: string): DataEntry | undefined {
    return this.#map?.get(key);
  }

  get(key: string): DataNode | undefined {
    return this.entry(key)?.value;
  }

  /** The plain JavaScript value. */
  get value(): unknown {
    if (this.type === 'list') return this.items.map((item) => item.value);
    if (this.type === 'map')
      return Object.fromEntries(this.entries.map(({ key, value }) => [key, value.value]));
    return this.content;
  }

  /** This node and every value below it, in order. */
  *descendants(): Generator<DataNode> {
    yield this;
    for (const item of this.items) yield* item.descendants();
    for (const { value } of this.entries) yield* value.descendants();
  }

  get #map(): ReadonlyMap<string, DataEntry> | undefined {
    return this.content instanceof Map ? this.content : undefined;
  }
}

export interface ParseError {
  readonly at: Location;
  /** A clause in lower case, such as "a comma is missing". */
  readonly reason: string;
  /** The text is past one of our limits, and may well be valid. */
  readonly isLimit?: true;
  /** The text to put at `at`, where the fault is a slip with one cure. */
  readonly repair?: { readonly title: string; readonly text: string };
}

/** Exactly one of the two is set. */
export interface Parsed {
  readonly data?: DataNode;
  readonly error?: ParseError;
}

import type { CST, Document, YAMLError } from 'yaml';
import { memoized } from '../core/collections.js';
import { loadYaml } from '../core/libraries.cjs';
import { LIMITS } from '../core/limits.js';
import type { Location, SourceFile } from '../core/source.js';
import { formatNumber } from '../core/words.js';
import { DataNode, type Parsed, type ParseError, type Scalar } from './data.js';

const REASONS: Partial<Record<YAMLError['code'], string>> = {
  BLOCK_AS_IMPLICIT_KEY: 'an unquoted value holds a colon that YAML reads as the start of a mapping',
  MULTILINE_IMPLICIT_KEY: 'a line is neither indented as a continuation nor a "key: value" pair',
  TAB_AS_INDENT: 'a line is indented with a tab',
  BAD_DQ_ESCAPE: 'a backslash in double quotes starts no known escape',
};

/** YAML text, and the place in its file of each stretch of it. */
export interface YamlText {
  readonly text: string;
  locate(start: number, end: number): Location;
}

interface ParsedYaml extends Parsed {
  /** The first key that its map sets again, so that its value is lost. */
  readonly lostKey?: DataNode;
}

/** No rule reads binary values, and the library's builds disagree on which are well formed. */
const UNREAD_BINARY = { tag: 'tag:yaml.org,2002:binary', resolve: (): null => null };

class Refusal extends Error {
  constructor(readonly parseError: ParseError) {
    super(parseError.reason);
  }
}

export const parseYamlFile = memoized((file: SourceFile): ParsedYaml =>
  parseYaml({ text: file.text, locate: (start, end) => file.at(start, end) }),
);

export function parseYaml(source: YamlText): ParsedYaml {
  const { text } = source;
  if (text.length > LIMITS.yamlCharacters) {
    return {
      error: pastLimit(source, `it is longer than ${formatNumber(LIMITS.yamlCharacters)} characters`),
    };
  }
  try {
    // The library's check for duplicate keys takes quadratic time, and hosts accept duplicates anyway.
    const composer = new (loadYaml().Composer)({
      uniqueKeys: false,
      logLevel: 'silent',
      customTags: [UNREAD_BINARY],
    });
    const [document] = composer.compose(tokensOf(source), true, text.length);
    if (!document) return {};
    const [error] = document.errors;
    return error ? { error: explain(source, error) } : convert(source, document);
  } catch (error) {
    return { error: error instanceof Refusal ? error.parseError : tooDeep(source) };
  }
}

/** Stops before the library recurses: V8 aborts the process if it compiles a pattern on a stack that is nearly full. */
function* tokensOf(source: YamlText): Generator<CST.Token> {
  const { Lexer, Parser } = loadYaml();
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(source.text)) {
    yield* parser.next(lexeme);
    if (parser.stack.length > LIMITS.nesting * 2) throw new Refusal(tooDeep(source));
  }
  yield* parser.end();
}

function explain(source: YamlText, { code, message, pos }: YAMLError): ParseError {
  const last = endOfContent(source.text, source.text.length);
  const reason = REASONS[code] ?? message.charAt(0).toLowerCase() + message.slice(1).replace(/\.$/, '');
  return { at: source.locate(Math.min(pos[0], last), Math.min(pos[1], last)), reason };
}

/** Steps back over white space as YAML defines it, which a no-break space is not. */
function endOfContent(text: string, from: number): number {
  let end = from;
  while (end > 0 && ' \t\n'.includes(text.charAt(end - 1))) end--;
  return end;
}

function pastLimit(source: YamlText, reason: string): ParseError {
  return { at: source.locate(0, 0), reason, isLimit: true };
}

function tooDeep(source: YamlText): ParseError {
  return pastLimit(source, `it nests deeper than ${LIMITS.nesting} levels`);
}

function convert(source: YamlText, document: Document): ParsedYaml {
  const { isAlias, isMap, isNode, isScalar, isSeq } = loadYaml();
  let lostKey: DataNode | undefined;
  let aliases = 0;
  let values = 0;

  function toNode(node: unknown, depth: number, fallback: number): DataNode {
    if (depth > LIMITS.nesting) throw new Refusal(tooDeep(source));
    if (++values > LIMITS.yamlValues) {
      throw new Refusal(
        pastLimit(source, `it expands to more than ${formatNumber(LIMITS.yamlValues)} values`),
      );
    }
    const [from, to] = (isNode(node) && node.range) || [fallback, fallback];
    const at = source.locate(from, Math.max(from, endOfContent(source.text, to)));
    if (isAlias(node)) {
      if (++aliases > LIMITS.aliases)
        throw new Refusal(pastLimit(source, `it expands more than ${LIMITS.aliases} aliases`));
      const target = node.resolve(document);
      if (!target)
        throw new Refusal({ at, reason: 'an unquoted value starts with "*", which YAML reads as an alias' });
      return toNode(target, depth + 1, from);
    }
    if (isSeq(node)) {
      return new DataNode(
        at.file,
        at.start,
        at.end,
        node.items.map((item) => toNode(item, depth + 1, from)),
      );
    }
    if (!isMap(node))
      return new DataNode(at.file, at.start, at.end, isScalar(node) ? plain(node.value) : null);
    const entries = node.items.map((pair) => {
      const keyNode = toNode(pair.key, depth + 1, from);
      const key = keyNode.string ?? JSON.stringify(keyNode.value);
      return { key, keyNode, value: toNode(pair.value, depth + 1, from) };
    });
    const map = DataNode.map(at, entries);
    lostKey ??= entries.find((entry) => map.entry(entry.key) !== entry)?.keyNode;
    return map;
  }

  const data = toNode(document.contents, 0, 0);
  return { data, lostKey };
}

/** Explicit tags such as `!!binary` give objects that no host would read as a field. */
function plain(value: unknown): Scalar {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean' ? value : null;
}

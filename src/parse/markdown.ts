import type { Token } from 'markdown-it';
import { lazy, memoized, partitionPoint } from '../core/collections.js';
import { loadMarkdownIt } from '../core/libraries.cjs';
import { type Location, type SourceFile, textAt } from '../core/source.js';
import { splitFrontMatter } from './front-matter.js';
import { type Inlines, parseInlines } from './markdown-inlines.js';

/** A leaf block, as whole lines: list markers, ">" and fence lines are part of it. */
export interface Block extends Location {
  /** `code` is an indented code block. */
  readonly type: 'paragraph' | 'heading' | 'table' | 'fence' | 'code' | 'html';
  /** A heading's title, or a fence's language in lower case. */
  readonly label: string;
  /** A heading's level, else 0. */
  readonly level: number;
  readonly inQuote: boolean;
  /** The kind of the innermost list around it. */
  readonly list?: 'bullet' | 'ordered';
  /** It is the first block of a list item. */
  readonly startsItem: boolean;
  /** For a fence, the lines between its markers; else the block itself. */
  readonly content: Location;
}

const LEAVES: Readonly<Record<string, Block['type']>> = {
  paragraph_open: 'paragraph',
  heading_open: 'heading',
  table_open: 'table',
  fence: 'fence',
  code_block: 'code',
  html_block: 'html',
};

/** Constructing tokens takes a quarter of markdown-it's time, so this parser's inherit from one blank token. */
const parser = lazy(() => {
  const markdown = new (loadMarkdownIt())({ html: true });
  const blank = new markdown.block.State('', markdown, {}, []).push('', '', 0);
  markdown.block.State = class extends markdown.block.State {
    override push(type: string, tag: string, nesting: Token['nesting']): Token {
      const token = Object.create(blank) as Token;
      token.type = type;
      token.tag = tag;
      token.nesting = nesting;
      token.level = nesting < 0 ? this.level - 1 : this.level;
      this.level += nesting;
      this.tokens.push(token);
      return token;
    }
  };
  return markdown;
});

/**
 * The Markdown of a file after its front matter. Parsing is the dearest step of an audit, so nothing is parsed
 * until it is asked for: screen `file.text` cheaply first, and come here to confirm a candidate.
 */
class Markdown {
  readonly body: Location;
  readonly #environment = {};
  #blocks: readonly Block[] | undefined;

  constructor(readonly file: SourceFile) {
    this.body = splitFrontMatter(file).body;
  }

  get blocks(): readonly Block[] {
    if (!this.#blocks) {
      const tokens: Token[] = [];
      parser().block.parse(textAt(this.body), parser(), this.#environment, tokens);
      this.#blocks = toBlocks(tokens, this.body);
    }
    return this.#blocks;
  }

  get headings(): readonly Block[] {
    return this.blocks.filter((block) => block.type === 'heading');
  }

  get fences(): readonly Block[] {
    return this.blocks.filter((block) => block.type === 'fence');
  }

  blockAt(offset: number): Block | undefined {
    const block = this.blocks[partitionPoint(this.blocks, ({ end }) => end <= offset)];
    return block && block.start <= offset ? block : undefined;
  }

  /** The links and code spans of one block. Code and HTML blocks have none. */
  readonly inlinesOf = memoized((block: Block): Inlines => {
    const hasInlines = block.type === 'paragraph' || block.type === 'heading' || block.type === 'table';
    return hasInlines ? parseInlines(block, this.#environment) : { links: [], codeSpans: [] };
  });

  /** The code span that holds `offset`, backticks included. */
  codeSpanAt(offset: number): Inlines['codeSpans'][number] | undefined {
    const block = this.blockAt(offset);
    const spans = block ? this.inlinesOf(block).codeSpans : [];
    const span = spans[partitionPoint(spans, ({ end }) => end <= offset)];
    return span && span.start <= offset ? span : undefined;
  }

  /** Whether `offset` lies in a fence, an indented code block or a code span. */
  isCode(offset: number): boolean {
    const type = this.blockAt(offset)?.type;
    return type === 'fence' || type === 'code' || this.codeSpanAt(offset) !== undefined;
  }
}

export const markdownOf = memoized((file: SourceFile): Markdown => new Markdown(file));

function toBlocks(tokens: readonly Token[], { file, start }: Location): Block[] {
  const firstLine = file.position(start).line;
  const lines = (from: number, to: number): Location => {
    const begin = Math.max(start, file.offset({ line: firstLine + from, column: 1 }));
    const end = file.offset({ line: firstLine + to, column: 1 });
    return file.at(begin, Math.max(begin, file.text[end - 1] === '\n' ? end - 1 : end));
  };
  const blocks: Block[] = [];
  const lists: ('bullet' | 'ordered')[] = [];
  let quotes = 0;
  tokens.forEach((token, index) => {
    if (token.tag === 'blockquote') quotes += token.nesting;
    if (token.tag === 'ul' || token.tag === 'ol') {
      if (token.nesting > 0) lists.push(token.tag === 'ul' ? 'bullet' : 'ordered');
      else lists.pop();
    }
    const type = LEAVES[token.type];
    if (!type || !token.map) return;
    const [from, to] = token.map;
    const whole = lines(from, to);
    const isHeading = type === 'heading';
    blocks.push({
      file,
      start: whole.start,
      end: whole.end,
      type,
      label: isHeading
        ? (tokens[index + 1]?.content ?? '')
        : (/\S+/.exec(token.info)?.[0].toLowerCase() ?? ''),
      level: isHeading ? Number(token.tag.slice(1)) : 0,
      inQuote: quotes > 0,
      list: lists.at(-1),
      startsItem: tokens[index - 1]?.type === 'list_item_open',
      content: type === 'fence' ? lines(from + 1, from + 1 + countLines(token.content)) : whole,
    });
  });
  return blocks;
}

function countLines(text: string): number {
  return text === '' ? 0 : text.replace(/\n$/, '').split('\n').length;
}

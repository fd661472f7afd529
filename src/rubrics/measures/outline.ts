// The rubrics count headings, fences and list items line by line, and they need them for every file. A full
// Markdown parse would take longer than all nine rubrics together, so this is one pass over the lines.
import { partitionPoint, sum } from '../../core/collections.js';

interface Heading {
  readonly level: number;
  readonly title: string;
  readonly line: number;
}

interface Fence {
  /** In lower case. */
  readonly language: string;
  readonly lines: readonly string[];
  readonly line: number;
}

interface ListItem {
  /** "-", "*" or "+"; "1" for any number. */
  readonly marker: string;
  readonly indent: number;
  readonly text: string;
  readonly line: number;
  /** The marker of the first item of its list. */
  readonly listMarker: string;
}

export interface Outline {
  readonly lines: readonly string[];
  readonly headings: readonly Heading[];
  /** The closed ones. */
  readonly fences: readonly Fence[];
  readonly items: readonly ListItem[];
  /** Each table's rows, the header first. */
  readonly tables: readonly (readonly string[])[];
  /** Each paragraph's lines. */
  readonly paragraphs: readonly { readonly lines: readonly string[]; readonly line: number }[];
  /** The lines outside fences. */
  readonly prose: readonly string[];
}

const FENCE = /^([ \t>]{0,40}(?:(?:[-*+]|\d{1,9}[.)]) {1,4})?)(`{3,}(?!`)(?=[^`]*$)|~{3,})[ \t]*(\S*)/;
const HEADING = /^ {0,3}(#{1,6})(?:[ \t]|$)/;
const ITEM = /^([ \t]{0,40})([-*+]|\d{1,9}[.)])[ \t]/;
const RULE = /^ {0,3}([-*_])(?: {0,3}\1){2,200} {0,40}$/;
const TABLE_RULE = /^[ \t]{0,40}\|?[ \t]{0,40}:?-[-:| \t]*$/;

/** What a line may be, by its first character. This spares most lines most of the patterns. */
type Starts = Readonly<Record<'fence' | 'rule' | 'heading' | 'item', boolean>>;

const BLANK: Starts = { fence: false, rule: false, heading: false, item: false };
const ANYTHING: Starts = { fence: true, rule: true, heading: true, item: true };
const STARTS = Array.from({ length: 128 }, (_, code): Starts | undefined => {
  const first = String.fromCharCode(code);
  if (first.trim() === '') return undefined;
  const item = '-*+0123456789'.includes(first);
  return { fence: item || '`~>'.includes(first), rule: '-*_'.includes(first), heading: first === '#', item };
});

export function outlineOf(body: string): Outline {
  const lines = body.split('\n');
  const headings: Heading[] = [];
  const fences: Fence[] = [];
  const items: ListItem[] = [];
  const tables: string[][] = [];
  const paragraphs: { lines: string[]; line: number }[] = [];
  const prose: string[] = [];
  /** The paragraph or table that a plain line would continue. */
  let open: string[] | undefined;
  /** By indent. */
  let listMarkers: string[] = [];
  for (let line = 0; line < lines.length; line++) {
    const text = lines[line] ?? '';
    const starts = startsOf(text);
    const fence = starts.fence && FENCE.exec(text);
    if (fence) {
      const end = closingLine(lines, line, fence);
      const language = (fence[3] ?? '').toLowerCase();
      if (end < lines.length) fences.push({ language, lines: lines.slice(line + 1, end), line });
      line = end;
      open = undefined;
      continue;
    }
    prose.push(text);
    let match: RegExpExecArray | null;
    if (starts === BLANK || (starts.rule && RULE.test(text))) {
      open = undefined;
    } else if (starts.heading && (match = HEADING.exec(text))) {
      headings.push({ level: match[1]?.length ?? 1, title: text.slice(match[0].length).trim(), line });
      open = undefined;
      listMarkers = [];
    } else if (starts.item && (match = ITEM.exec(text))) {
      const indent = match[1]?.length ?? 0;
      const marker = match[2]?.length === 1 ? match[2] : '1';
      const listMarker = (listMarkers[indent] ??= marker);
      items.push({ marker, indent, text: text.slice(match[0].length).trim(), line, listMarker });
      // Lines that run on from an item are no paragraph.
      open = [];
    } else if (text.includes('|') && isTableRule(lines[line + 1] ?? '')) {
      tables.push((open = [text]));
    } else if (open) {
      open.push(text);
    } else {
      paragraphs.push({ lines: (open = [text]), line });
      if (!text.startsWith(' ')) listMarkers = [];
    }
  }
  return { lines, headings, fences, items, tables, paragraphs, prose };
}

function startsOf(text: string): Starts {
  let at = 0;
  while (at < text.length && text.charCodeAt(at) === 0x20) at++;
  if (at === text.length) return BLANK;
  return STARTS[text.charCodeAt(at)] ?? (text.trim() === '' ? BLANK : ANYTHING);
}

function isTableRule(text: string): boolean {
  return text.includes('|') && TABLE_RULE.test(text);
}

/** Past the last line when the fence is never closed. */
function closingLine(
  lines: readonly string[],
  start: number,
  [, lead = '', marker = '']: RegExpExecArray,
): number {
  for (let line = start + 1; line < lines.length; line++) {
    const text = lines[line] ?? '';
    const closer = startsOf(text).fence ? FENCE.exec(text) : null;
    if (closer?.[2]?.startsWith(marker) && !closer[3] && (closer[1]?.length ?? 0) < lead.length + 4)
      return line;
  }
  return lines.length;
}

/** The lines under the headings that match, each up to the next heading of its level or above. */
export function sectionsOf({ headings, lines }: Outline, title: RegExp): { from: number; to: number }[] {
  const sections: { from: number; to: number }[] = [];
  let level = 0;
  for (const heading of headings) {
    const open = sections.at(-1);
    if (open && heading.level <= level) [open.to, level] = [heading.line, 0];
    if (level > 0 || !title.test(heading.title)) continue;
    sections.push({ from: heading.line + 1, to: lines.length });
    level = heading.level;
  }
  return sections;
}

/** How many of the parts, which are in order, stand in the sections. */
export function countWithin(
  sections: ReturnType<typeof sectionsOf>,
  parts: readonly { readonly line: number }[],
): number {
  const before = (limit: number): number => partitionPoint(parts, ({ line }) => line < limit);
  return sum(sections.map(({ from, to }) => before(to) - before(from)));
}

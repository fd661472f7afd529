import { memoized } from '../core/collections.js';
import { matchesOf } from '../core/search.js';
import type { Location, SourceFile } from '../core/source.js';
import { splitFrontMatter } from './front-matter.js';

/** The lines between a fence's markers. */
export interface Fence extends Location {
  readonly opener: Location;
}

const MARKER = /(`{3,}|~{3,})(.*)/g;
const INDENT = /^[ \t>]*(?:(?:[-*+]|\d{1,9}[.)]) +)?$/;

/**
 * The fenced code of a page, from its markers alone. This is far quicker than parsing, and good enough for advice:
 * it errs only where a marker stands in indented code or HTML, or a list item ends with its fence still open.
 */
export const fencesIn = memoized((file: SourceFile): Fence[] => {
  const { body } = splitFrontMatter(file);
  const fences: Fence[] = [];
  let open: { marker: string; line: Location } | undefined;
  const close = (opener: Location, end: number): void => {
    fences.push({ file, start: Math.min(opener.end + 1, end), end, opener });
  };
  for (const { 1: marker = '', 2: rest = '', index } of matchesOf(MARKER, file.text)) {
    const line = file.lineAt(index);
    if (index < body.start || !INDENT.test(file.text.slice(line.start, index))) continue;
    if (!open) {
      if (marker.startsWith('~') || !rest.includes('`')) open = { marker, line };
    } else if (marker.startsWith(open.marker) && rest.trim() === '') {
      close(open.line, line.start - 1);
      open = undefined;
    }
  }
  if (open) close(open.line, body.end);
  return fences;
});

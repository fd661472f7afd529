import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SourceFile, textAt } from '../../src/core/source.js';
import { parseFrontMatter } from '../../src/parse/front-matter.js';
import { parseJson } from '../../src/parse/json.js';
import { markdownOf } from '../../src/parse/markdown.js';
import { parseShell } from '../../src/parse/shell.js';
import { parseYamlFile } from '../../src/parse/yaml.js';
import { parseFlatYaml } from '../../src/parse/yaml-flat.js';
import { RUNS, soup } from '../support/arbitraries.js';

const YAML = [
  'name',
  'a',
  'é',
  ': ',
  ':',
  ' ',
  '  ',
  '\n',
  '\n',
  '\t',
  '- ',
  '"',
  "'",
  '[',
  ']',
  '{',
  '}',
  ',',
  '#',
  ' #',
  '&a ',
  '*a',
  '!!',
  '|',
  '>',
  '?',
  '---',
  '\\',
  '1',
  'true',
  'Null',
  '~',
  '@',
  '`',
  '%',
  '\r\n',
  '\u00a0',
  '😀',
];
const MARKDOWN = [
  'a',
  ' ',
  '\n',
  '\n\n',
  '# ',
  '- ',
  '1. ',
  '> ',
  '```',
  '~~~',
  '`',
  '``',
  '[',
  ']',
  '](',
  ')',
  '![',
  '<',
  '>',
  '<!--',
  '-->',
  '|',
  '|-|\n',
  '    ',
  '\t',
  '\\',
  '[a]: b\n',
  '---\n',
  '&amp;',
  '\r',
  '\0',
  '*',
];
const JSON_PARTS = ['{', '}', '[', ']', ',', ':', '"a"', '"', '1', 'null', ' ', '\n', '//', '\\', '\ufeff'];
const SHELL = [
  'a',
  ' ',
  '\n',
  '|',
  '&&',
  ';',
  '$(',
  ')',
  '`',
  '"',
  "'",
  '${',
  '}',
  '<',
  '>',
  '<<E\n',
  'E\n',
  '\\',
  '#',
  'x=',
  'if ',
  'then ',
  'fi',
];

function expectInside(location, length = location.file.text.length) {
  const { start, end } = location;
  if (!(0 <= start && start <= end && end <= length)) expect.fail(`${start}..${end} is outside 0..${length}`);
}

function expectPositioned({ data, error }) {
  if (error) expectInside(error.at);
  for (const node of data?.descendants() ?? [])
    [node, ...node.entries.map(({ keyNode }) => keyNode)].forEach((one) => expectInside(one));
}

describe('parsers never throw, and their positions lie inside the text', () => {
  test('front matter', () => {
    fc.assert(
      fc.property(soup(YAML), (yaml) =>
        expectPositioned(parseFrontMatter(new SourceFile('a.md', `---\n${yaml}\n---\nBody`))),
      ),
      RUNS,
    );
  });

  test('YAML', () => {
    fc.assert(
      fc.property(soup(YAML), (text) => expectPositioned(parseYamlFile(new SourceFile('a.yml', text)))),
      RUNS,
    );
  });

  test('JSON', () => {
    fc.assert(
      fc.property(soup(JSON_PARTS), (text) => expectPositioned(parseJson(new SourceFile('a.json', text)))),
      RUNS,
    );
  });

  test('Markdown', () => {
    const check = (text) => {
      const markdown = markdownOf(new SourceFile('a.md', text));
      for (const block of markdown.blocks) {
        const { links, codeSpans } = markdown.inlinesOf(block);
        [block, block.content, ...links, ...codeSpans].forEach((one) => expectInside(one));
        for (const span of codeSpans) expect(textAt(span)).toMatch(/^`[^]*`$/);
      }
    };
    fc.assert(fc.property(soup(MARKDOWN), check), RUNS);
  });

  test('shell', () => {
    const check = (text) =>
      parseShell(text).forEach(({ words }) => words.forEach((word) => expectInside(word, text.length)));
    fc.assert(fc.property(soup(SHELL), check), RUNS);
  });
});

test('JSON is accepted exactly when JSON.parse accepts it, with the same value', () => {
  const check = (text) => {
    const file = new SourceFile('a.json', text);
    let expected;
    try {
      expected = JSON.parse(file.text);
    } catch {
      expected = undefined;
    }
    expect(parseJson(file).data?.value).toEqual(expected);
  };
  fc.assert(fc.property(fc.oneof(soup(JSON_PARTS), fc.json()), check), RUNS);
});

test('the shortcut for flat YAML agrees with the parser wherever it answers', () => {
  const shape = (node) => [
    node.start,
    node.end,
    node.value,
    node.items.map(shape),
    node.entries.map(({ keyNode, value }) => [shape(keyNode), shape(value)]),
  ];
  const value = fc
    .tuple(fc.constantFrom('', 'a', "'", '"'), soup(YAML, 4))
    .map(([edge, inner]) => edge + inner + edge);
  const list = fc
    .tuple(
      fc.array(value, { maxLength: 3 }),
      fc.constantFrom(',', ', ', ' , '),
      fc.constantFrom(']', ' ]', ',]', ','),
    )
    .map(([items, comma, end]) => `[${items.join(comma)}${end}`);
  const end = fc.constantFrom('\n', '\n\n');
  const indent = fc.constantFrom('', '', ' ', '  ', '  ', '    ');
  const lead = fc.constantFrom('name: ', 'a-b:  ', 'true: ', 'y: ', '- ', '-');
  const line = fc.oneof(
    fc.tuple(indent, lead, fc.oneof(value, list), end),
    fc.tuple(indent, lead, fc.constant('a b'), end),
    fc.tuple(indent, fc.constantFrom('k:', 'k:', 'k: ', '-'), end),
  );
  let [answers, nested] = [0, 0];
  const check = (lines) => {
    const file = new SourceFile('a.yml', lines.flat().join(''));
    const flat = parseFlatYaml(file.at(0, file.text.length));
    if (!flat) return;
    answers++;
    if (flat.get('k')) nested++;
    expect(shape(flat)).toEqual(shape(parseYamlFile(file).data));
  };
  fc.assert(fc.property(fc.array(line, { minLength: 1, maxLength: 4 }), check), {
    ...RUNS,
    numRuns: RUNS.numRuns * 40,
  });
  expect(answers).toBeGreaterThan(RUNS.numRuns / 2);
  expect(nested).toBeGreaterThan(RUNS.numRuns / 10);
});

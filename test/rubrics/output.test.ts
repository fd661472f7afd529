import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { render } from '../../src/report/formats.js';
import { radarFiles } from '../../src/report/radar.js';
import { PLAIN } from '../../src/report/terminal.js';
import { audit } from '../support/audit.js';
import { cli, folderOf } from '../support/process.js';
import { filesOf, PATH, TOKEN } from './support.js';

const description = 'Fills in PDF forms from a table of values. Use when the user has a form to complete.';
const skill = (fields = {}, body = 'Open the form, fill in each field and save a copy.\n') =>
  filesOf({ fields: { name: 'pdf-forms', description, ...fields }, body });

async function rendered(format, rubrics, files = skill(), base) {
  return render(format, await audit(files, { inputs: { rubrics }, base }), { colors: PLAIN });
}

function rowsOf(csv) {
  const cells = (line) =>
    [...`${line},`.matchAll(/"((?:[^"]|"")*)",|([^,]*),/g)].map(
      ([, quoted, bare]) => bare ?? quoted.replaceAll('""', '"'),
    );
  return csv.trimEnd().split('\r\n').map(cells);
}

describe('JSON', () => {
  it('holds the report exactly, whatever the files say', async () => {
    const name = '表😀\n  "rubrics": 0 $&';
    const report = await audit(skill({ name }), { inputs: { rubrics: 'all' }, base: skill() });
    expect(JSON.parse(await render('json', report, {}))).toEqual(JSON.parse(JSON.stringify(report)));
  });

  it.each(['json', 'csv', 'markdown', 'text'])('repeats no secret in %s', async (format) => {
    const files = skill(
      { name: TOKEN, [TOKEN]: 'a', description: `${TOKEN} a` },
      `# a\n### ${TOKEN}\nhttps://example.com/${TOKEN} scripts/${TOKEN}.sh`,
    );
    expect(await rendered(format, 'all', files)).not.toContain(TOKEN.slice(4, 20));
  });
});

describe('CSV', () => {
  it("has skill-metric's 31 columns when that is the only rubric", async () => {
    const [header, row] = rowsOf(await rendered('csv', 'skill-metric'));
    expect(header).toHaveLength(31);
    expect(header.slice(0, 8).join()).toBe(
      'skill_name,skill_dir,format_score,completeness_score,writing_score,total_score,error,format_1',
    );
    expect(row.slice(0, 8)).toEqual([
      'pdf-forms',
      'skills/pdf-forms',
      '8',
      '0',
      '6',
      '14',
      '',
      'PASS: SKILL.md exists.',
    ]);
    expect(row.at(-1)).toBe('FAIL: No version is stated.');
  });

  it('otherwise has a column for each criterion, and marks proxies', async () => {
    const [header, row] = rowsOf(await rendered('csv', 'sensei,rate-skill'));
    const cells = Object.fromEntries(header.map((heading, index) => [heading, row[index]]));
    expect(row).toHaveLength(header.length);
    expect(cells).toMatchObject({
      path: PATH,
      'sensei:label': 'Low',
      'sensei:length': 'FAIL: The description has 84 characters.',
      'rate-skill:length': 'PASS (proxy): The file has 5 lines.',
    });
  });

  it.each(['=1+1', '+1', '-1', '@SUM(A1)', '\t=1', 'a;=1'])(
    'keeps %j from running as a formula',
    async (name) => {
      const [, [cell]] = rowsOf(await rendered('csv', 'skill-metric', skill({ name })));
      expect(cell).toMatch(/(?:^|;)'[=+@-]/);
    },
  );
});

describe('radar charts', () => {
  it('put the first axis at the top and go clockwise', async () => {
    const [{ name, svg }] = radarFiles(await audit(skill(), { inputs: { rubrics: 'skill-metric' } }));
    expect(name).toBe('skills-pdf-forms.skill-metric.svg');
    expect(svg).toContain('<title>pdf-forms (skill-metric): 14 of 24</title>');
    // 8, 0 and 6 of 8, on a radius of 120 around (280, 224).
    expect(svg).toContain('<polygon points="280,104 280,224 202.1,269" fill="#');
  });

  it('keep a name as text', async () => {
    const [{ svg }] = radarFiles(
      await audit(skill({ name: '<script>\u0001' }), { inputs: { rubrics: 'sensei' } }),
    );
    expect(svg).toContain('&#60;script&#62;\ufffd');
  });

  it('are written by check --radar', async () => {
    const folder = folderOf(skill());
    const { status } = await cli(folder, [
      'check',
      '--rubrics',
      'skill-metric,skill-compass',
      '--radar',
      'charts',
    ]);
    const names = readdirSync(join(folder, 'charts'));
    expect([status, names]).toEqual([
      0,
      ['skills-pdf-forms.skill-compass.svg', 'skills-pdf-forms.skill-metric.svg'],
    ]);
    expect(readFileSync(join(folder, 'charts', names[0]), 'utf8')).toContain('D4 Functional*');
  });
});

describe.each(['text', 'markdown'])('%s', (format) => {
  it('shows a change before and after, with the criteria that moved and why others fail', async () => {
    const text = await rendered(format, 'skill-metric', skill({ license: 'MIT' }), skill());
    expect(text).toContain('14/24 → 16/24');
    expect(text).toMatch(/completeness_1.*now pass/);
    expect(text).toMatch(/writing_8.*fail.*No version is stated/);
    expect(text).not.toContain('proxy');
  });

  it('says what rests on a proxy', async () => {
    const text = (await rendered(format, 'rate-skill')).replaceAll('\\', '');
    expect(text).toMatch(/\d\/100\)\*/);
    expect(text).toContain('* rests on a proxy');
  });
});

describe('the terminal, with too many results to explain', () => {
  const files = {
    ...skill({ description: `${description} INVOKES: a tool. WHEN: "fill a form".` }),
    'skills/bare/SKILL.md': '---\nname: bare\ndescription: Helps.\n---\n',
    '.claude/agents/checker.md': '---\nname: checker\ndescription: Checks forms.\n---\nCheck each field.\n',
  };
  const tableOf = (text) => text.split('\n').filter((line) => /^\s*[A-F] +\d+ /.test(line));

  it('shows the same results as with --verbose', async () => {
    const folder = folderOf(files);
    const brief = await cli(folder, ['--rubrics', 'all']);
    const whole = await cli(folder, ['--rubrics', 'all', '--verbose']);
    expect(tableOf(brief.stdout)).toHaveLength(3);
    expect(tableOf(brief.stdout)).toEqual(tableOf(whole.stdout));
    expect(brief.status).toBe(whole.status);
  });

  it.each([
    [0.01, 0],
    [1, 1],
  ])('still gates on a quality_score of %s, which it does not show', async (minimum, status) => {
    const config = `min-grade: F\nrubric-gates:\n  sensei: ${minimum}\n`;
    const folder = folderOf({
      ...skill(),
      '.claude/agents/checker.md': files['.claude/agents/checker.md'],
      'gates.yml': config,
    });
    expect((await cli(folder, ['--rubrics', 'all', '--config', 'gates.yml'])).status).toBe(status);
  });

  it('draws every dimension on a radar chart', async () => {
    const folder = folderOf(files);
    await cli(folder, ['--rubrics', 'all', '--radar', 'charts']);
    const charts = readdirSync(join(folder, 'charts')).map((name) =>
      readFileSync(join(folder, 'charts', name), 'utf8'),
    );
    expect(charts.join('')).toContain('Judge: activation');
  });
});

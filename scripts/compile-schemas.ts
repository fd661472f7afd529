// Compiles each file of src/spec/schemas into src/generated: doing so at start-up would cost more than a small audit.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import standalone from 'ajv/dist/standalone/index.js';
import { ANNOTATIONS } from '../src/spec/shapes.js';

const source = new URL('../src/spec/schemas/', import.meta.url);
const target = new URL('../src/generated/', import.meta.url);
/** Faults against the others are told in our own words, and ajv's would only be more to load. */
const IN_AJV_WORDS = ['answers.ts', 'report.ts'];

rmSync(target, { recursive: true, force: true });
mkdirSync(target);
for (const file of readdirSync(source)) {
  const schemas = (await import(new URL(file, source).href)) as Record<string, object>;
  const names = Object.keys(schemas);
  // CommonJS, because ajv's ES module output still calls `require` for its runtime helpers.
  const ajv = new Ajv({
    allErrors: true,
    allowUnionTypes: true,
    strictTypes: false,
    strictRequired: false,
    verbose: true,
    messages: IN_AJV_WORDS.includes(file),
    keywords: ANNOTATIONS,
    code: { source: true },
  });
  for (const [name, schema] of Object.entries(schemas)) ajv.addSchema(schema, name);
  const code = standalone(ajv, Object.fromEntries(names.map((name) => [name, name])));
  const types = names.map((name) => `export const ${name}: Validator;\n`).join('');
  writeFileSync(new URL(file.replace(/ts$/, 'cjs'), target), code);
  writeFileSync(
    new URL(file.replace(/ts$/, 'd.cts'), target),
    `import type { Validator } from '../parse/schema.js' with { 'resolution-mode': 'import' };\n${types}`,
  );
}

import { rmSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { build, type Plugin } from 'rolldown';

/**
 * Joins our own modules into one scope for the entry and one for each part that loads on demand, and gives the
 * entry's path. ncc alone keeps apart each module that two parts share, and reads its every export through a getter.
 */
export async function link(entry: string, folder: string): Promise<string> {
  rmSync(folder, { recursive: true, force: true });
  await build({
    input: entry,
    platform: 'node',
    plugins: [leaveToNcc(folder)],
    makeAbsoluteExternalsRelative: false,
    preserveEntrySignatures: 'allow-extension',
    output: { dir: folder, entryFileNames: 'index.mjs', chunkFileNames: '[name].mjs' },
  });
  return join(folder, 'index.mjs');
}

/** Packages and CommonJS files stay imports, as seen from `folder`. */
function leaveToNcc(folder: string): Plugin {
  return {
    name: 'leave-to-ncc',
    resolveId(specifier, importer) {
      if (importer === undefined) return null;
      if (!specifier.startsWith('.')) return { id: specifier, external: true };
      if (!specifier.endsWith('.cjs')) return null;
      return {
        id: relative(folder, join(dirname(importer), specifier)).replaceAll(sep, '/'),
        external: true,
      };
    },
  };
}

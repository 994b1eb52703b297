// What a first visit downloads as script, gzipped. It builds from lib/, as an installed copy would.
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

export const BUDGETS = { smallest: 44_000, home: 61_000 };

const gzipped = (source) => gzipSync(source, { level: 9 }).length;

/** The script files that the app's index.html loads or preloads, and its inline head script. */
async function measure(root) {
  const outDir = await mkdtemp(join(tmpdir(), 'patois-size-'));
  try {
    await build({ root, logLevel: 'error', build: { outDir, emptyOutDir: true } });
    const html = await readFile(join(outDir, 'index.html'), 'utf8');
    const paths = [...html.matchAll(/(?:src|href)="([^"]+\.js)"/g)].map((match) => join(outDir, match[1]));
    const scripts = await Promise.all(paths.map((path) => readFile(path)));
    return {
      files: scripts.reduce((sum, script) => sum + gzipped(script), 0),
      head: gzipped(/<script>(.*?)<\/script>/s.exec(html)[1]),
    };
  } finally {
    await rm(outDir, { recursive: true });
  }
}

export async function measureSizes() {
  return { smallest: await measure(join(ROOT, 'fixtures/smallest-app')), home: await measure(ROOT) };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [name, { files, head }] of Object.entries(await measureSizes())) {
    const total = files + head;
    console.log(`${name}: ${files} B in files + ${head} B in the head = ${total} B, of ${BUDGETS[name]} B`);
    if (total > BUDGETS[name]) process.exitCode = 1;
  }
}

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { answer } from '../../scripts/file-server.js';

/**
 * Makes any number of deploys from one build. Each renames every script, style and bundle, and takes the old names
 * off the server, but for those that match `spared`.
 */
export function endlessDeploys(site, spared) {
  const html = readFileSync(join(site.folder, 'index.html'), 'utf8');
  const { manifest } = JSON.parse(/<script type="application\/json">(.*?)<\/script>/s.exec(html)[1]);
  const names = new RegExp(
    [
      manifest.deploy,
      ...Object.values(manifest.hashes).flatMap((hashes) => hashes.split(' ')),
      'assets(?=/)',
    ].join('|'),
    'g',
  );
  let count = 0;

  site.handle = async ({ request, response }) => {
    const mark = `deploy${count}x`;
    const url = request.url.replace(spared?.test(request.url) ? /deploy\d+x/ : mark, '');
    const { status, headers, body } = await answer(site.folder, url);
    const text = /html|javascript/.test(headers['Content-Type']);
    response.writeHead(status, { ...headers, 'Cache-Control': 'no-cache' });
    response.end(text ? `${body}`.replace(names, `$&${mark}`) : body);
  };
  return { next: () => count++, isOutdated: (deploy) => !deploy.endsWith(`deploy${count}x`) };
}

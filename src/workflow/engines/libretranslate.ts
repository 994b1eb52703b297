import { type Engine, inCharacters, requireAnswers } from './engine.ts';
import { languageCode } from './language-code.ts';
import { HTML_MARKERS } from './markers.ts';
import { post, type Service } from './post.ts';
import { type Connection, endpoint, optionalKey, valueAt } from './service.ts';

const VARIANTS = { 'zh-Hans': 'zh-Hans', 'zh-Hant': 'zh-Hant', 'pt-BR': 'pt-BR', nb: 'nb', fil: 'tl' };

const serviceOf = (connection: Connection): Service => ({
  title: 'LibreTranslate',
  url: endpoint(connection.url ?? 'http://localhost:5000', 'translate'),
  headers: {},
  key: optionalKey(connection, 'LIBRETRANSLATE_API_KEY'),
  classify(status, body) {
    if (status !== 400) return undefined;
    if (/API key/i.test(body)) return 'key';
    return /limit/i.test(body) ? 'large' : undefined;
  },
});

export const libretranslate = (connection: Connection): Engine => ({
  name: 'libretranslate',
  // Each server sets limits of its own, and a batch that passes them is halved.
  limits: { texts: 25, size: 5000, sizeOf: inCharacters },
  parallel: 1,
  comments: 'none',
  markers: () => HTML_MARKERS,
  async translate(queries, { from, to }, signal) {
    const service = serviceOf(connection);
    const body = {
      q: queries.map(({ text }) => text),
      source: languageCode(from, VARIANTS),
      target: languageCode(to, VARIANTS),
      format: 'html',
      api_key: service.key,
    };
    const answer = await post(service, connection, body, signal);
    return requireAnswers('LibreTranslate', valueAt(answer, 'translatedText'), queries);
  },
});

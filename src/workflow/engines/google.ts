import { type Engine, inCharacters, requireAnswers } from './engine.ts';
import { languageCode } from './language-code.ts';
import { HTML_MARKERS } from './markers.ts';
import { post, type Refusal, type Service } from './post.ts';
import { type Connection, eachAt, endpoint, requiredKey, valueAt } from './service.ts';

const VARIANTS = { 'zh-Hans': 'zh-CN', 'zh-Hant': 'zh-TW', 'pt-PT': 'pt-PT', 'fr-CA': 'fr-CA', nb: 'no' };

/** Google gives 403 for its limits, and 400 for a bad key, so only the words tell. */
function classify(status: number, body: string): Refusal | undefined {
  if (status === 403 && /daily ?limit/i.test(body)) return 'quota';
  if (status === 403 && /rate ?limit/i.test(body)) return 'busy';
  if (status === 400 && /API.key/i.test(body)) return 'key';
  return status === 400 && /too (long|many)|payload size/i.test(body) ? 'large' : undefined;
}

function serviceOf(connection: Connection): Service {
  const key = requiredKey(connection, 'GOOGLE_TRANSLATE_API_KEY');
  const url = endpoint(connection.url ?? 'https://translation.googleapis.com', 'language/translate/v2');
  url.searchParams.set('key', key);
  return { title: 'Google Translation', url, headers: {}, key, classify };
}

export const google = (connection: Connection): Engine => ({
  name: 'google',
  limits: { texts: 128, size: 5000, sizeOf: inCharacters },
  parallel: 1,
  comments: 'none',
  markers: () => HTML_MARKERS,
  async translate(queries, { from, to }, signal) {
    const body = {
      q: queries.map(({ text }) => text),
      source: languageCode(from, VARIANTS),
      target: languageCode(to, VARIANTS),
      format: 'html',
    };
    const answer = await post(serviceOf(connection), connection, body, signal);
    const texts = eachAt(valueAt(answer, 'data', 'translations'), 'translatedText');
    return requireAnswers('Google Translation', texts, queries);
  },
});

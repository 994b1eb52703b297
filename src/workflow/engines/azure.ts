import { type Direction, type Engine, inCharacters, requireAnswers } from './engine.ts';
import { languageCode } from './language-code.ts';
import { HTML_MARKERS } from './markers.ts';
import { post, type Service } from './post.ts';
import { type Connection, eachAt, endpoint, optionalKey, requiredKey } from './service.ts';

const VARIANTS = {
  'zh-Hans': 'zh-Hans',
  'zh-Hant': 'zh-Hant',
  'pt-PT': 'pt-pt',
  'fr-CA': 'fr-ca',
  'sr-Cyrl': 'sr-Cyrl',
  'mn-Cyrl': 'mn-Cyrl',
  nb: 'nb',
};

/** A request may hold 50,000, but the free tier allows only some 33,300 in a minute. */
const CHARACTERS = 10_000;

/** The codes for a text that is too long, too many texts, and a request that is too large. */
const TOO_LARGE = /\b4000(50|72|77)\b/;

function serviceOf(connection: Connection, { from, to }: Direction): Service {
  const key = requiredKey(connection, 'AZURE_TRANSLATOR_KEY');
  const region = optionalKey(connection, 'AZURE_TRANSLATOR_REGION');
  const url = endpoint(connection.url ?? 'https://api.cognitive.microsofttranslator.com', 'translate');
  url.searchParams.set('api-version', '3.0');
  url.searchParams.set('from', languageCode(from, VARIANTS));
  url.searchParams.set('to', languageCode(to, VARIANTS));
  url.searchParams.set('textType', 'html');
  return {
    title: 'Azure Translator',
    url,
    headers: { 'Ocp-Apim-Subscription-Key': key, ...(region && { 'Ocp-Apim-Subscription-Region': region }) },
    key,
    classify(status, body) {
      if (status === 403) return 'quota';
      return status === 400 && TOO_LARGE.test(body) ? 'large' : undefined;
    },
  };
}

export const azure = (connection: Connection): Engine => ({
  name: 'azure',
  limits: { texts: 1000, size: CHARACTERS, sizeOf: inCharacters },
  parallel: 1,
  comments: 'none',
  markers: () => HTML_MARKERS,
  async translate(queries, direction, signal) {
    const body = queries.map(({ text }) => ({ Text: text }));
    const answer = await post(serviceOf(connection, direction), connection, body, signal);
    return requireAnswers('Azure Translator', eachAt(answer, 'translations', 0, 'text'), queries);
  },
});

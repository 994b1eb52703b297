import { maximize } from '../../localization/cultures/culture-tag.ts';
import { type Direction, type Engine, inJsonBytes, requireAnswers } from './engine.ts';
import { languageCode } from './language-code.ts';
import { TEXT_MARKERS, XML_MARKERS } from './markers.ts';
import { post, type Service } from './post.ts';
import { type Connection, eachAt, endpoint, requiredKey, valueAt } from './service.ts';

const TARGETS = {
  en: 'EN-US',
  'en-001': 'EN-GB',
  'en-GB': 'EN-GB',
  pt: 'PT-BR',
  'pt-PT': 'PT-PT',
  'zh-Hans': 'ZH-HANS',
  'zh-Hant': 'ZH-HANT',
  'es-419': 'ES-419',
  'fr-CA': 'FR-CA',
  'de-CH': 'DE-CH',
  nb: 'NB',
  fil: 'TL',
};

/** Those that have always had tag handling. Any other gets plain text, which every language takes. */
const WITH_TAGS = new Set(
  `AR BG CS DA DE EL EN EN-GB EN-US ES ET FI FR HU ID IT JA KO LT LV NB NL PL PT PT-BR PT-PT RO RU SK SL SV TR
  UK ZH ZH-HANS ZH-HANT`.split(/\s+/),
);

/** Leaves room for the rest of the body within the limit of 128 KiB. */
const TEXT_BYTES = 100_000;
const CONTEXT_LENGTH = 4000;

const targetCode = (culture: string) => languageCode(culture, TARGETS).toUpperCase();
const sourceCode = (culture: string) => targetCode(maximize(culture).language).replace(/-.*/, '');
const handlesTags = ({ from, to }: Direction) =>
  WITH_TAGS.has(sourceCode(from)) && WITH_TAGS.has(targetCode(to));

function serviceOf(connection: Connection): Service {
  const key = requiredKey(connection, 'DEEPL_AUTH_KEY', 'DEEPL_API_KEY');
  const host = key.endsWith(':fx') ? 'https://api-free.deepl.com' : 'https://api.deepl.com';
  return {
    title: 'DeepL',
    url: endpoint(connection.url ?? host, 'v2/translate'),
    headers: { Authorization: `DeepL-Auth-Key ${key}` },
    key,
    classify(status) {
      if (status === 456) return 'quota';
      return status === 529 ? 'busy' : undefined;
    },
  };
}

export const deepl = (connection: Connection): Engine => ({
  name: 'deepl',
  limits: { texts: 50, size: TEXT_BYTES, sizeOf: inJsonBytes },
  // Each comment takes a request of its own.
  parallel: 4,
  comments: 'request',
  markers: (direction) => (handlesTags(direction) ? XML_MARKERS : TEXT_MARKERS),
  async translate(queries, direction, signal) {
    const tags = { tag_handling: 'xml', tag_handling_version: 'v2', ignore_tags: ['x'] };
    const body = {
      text: queries.map(({ text }) => text),
      source_lang: sourceCode(direction.from),
      target_lang: targetCode(direction.to),
      context: queries[0]?.comment?.slice(0, CONTEXT_LENGTH),
      ...(handlesTags(direction) && tags),
    };
    const answer = await post(serviceOf(connection), connection, body, signal);
    return requireAnswers('DeepL', eachAt(valueAt(answer, 'translations'), 'text'), queries);
  },
});

import { describe, expect, it } from 'vitest';
import { ENVIRONMENT, KEY } from '../../../fixtures/engines/services.ts';
import { startService } from '../../../fixtures/engines/start-service.ts';
import { catalogOf } from '../../../fixtures/resources/sample-files.ts';
import { suggest } from '../machine/suggest.ts';
import { createEngine } from './create-engine.ts';

const NAMES = ['deepl', 'azure', 'google', 'libretranslate', 'openai'];

/** Translates through an engine whose waits take no time, and are noted. */
async function translate(name, connection, messages, culture = 'de') {
  const waits = [];
  function setTimeout(callback, ms) {
    waits.push(ms);
    queueMicrotask(callback);
    return () => {};
  }
  const engine = createEngine(name, { env: ENVIRONMENT, fetch, setTimeout, ...connection }, connection.run);
  const catalog = catalogOf({ 'App.json': messages });
  const entries = [...catalog.resources.get('App').files.get('').messages.keys()].map((key) => ({
    resource: 'App',
    key,
  }));
  const { outcomes, error } = await suggest({ catalog, engine, glossary: ['Patois'] }, culture, entries);
  const texts = Object.fromEntries(
    outcomes.map(({ key, texts, failure }) => [key, failure ?? texts[0].text]),
  );
  return { texts, error, waits };
}

const numbered = (count, text) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`m${n}`, `${text} ${n}`]));

const AWKWARD = {
  value: ['Hello, {{user.name}}.', 'HELLO, {{user.name}}.'],
  tags: [
    'Read <link>the <b>new</b> terms</link><br/>of $t(brand)',
    'READ <link>THE <b>NEW</b> TERMS</link><br/>OF $t(brand)',
  ],
  signs: [`Tom's "a < b" & c &amp; d`, `TOM'S "A < B" & C &amp; D`],
  space: [' one\n\n  two\tthree ', ' ONE\n\n  TWO\tTHREE '],
  name: [
    'Patois, not Patoisy, at https://a.example/b?c=d&e.',
    'Patois, NOT PATOISY, AT https://a.example/b?c=d&e.',
  ],
  marker: ['Type <x id="0"> or <b> here', 'TYPE <x id="0"> OR <b> HERE'],
  none: ['{{a}} / {{b}}', '{{a}} / {{b}}'],
};
const column = (index) =>
  Object.fromEntries(Object.entries(AWKWARD).map(([key, pair]) => [key, pair[index]]));

describe.each(NAMES)('%s', (name) => {
  it('translates the words, and brings back all else as it was', async () => {
    const { url } = await startService(name);
    expect(await translate(name, { url }, column(0))).toEqual({ texts: column(1), waits: [] });
  });

  it('keeps to the limits, and sends equal texts once', async () => {
    const { url, billed } = await startService(name);
    const long = Object.entries(numbered(100, 'ж'.repeat(900))).map(([key, text]) => [`long${key}`, text]);
    const messages = { ...numbered(1100, 'a'), ...Object.fromEntries(long), again: 'a 7' };
    const { texts, error } = await translate(name, { url }, messages);
    expect(error).toBeUndefined();
    expect(texts).toEqual(
      Object.fromEntries(Object.entries(messages).map(([key, text]) => [key, text.toUpperCase()])),
    );
    expect(billed).toHaveLength(1200);
  });

  it('fails only the text that is too long', async () => {
    const { url } = await startService(name);
    const { texts } = await translate(name, { url }, { a: 'one', b: 'word '.repeat(30_000), c: 'two' });
    expect(texts).toEqual({ a: 'ONE', b: expect.stringMatching(/too long|did not finish/), c: 'TWO' });
  });

  it('stops at once on a wrong key, and does not repeat it', async () => {
    const { url, requests } = await startService(name);
    const env = Object.fromEntries(
      Object.entries(ENVIRONMENT).map(([variable, value]) => [variable, value === KEY ? 'wr0ng' : value]),
    );
    const { error } = await translate(name, { url, env }, { a: 'one' });
    expect(error).toContain('refused the key');
    expect(error).not.toContain('wr0ng');
    expect(requests).toHaveLength(1);
  });

  it.each([
    [{ text: '<html>Sign in</html>' }, 'not JSON'],
    [{ json: {} }, 'did not answer'],
    [{ status: 307, headers: { location: '/elsewhere' } }, 'Check the URL'],
  ])('stops on the answer %j', async (answer, message) => {
    const { url, requests } = await startService(name, { intercept: () => answer });
    expect(await translate(name, { url }, { a: 'one' })).toMatchObject({
      texts: {},
      error: expect.stringContaining(message),
    });
    expect(requests).toHaveLength(1);
  });
});

describe('retries', () => {
  const said = (message) => ({ error: { message } });

  it.each([
    ['deepl', 429],
    ['deepl', 500],
    ['deepl', 529],
    ['azure', 408],
    ['azure', 429],
    ['azure', 503],
    ['google', 403, said('User Rate Limit Exceeded')],
    ['libretranslate', 429],
    ['openai', 409],
    ['openai', 429],
  ])('%s is tried again after %i, with growing waits', async (name, status, json = {}) => {
    const { url } = await startService(name, { intercept: (n) => (n < 3 ? { status, json } : undefined) });
    expect(await translate(name, { url }, { a: 'one' })).toEqual({
      texts: { a: 'ONE' },
      waits: [500, 1000, 2000],
    });
  });

  it.each([
    ['deepl', 456],
    ['azure', 403],
    ['google', 403, said('Daily Limit Exceeded')],
    ['openai', 429, { error: { type: 'insufficient_quota' } }],
  ])('%s stops on a spent quota (%i)', async (name, status, json = {}) => {
    const { url } = await startService(name, { intercept: () => ({ status, json }) });
    expect(await translate(name, { url }, { a: 'one' })).toEqual({
      texts: {},
      waits: [],
      error: expect.stringContaining('quota is spent'),
    });
  });

  it('waits as long as the service asks, but not for an hour', async () => {
    const { url } = await startService('azure', {
      intercept: (n) => ({ status: 429, headers: { 'retry-after': n ? '3600' : '7' } }),
    });
    expect(await translate('azure', { url }, { a: 'one' })).toMatchObject({
      waits: [7000],
      error: expect.stringContaining('later'),
    });
  });

  it('gives up on a service that stays down or cannot be reached', async () => {
    const { url, requests } = await startService('deepl', { intercept: () => ({ status: 503 }) });
    expect((await translate('deepl', { url }, { a: 'one' })).error).toContain('has failed (503)');
    expect(requests).toHaveLength(6);
    const offline = (address) => Promise.reject(new TypeError(`no way to ${address}`));
    const { error, waits } = await translate('google', { url, fetch: offline }, { a: 'one' });
    expect([error.includes('cannot be reached'), error.includes(KEY), waits.length]).toEqual([
      true,
      false,
      3,
    ]);
  });
});

describe('requests', () => {
  /** What an engine would send. Nothing leaves the process. */
  async function requestOf(name, connection, culture) {
    const sent = [];
    async function fetch(url, { body }) {
      sent.push({ url: `${url}`, body: JSON.parse(body) });
      return new Response('', { status: 401 });
    }
    const { error } = await translate(name, { ...connection, fetch }, { a: 'one' }, culture);
    return sent[0] ?? error;
  }

  it.each([
    ['deepl', {}, 'https://api.deepl.com/v2/translate'],
    ['deepl', { env: { DEEPL_AUTH_KEY: 'a:fx\n' } }, 'https://api-free.deepl.com/v2/translate'],
    ['deepl', { url: 'http://127.0.0.1/in/v2/' }, 'http://127.0.0.1/in/v2/translate'],
    [
      'azure',
      {},
      'https://api.cognitive.microsofttranslator.com/translate?api-version=3.0&from=en&to=de&textType=html',
    ],
    ['google', {}, `https://translation.googleapis.com/language/translate/v2?key=${KEY}`],
    ['libretranslate', { env: {} }, 'http://localhost:5000/translate'],
    ['libretranslate', { url: 'http://127.0.0.1/translate' }, 'http://127.0.0.1/translate'],
    ['openai', {}, 'https://api.openai.com/v1/chat/completions'],
    ['openai', { env: {}, model: 'm', url: 'http://127.0.0.1/v1' }, 'http://127.0.0.1/v1/chat/completions'],
  ])('%s with %j go to %s', async (name, connection, url) => {
    expect((await requestOf(name, connection)).url).toBe(url);
  });

  it.each([
    ['deepl', { env: {} }, 'DEEPL_AUTH_KEY'],
    ['deepl', { env: { DEEPL_AUTH_KEY: 'a\nb' } }, 'holds a space'],
    ['deepl', { url: 'localhost:5000' }, 'must start with http'],
    ['openai', { env: { OPENAI_API_KEY: KEY } }, '--model'],
  ])('%s with %j are not made', async (name, connection, message) => {
    expect(await requestOf(name, connection)).toContain(message);
  });

  it.each([
    [
      'deepl',
      {
        'de-AT': 'DE',
        'en-AU': 'EN-GB',
        pt: 'PT-BR',
        'pt-AO': 'PT-PT',
        'es-MX': 'ES-419',
        'zh-TW': 'ZH-HANT',
        zh: 'ZH-HANS',
        no: 'NB',
      },
    ],
    ['google', { 'de-AT': 'de', 'zh-HK': 'zh-TW', 'zh-Hans': 'zh-CN', nb: 'no', 'sr-Latn': 'sr-Latn' }],
    ['libretranslate', { 'pt-BR': 'pt-BR', 'pt-PT': 'pt', 'zh-CN': 'zh-Hans' }],
  ])('name each culture as %s does', async (name, codes) => {
    for (const [culture, code] of Object.entries(codes)) {
      const { body } = await requestOf(name, {}, culture);
      expect([culture, body.target_lang ?? body.target]).toEqual([culture, code]);
    }
  });

  it.each(['af', 'zu'])('to DeepL have no tags for %s, and lose nothing', async (culture) => {
    const { url } = await startService('deepl');
    expect((await translate('deepl', { url }, column(0), culture)).texts).toEqual(column(1));
  });

  it('carry comments as context', async () => {
    const source = '{\n// A verb\n"a": "Order",\n"b": "Order",\n// A verb\n"c": "Pay" }';
    const deepl = await startService('deepl');
    await translate('deepl', deepl, source);
    const sent = deepl.requests.map(({ body }) => `${body.text} (${body.context})`);
    expect(sent.sort()).toEqual(['Order (undefined)', 'Order,Pay (A verb)']);
    const chat = await startService('openai');
    await translate('openai', chat, source);
    expect(JSON.parse(chat.requests[0].body.messages[1].content).texts[0]).toEqual({
      id: 0,
      text: 'Order',
      comment: 'A verb',
    });
  });

  it("read a local model's answer from a code fence", async () => {
    const content = '<think>{hm}</think>\n```json\n{"translations": [{"id": 0, "text": "eins"}]}\n```';
    const { url } = await startService('openai', {
      intercept: () => ({ json: { choices: [{ finish_reason: 'stop', message: { content } }] } }),
    });
    expect((await translate('openai', { url }, { a: 'one' })).texts).toEqual({ a: 'eins' });
  });

  it.each([
    ['es-MX', 'eng-spa'],
    ['gl', 'en-gl'],
    ['pt-BR', 'eng-por_BR'],
    ['pt-PT', 'eng-por'],
    ['hr', 'eng-hbs_HR'],
  ])("choose Apertium's pair for %s", async (culture, pair) => {
    const listing = '  spa-eng\n  eng-spa\n  en-gl\n  eng-por_BR\n  eng-por\n  eng-hbs\n  eng-hbs_HR\n';
    const run = async (args) => (args[0] === '-l' ? listing : `<p>${args.at(-1)}</p>`);
    expect((await translate('apertium', { run }, { a: 'one' }, culture)).texts).toEqual({ a: pair });
  });
});

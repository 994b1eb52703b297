// @vitest-environment happy-dom
import { readdirSync, readFileSync } from 'node:fs';
import { signal } from '@preact/signals';
import {
  CultureScope,
  customResource,
  embeddedResource,
  Localized,
  loadLocalizer,
  message,
  startTimeout,
  useFormats,
  useLocalizer,
  useRichText,
  useWork,
} from 'patois';
import { useState } from 'preact/hooks';
import { describe, expect, test } from 'vitest';
import { startHost } from '../../../fixtures/start-host.ts';

describe('rich text', () => {
  async function html(text, values, tags, shared) {
    const App = () => useRichText('R')('a', values, { tags });
    return (
      await startHost(App, { messages: { R: { en: { a: text, inner: '<i>{{x}}</i>' } } }, tags: shared })
    ).container.innerHTML;
  }

  test('shows a tag that ICU quotes as text', async () => {
    const R = embeddedResource({ en: { a: "<b>Type</b> '<br>' or '<i>it</i>'" } }, { syntax: 'icu' });
    const host = await startHost(() => useRichText('R')('a'), { resources: { R } });
    await loadLocalizer(host, 'R');
    await host.clock.settle();
    expect(host.container.textContent).toBe('Type <br> or <i>it</i>');
    expect(host.container.querySelector('b').textContent).toBe('Type');
  });

  test('maps named, numbered, nested and shared tags', async () => {
    const Loud = ({ children }) => <mark>{children}</mark>;
    expect(
      await html(
        '<link>a <0>b</0></link> <site/>',
        {},
        { link: <a href="/x">-</a>, 0: Loud },
        { site: <u>Site</u> },
      ),
    ).toBe('<a href="/x">a <mark>b</mark></a> <u>Site</u>');
    expect(await html('<1>b</1>', {}, [<s key="0" />, <u key="1" />])).toBe('<u>b</u>');
  });

  test('knows the plain tags, and leaves all else as text', async () => {
    expect(
      await html('<b>a<br>b<br /></b> <script>x</script> <b class="c">y</b> <em>open <constructor/>'),
    ).toBe(
      '<b>a<br>b<br></b> &lt;script&gt;x&lt;/script&gt; &lt;b class="c"&gt;y&lt;/b&gt; &lt;em&gt;open &lt;constructor/&gt;',
    );
  });

  test('isolates values, takes nodes as values, and reads no value as a tag', async () => {
    expect(
      await html('{{x}} {{node}} $t(inner) <{{tag}}>no</b>', { x: '<b>$&</b>', node: <hr />, tag: 'b' }),
    ).toBe(
      '<bdi>&lt;b&gt;$&amp;&lt;/b&gt;</bdi> <bdi><hr></bdi> <i><bdi>&lt;b&gt;$&amp;&lt;/b&gt;</bdi></i> &lt;<bdi>b</bdi>&gt;no&lt;/b&gt;',
    );
  });

  test('takes text from the code', async () => {
    function App() {
      const rich = useRichText();
      return [rich`<b>${'a'}</b>`, rich('key', '<i>{{x}}</i>', { x: 'b' })];
    }
    expect((await startHost(App)).container.innerHTML).toBe('<b><bdi>a</bdi></b><i><bdi>b</bdi></i>');
  });
});

describe('a resource that nothing preloaded', () => {
  const App = () => (
    <p>
      before <Late /> after
    </p>
  );
  const Late = () => useLocalizer('Late')('a');

  test('holds back its component, and only that', async () => {
    let answer;
    const Late = customResource(
      () =>
        new Promise((resolve) => {
          answer = resolve;
        }),
    );
    const host = await startHost(App, { resources: { Late } });
    expect(host.container.textContent).toBe('before  after');
    answer({ a: 'text' });
    await host.clock.settle();
    expect([host.container.textContent, host.errors]).toEqual(['before text after', []]);
  });

  test('is reported once when it fails, and shows no key', async () => {
    const host = await startHost(App, { resources: { Late: customResource(() => Promise.reject('down')) } });
    expect([host.container.querySelector('p').textContent, host.errors]).toEqual(['before  after', ['down']]);
  });
});

const messages = {
  R: { en: { hi: 'Hi {{name}}' }, de: { hi: 'Hallo {{name}}' }, ar: { hi: 'أهلا {{name}}' } },
};

test('a message value is localized where it is shown, and follows a switch', async () => {
  const status = JSON.parse(JSON.stringify(message('R', 'hi', { name: 'Ada' })));
  const host = await startHost(() => <Localized message={status} />, { messages });
  await host.culture.set('de');
  await host.clock.settle();
  expect(host.container.textContent).toBe('Hallo Ada');
});

test("a culture scope keeps its culture, in timers too, whatever the host's is", async () => {
  const culture = signal('ar');
  function Inside() {
    const t = useLocalizer('R');
    const formats = useFormats();
    const [later, setLater] = useState('');
    useWork((owner) => startTimeout(owner, 10, () => setLater(t('hi', { name: 'timer' }))), []);
    return `${t('hi', { name: formats.number(1.5) })}|${later}`;
  }
  const host = await startHost(
    () => (
      <CultureScope culture={culture.value} format="en">
        <Inside />
      </CultureScope>
    ),
    { messages },
  );
  await host.culture.set('de');
  await host.clock.advance(10);
  expect(host.container.innerHTML).toBe('<div lang="ar" dir="rtl">أهلا 1.5|أهلا timer</div>');
  culture.value = 'en-GB';
  await host.clock.settle();
  expect(host.container.innerHTML).toBe('<div lang="en" dir="ltr">Hi 1.5|أهلا timer</div>');
});

test("the English in Patois's components is that of its resource", () => {
  const own = JSON.parse(readFileSync('resources/Patois.json', 'utf8'));
  const sources = readdirSync('src/components', { recursive: true }).filter((path) =>
    /(?<!\.test)\.tsx?$/.test(path),
  );
  const calls = sources.flatMap((path) => [
    ...readFileSync(`src/components/${path}`, 'utf8').matchAll(/(?:\bt|\))\(\s*'([\w.]+)',\s*'([^']+)'/g),
  ]);
  expect(calls.length).toBeGreaterThan(8);
  for (const [, key, text] of calls)
    expect(
      key.split('.').reduce((group, name) => group?.[name], own),
      key,
    ).toBe(text);
});

// The page that every contender shows: a selector, a button, and messages in components of ten.
import { createMessages, expectedText, NAMES, translate } from './messages.js';
import { FIFTY_CULTURES } from './vocabulary.js';

const PER_COMPONENT = 10;
const COUNTS = [1, 3, 0, 12, 1, 250, 7];

export const VIEWPORT = { width: 1920, height: 1080 };

const STYLE = 'body{font:12px/1.25 sans-serif}main{columns:5}ul{margin:0;padding:0;list-style:none}';

/** The last message is the one to time: once it is painted, all of them are. */
const timing = (last) => (last ? ' elementtiming="text"' : '');

export function createWorkload({ cultures, total, shown }) {
  const messages = createMessages(total);
  const texts = Object.fromEntries(cultures.map((culture) => [culture, translate(messages, culture)]));
  const valuesAt = (index) => {
    const component = Math.floor(index / PER_COMPONENT);
    return { name: NAMES[component % NAMES.length], count: COUNTS[component % COUNTS.length] };
  };
  return {
    cultures,
    texts,
    shown,
    valuesAt,
    cultureNames: Object.fromEntries(
      cultures.map((tag) => [tag, new Intl.DisplayNames(tag, { type: 'language' }).of(tag)]),
    ),
    expected: (culture) =>
      texts[culture].slice(0, shown).map((message, index) => expectedText(message, culture, valuesAt(index))),
  };
}

/** Ten pages share one catalog between them. */
export const createLargeWorkload = (times = 1) =>
  createWorkload({ cultures: FIFTY_CULTURES.slice(0, 30), total: 3000 * times, shown: 300 * times });

export const htmlPage = ({ lang = 'en', head = '', body = '' }) =>
  `<!doctype html><html lang="${lang}"><head><meta charset="utf-8"><title>Bench</title><link rel="icon" href="data:,"><style>${STYLE}</style>${head}</head><body><div id="app">${body}</div></body></html>`;

export const appShell = (entry = '/src/main.jsx', style = '') =>
  htmlPage({ head: `${style}<script type="module" src="${entry}"></script>` });

export function staticPage({ expected, shown, cultureNames }, culture) {
  const options = Object.entries(cultureNames).map(
    ([tag, name]) => `<option value="${tag}"${tag === culture ? ' selected' : ''}>${name}</option>`,
  );
  const items = expected(culture).map((text, index) => {
    const divide = index && index % PER_COMPONENT === 0 ? '</ul><ul>' : '';
    return `${divide}<li${timing(index === shown - 1)}>${text}</li>`;
  });
  const controls = `<select name="culture">${options.join('')}</select><p><button type="button">+</button></p>`;
  return htmlPage({ lang: culture, body: `${controls}<main><ul>${items.join('')}</ul></main>` });
}

export const valuesSource = ({ kind }) => ({ plain: '', value: '{ name }', plural: '{ count }' })[kind];

export const keyedCall = (message) => `t('${message.key}', ${valuesSource(message)})`;

/** The source of `<Messages>`, from the message `first` on. Each lookup is written out, as in a real app, so that compilers can see it. */
export function messagesModule(
  { texts, shown, valuesAt },
  { imports, hook = '', call, ending = '' },
  first = 0,
) {
  const components = [];
  const uses = [];
  for (let start = 0; start < shown; start += PER_COMPONENT) {
    const items = texts.en
      .slice(first + start, first + start + PER_COMPONENT)
      .map((message, index) => `<li${timing(start + index === shown - 1)}>{${call(message)}}</li>`);
    const { name, count } = valuesAt(start);
    components.push(
      `function Part${start}({ name, count }) {\n${hook}\nreturn <ul>\n${items.join('\n')}\n</ul>;\n}`,
    );
    uses.push(`<Part${start} name="${name}" count={${count}} />`);
  }
  return [
    imports,
    ...components,
    `export const Messages = () => <main>${uses.join('\n')}</main>;`,
    ending,
  ].join('\n');
}

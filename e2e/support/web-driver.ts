import { EventEmitter } from 'node:events';

const ELEMENT = 'element-6066-11e4-a52e-4f735466cecf';

/** Runs in the page. WebDriver has no event for uncaught errors, so each script collects those since the last. */
async function runInPage(work, args, done) {
  const key = Symbol.for('uncaught errors');
  if (!window[key]) {
    window[key] = [];
    addEventListener('error', ({ message }) => window[key].push(message));
    addEventListener('unhandledrejection', ({ reason }) => window[key].push(`${reason}`));
  }
  const outcome = {};
  try {
    outcome.value = await work(...JSON.parse(args));
  } catch (error) {
    outcome.thrown = `${error}`;
  }
  done(JSON.stringify({ ...outcome, uncaught: window[key].splice(0) }));
}

/** A tab with the part of Puppeteer's page that the tests use. Values cross over as JSON. */
function createTab(send) {
  const events = new EventEmitter();

  async function evaluate(work, ...args) {
    const source = typeof work === 'string' ? `() => (0, eval)(${JSON.stringify(work)})` : work;
    const script = `(${runInPage})(${source}, ...arguments)`;
    const answer = await send('POST', 'execute/async', { script, args: [JSON.stringify(args)] });
    const { value, thrown, uncaught } = JSON.parse(answer);
    for (const message of uncaught) events.emit('pageerror', { message });
    if (thrown) throw new Error(thrown);
    return value;
  }

  async function onElement(query, command, body = {}) {
    const element = await send('POST', 'element', { using: 'css selector', value: query });
    await send('POST', `element/${element[ELEMENT]}/${command}`, body);
  }

  function choose(query, value) {
    const select = document.querySelector(query);
    select.value = value;
    for (const type of ['input', 'change']) select.dispatchEvent(new Event(type, { bubbles: true }));
  }

  return {
    on: (event, listener) => events.on(event, listener),
    evaluate,
    goto: (url) => send('POST', 'url', { url }),
    reload: () => send('POST', 'refresh', {}),
    click: (query) => onElement(query, 'click'),
    type: (query, text) => onElement(query, 'value', { text }),
    select: (query, value) => evaluate(choose, query, value),
  };
}

/** Opens a session with the WebDriver server at `url`, and gives it the shape of a Puppeteer browser. */
export async function openSession(url, capabilities) {
  async function request(method, path, body?) {
    const response = await fetch(`${url}/${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebDriver, ${path}: ${value.error}. ${value.message}`);
    return value;
  }

  const { sessionId } = await request('POST', 'session', { capabilities: { alwaysMatch: capabilities } });
  const command = (method, path, body?) => request(method, `session/${sessionId}/${path}`, body);
  let current = await command('GET', 'window');
  let unused = current;
  let queue = Promise.resolve();

  /** A session speaks to one tab at a time, so commands take turns. */
  function sendTo(handle, method, path, body) {
    const sent = queue.then(async () => {
      if (handle !== current) await command('POST', 'window', { handle });
      current = handle;
      return command(method, path, body);
    });
    queue = sent.catch(() => {});
    return sent;
  }

  return {
    async newPage() {
      const handle = unused ?? (await command('POST', 'window/new', { type: 'window' })).handle;
      unused = undefined;
      return createTab((method, path, body) => sendTo(handle, method, path, body));
    },
  };
}

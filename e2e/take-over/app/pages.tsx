import { useSignal } from '@preact/signals';
import {
  ClientOnly,
  Configuration,
  Link,
  NumberInput,
  onLifecycle,
  useFormats,
  useService,
  useWork,
} from 'patois';
import { createPortal, lazy, Suspense } from 'preact/compat';
import { useState } from 'preact/hooks';

/** Plain controls, whose handlers each copy the state of the render that made them. */
export function SignUp() {
  const [state, setState] = useState({ name: '', news: true, plan: 'free', note: '' });
  const set = (name, property) => (event) => setState({ ...state, [name]: event.currentTarget[property] });
  const amount = useSignal(undefined);
  return (
    <form method="dialog">
      {globalThis.location?.search.includes('invited') && <input aria-label="code" />}
      <input aria-label="name" value={state.name} onInput={set('name', 'value')} />
      <input aria-label="news" type="checkbox" checked={state.news} onChange={set('news', 'checked')} />
      <select aria-label="plan" value={state.plan} onChange={set('plan', 'value')}>
        <option value="free">free</option>
        <option value="paid">paid</option>
      </select>
      <textarea aria-label="note" value={state.note} onInput={set('note', 'value')} />
      <NumberInput aria-label="amount" value={amount} />
      <input
        aria-label="file"
        type="file"
        onChange={(event) => setState({ ...state, file: event.currentTarget.files[0].name })}
      />
      <details>
        <summary>terms</summary>…
      </details>
      <div contentEditable id="editor" style={{ minHeight: '1em' }} />
      <output>{JSON.stringify({ ...state, amount: amount.value })}</output>
    </form>
  );
}

export function Home() {
  const date = useFormats().date('2030-03-14');
  const help = String(useService(Configuration).get('help'));
  useWork((owner) => {
    onLifecycle(owner, 'hidden', () =>
      localStorage.setItem('saves', `${localStorage.getItem('saves') ?? ''}+`),
    );
  }, []);
  return (
    <main>
      <a href={help} class="home" title="home">
        help
      </a>
      <p title={date}>{date}</p>
      <ClientOnly>
        <input aria-label="extra" />
      </ClientOnly>
      <input aria-label="search" />
    </main>
  );
}

export const Login = () => (
  <main>
    <a href="/forgot/">forgot</a>
  </main>
);

const Comment = lazy(() => import('./comment.tsx'));

export const Late = () => (
  <main>
    <Comment />
    <p>after</p>
  </main>
);

export const Suspended = () => (
  <main>
    <Suspense fallback="…">
      <Comment />
    </Suspense>
    <p>after</p>
  </main>
);

globalThis.customElements?.define(
  'shadow-field',
  class extends HTMLElement {
    input = this.attachShadow({ mode: 'open' }).appendChild(document.createElement('input'));

    get value() {
      return this.input.value;
    }

    set value(text) {
      this.input.value = text;
    }
  },
);

/** Controls that are hard to know again: one in a shadow root, and two with only a label, which changes. */
export function Search() {
  const [state, setState] = useState({ shadow: '', search: '', other: '' });
  const bind = (name) => ({
    value: state[name],
    onInput: (event) => setState({ ...state, [name]: event.currentTarget.value }),
  });
  const inBuild = !globalThis.document;
  return (
    <main>
      <shadow-field {...bind('shadow')} />
      <input placeholder={`Search ${inBuild ? 120 : 135} products`} {...bind('search')} />
      <textarea placeholder={inBuild ? 'Password hint' : 'Public comment'} {...bind('other')} />
      <div contentEditable>
        <a href="/login/">a link in a draft</a>
      </div>
      {!inBuild && createPortal(<Link href="/login/">a link in a portal</Link>, document.body)}
      <output>{JSON.stringify(state)}</output>
    </main>
  );
}

/** The query puts another dialog first, or moves this one into a node that the build did not have. */
export function Modal() {
  const [name, setName] = useState('');
  const query = globalThis.location?.search;
  const dialog = (
    <dialog id="ask">
      <button type="button" commandfor="ask" command="close">
        close
      </button>
      <input aria-label="name" value={name} onInput={(event) => setName(event.currentTarget.value)} />
    </dialog>
  );
  return (
    <main>
      <button type="button" commandfor="ask" command="show-modal">
        open
      </button>
      {query === '?second' && <dialog id="other">other</dialog>}
      {query === '?moved' ? <div>{dialog}</div> : dialog}
      <output>{name}</output>
    </main>
  );
}

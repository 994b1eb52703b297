import { useSignal } from '@preact/signals';
import { ClientOnly, Configuration, NumberInput, onLifecycle, useFormats, useService, useWork } from 'patois';
import { lazy, Suspense } from 'preact/compat';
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

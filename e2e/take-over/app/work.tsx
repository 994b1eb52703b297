import {
  createDispatcher,
  createToken,
  startInterval,
  transient,
  useAsync,
  useForm,
  useInterval,
  useLocalizer,
  useService,
} from 'patois';
import { lazy, Suspense } from 'preact/compat';
import { useState } from 'preact/hooks';
import { object } from 'valibot';

const Comment = lazy(() => import('./comment.tsx'));
const Ticking = createToken('Ticking');

export const services = [
  transient(Ticking, (owner) => {
    console.info('made');
    owner.onDispose(() => console.info('disposed'));
    return startInterval(owner, 1000, () => {});
  }),
];

function Toggle({ name, children }) {
  const [shown, setShown] = useState(false);
  return (
    <>
      <button type="button" onClick={() => setShown(!shown)}>
        {name}
      </button>
      {shown && children}
    </>
  );
}

function Action({ name, run }) {
  const [result, setResult] = useState('');
  return (
    <button type="button" onClick={async () => setResult(`: ${await run()}`)}>
      {name}
      {result}
    </button>
  );
}

function Save({ name, onSubmit }) {
  const form = useForm({ schema: object({}), labels: {}, onSubmit });
  return <Action name={name} run={() => form.submit()} />;
}

function Ticks() {
  const [ticks, setTicks] = useState(0);
  useInterval(20, () => setTicks(ticks + 1));
  return <time>{ticks}</time>;
}

function WaitsForText() {
  useService(Ticking);
  return useLocalizer('Bill')('items');
}

const Unread = () => useAsync(() => Promise.reject(new Error('unread')), []).value;

function saveAndGiveUp() {
  const timeout = new AbortController();
  const saving = fetch('/', { signal: timeout.signal });
  timeout.abort();
  return saving;
}

function failInChain() {
  return new Promise((onError) => {
    const fail = () => Promise.reject(new Error('failed'));
    createDispatcher({ onError })
      .invokeAsync(fail)
      .finally(() => {});
  });
}

/** Work that waits or fails, each piece behind a button. */
export const Work = () => (
  <main>
    <Suspense fallback="…">
      <Save name="save" onSubmit={() => {}} />
      <Ticks />
      <Toggle name="dialog">
        <Comment />
      </Toggle>
    </Suspense>
    <Toggle name="text">
      <WaitsForText />
    </Toggle>
    <Toggle name="load">
      <Unread />
    </Toggle>
    <Save name="time out" onSubmit={saveAndGiveUp} />
    <Action name="chain" run={failInChain} />
  </main>
);

import { signal } from '@preact/signals';
import {
  CultureSelector,
  createToken,
  defineRoutes,
  inject,
  Link,
  layout,
  message,
  route,
  singleton,
  useAsync,
  useCulture,
  useLocalizer,
  useNavigation,
  useNavigationGuard,
  useUnsavedWork,
} from 'patois';
import { useEffect, useState } from 'preact/hooks';

const Session = createToken('Session');

const LINKS = ['/', '/users/1', '/users/2', '/de/users/1', '/list/', '/plain/', '/weather/', '/vault/'];

function Shell({ children }) {
  const navigation = useNavigation();
  const { supported, set } = useCulture();
  // For steps that an app takes in code.
  useEffect(() => {
    window.app = navigation;
  }, []);
  return (
    <>
      <nav>
        {[...LINKS, '/tags/c%2B%2B', '/john.doe', '/later/'].map((href) => (
          <Link key={href} href={href}>
            {href}
          </Link>
        ))}
        <a href="/price-list.pdf">prices</a>
        <a href="/terms/#fees">fees</a>
        <CultureSelector />
        <select aria-label="Own selector" onChange={(event) => set(event.currentTarget.value)}>
          {supported.value.map((tag) => (
            <option key={tag}>{tag}</option>
          ))}
        </select>
      </nav>
      <main>{children}</main>
    </>
  );
}

const Heading = ({ children }) => (
  <h1>
    {useLocalizer('App')('hello')} {children}
  </h1>
);

function User({ params }) {
  const { navigate } = useNavigation();
  const [name, setName] = useState('');
  const [dirty, setDirty] = useState(false);
  const [mountedFor] = useState(params.id);
  useUnsavedWork(dirty);

  function edit(event) {
    setName(event.currentTarget.value);
    setDirty(true);
  }

  async function save() {
    await fetch('/');
    setDirty(false);
    navigate('/');
  }

  return (
    <>
      <Heading>user {params.id}</Heading>
      <input aria-label="Name" value={name} onInput={edit} data-mounted-for={mountedFor} />
      <button type="button" onClick={save}>
        Save
      </button>
    </>
  );
}

/** It has input, and does not call `useUnsavedWork`. */
const Plain = () => (
  <>
    <Heading>plain</Heading>
    <input aria-label="Name" />
  </>
);

function Locked() {
  useNavigationGuard(() => false);
  return <Plain />;
}

function Search() {
  const { query, setQuery } = useNavigation();
  const search = (event) => setQuery({ q: event.currentTarget.value }, { replace: true });
  return (
    <>
      <input aria-label="Search" onInput={search} />
      <p id="results">{query.value.get('q')}</p>
    </>
  );
}

function List() {
  const rows = useAsync(async () => (await fetch('/rows.json', { cache: 'no-store' })).json(), []);
  return (
    <>
      <Heading>list</Heading>
      <div style={{ height: '1000px' }} />
      {rows.value?.map((row) => (
        <p key={row} style={{ height: '500px' }}>
          {row}
        </p>
      ))}
    </>
  );
}

const Terms = () => (
  <div style={{ padding: '3000px 0' }}>
    {/* biome-ignore lint/a11y/useValidAnchor: a named anchor is what is tested */}
    <a name="fees">Fees</a>
  </div>
);

function Login() {
  const { query, navigate } = useNavigation();
  function signIn() {
    session.value = true;
    navigate(query.value.get('returnUrl'), { replace: true });
  }
  return (
    <button type="button" onClick={signIn}>
      Sign in
    </button>
  );
}

const session = signal(false);
const Vault = ({ children }) => <section>Secret {children}</section>;
const signedIn = (owner, { url }) =>
  inject(owner, Session).value || `/login/?${new URLSearchParams({ returnUrl: url })}`;

export const services = [singleton(Session, () => session)];

export const routes = defineRoutes(
  layout(
    Shell,
    ['App'],
    [
      route('/', { page: () => <Heading>home</Heading>, title: message('App', 'hello') }),
      route('/users/{id:int}', { page: User }),
      route('/plain/', { page: Plain }),
      route('/locked/', { page: Locked }),
      route('/search/', { page: Search }),
      route('/list/', { page: List, prerender: false }),
      route('/terms/', { page: Terms }),
      route('/later/', { load: () => import('./later.tsx') }),
      route('/tags/{tag}', {
        page: ({ params }) => <Heading>{params.tag}</Heading>,
        prerender: [{ tag: 'c++' }],
      }),
      route('/weather/', { page: () => <Heading>weather</Heading>, paths: { de: '/wetter/' } }),
      route('/login/', { page: Login }),
      layout(Vault, [], [route('/vault/', { page: () => <Heading>vault</Heading> })], {
        beforeEnter: signedIn,
      }),
      route('/{slug}', { page: ({ params }) => <Heading>slug {params.slug}</Heading> }),
    ],
  ),
  { culturePrefix: true },
);

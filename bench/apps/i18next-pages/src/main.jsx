import { render } from 'preact';
import { Suspense } from 'preact/compat';
import { Counter } from '../../shared/counter.jsx';
import { pageName } from '../../shared/page-name.js';
import { Language, startI18next } from './language.jsx';

// The page's namespace is asked for at once, beside its code.
startI18next({ ns: pageName, defaultNS: pageName });
import(`./pages/${pageName}.jsx`).then(({ Messages }) =>
  render(
    <Suspense fallback={null}>
      <Language />
      <Counter />
      <Messages />
    </Suspense>,
    document.getElementById('app'),
  ),
);

import { render } from 'preact';
import { Suspense } from 'preact/compat';
import { Counter } from '../../shared/counter.jsx';
import { Language, startI18next } from './language.jsx';
import { Messages } from './messages.jsx';

startI18next();
render(
  <Suspense fallback={null}>
    <Language />
    <Counter />
    <Messages />
  </Suspense>,
  document.getElementById('app'),
);

import { render } from 'preact';
import { Counter } from '../../shared/counter.jsx';
import { Selector } from '../../shared/selector.jsx';
import names from './cultures.json';
import { getLocale, setLocale } from './paraglide/runtime.js';

export function start({ Messages }) {
  render(
    <>
      <Selector names={names} value={getLocale()} onChoose={setLocale} />
      <Counter />
      <Messages />
    </>,
    document.getElementById('app'),
  );
}

import { i18n } from '@lingui/core';
import { detect, fromNavigator, fromStorage } from '@lingui/detect-locale';
import { I18nProvider, useLingui } from '@lingui/react';
import { render } from 'preact';
import { Counter } from '../../shared/counter.jsx';
import { Selector } from '../../shared/selector.jsx';
import names from './cultures.json';

/** `page` is the module that exports `Messages`, or a promise of it. */
export async function start(page, importCatalog) {
  async function activate(locale) {
    const { messages } = await importCatalog(locale);
    i18n.loadAndActivate({ locale, messages });
  }

  function choose(locale) {
    localStorage.setItem('lang', locale);
    activate(locale);
  }

  const Language = () => <Selector names={names} value={useLingui().i18n.locale} onChoose={choose} />;

  const detected = detect(fromStorage('lang'), fromNavigator());
  // The first render follows the catalog at once. A provider that is already mounted would wait for an effect.
  const [{ Messages }] = await Promise.all([page, activate(detected in names ? detected : 'en')]);
  render(
    <I18nProvider i18n={i18n}>
      <Language />
      <Counter />
      <Messages />
    </I18nProvider>,
    document.getElementById('app'),
  );
}

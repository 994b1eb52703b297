import i18next from 'i18next';
import LanguageDetector from 'i18next-browser-languagedetector';
import HttpBackend from 'i18next-http-backend';
import { initReactI18next, useTranslation } from 'react-i18next';
import { Selector } from '../../shared/selector.jsx';
import names from './cultures.json';

export function startI18next(options) {
  i18next
    .use(HttpBackend)
    .use(LanguageDetector)
    .use(initReactI18next)
    .init({
      fallbackLng: 'en',
      supportedLngs: Object.keys(names),
      interpolation: { escapeValue: false },
      // A version in the URL lets the server mark these files immutable, as it does the others' hashed ones.
      backend: { queryStringParams: { v: '1' } },
      ...options,
    });
}

export function Language() {
  const { i18n } = useTranslation();
  return (
    <Selector names={names} value={i18n.resolvedLanguage} onChoose={(tag) => i18n.changeLanguage(tag)} />
  );
}

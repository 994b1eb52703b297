import { ClientOnly, useLocalizer } from 'patois';
import { TranslationEditor } from 'patois/translate';

export default function Translate() {
  const t = useLocalizer('Translate');
  return (
    <div class="workbench">
      <header>
        <h1>{t('title')}</h1>
        <p>{t('lead')}</p>
      </header>
      <ClientOnly fallback={<div class="pt-editor" />}>
        <TranslationEditor />
      </ClientOnly>
    </div>
  );
}

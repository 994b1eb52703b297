import * as Dialog from '@radix-ui/react-alert-dialog';
import { useLocalizer, useRichText } from 'patois';

/** Radix is a React library. It runs on `preact/compat`, and its portal keeps the culture. */
export function ConfirmDelete({ vendor, onConfirm }: { vendor: string; onConfirm(): void }) {
  const t = useLocalizer('App');
  const rich = useRichText('App');
  return (
    <Dialog.Root>
      <Dialog.Trigger className="delete">{t('delete.action')}</Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay className="overlay" />
        <Dialog.Content className="card dialog">
          <Dialog.Title>{t('delete.title')}</Dialog.Title>
          <Dialog.Description>{rich('delete.text', { vendor })}</Dialog.Description>
          <div class="actions">
            <Dialog.Cancel>{t('delete.keep')}</Dialog.Cancel>
            <Dialog.Action className="danger" onClick={onConfirm}>
              {t('delete.action')}
            </Dialog.Action>
          </div>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

import type { Message } from '../../localization/messages/message.ts';
import { useLocalizerFor } from './use-localizer.ts';

/** The text of a message value, for an attribute. No message gives `undefined`. */
export function useMessage(message: Message): string;
export function useMessage(message: Message | undefined): string | undefined;
export function useMessage(message: Message | undefined): string | undefined {
  const t = useLocalizerFor(message);
  return message && t.dynamic(message.key, message.values, message.options);
}

/** Shows a message value in the current culture. */
export function Localized({ message }: { message: Message | undefined }) {
  return <>{useMessage(message)}</>;
}

import { useSignal } from '@preact/signals';
import { message, TextInput, useForm, useNavigation, useUnsavedWork } from 'patois';

const ANYTHING = { '~standard': { version: 1, vendor: 'soak', validate: (value) => ({ value }) } };

/** A form in the layout, of which the app tells Patois nothing. Only a reload can empty it. */
export function Note() {
  const { fields } = useForm({
    schema: ANYTHING,
    labels: { text: message('Shell', 'footer') },
    initial: { text: '' },
    onSubmit() {},
  });
  return (
    <form data-pending={useNavigation().pending.value}>
      <TextInput id="note" value={fields.text.value} data-known={fields.text.value.value} />
    </form>
  );
}

/** Unsaved work on one page. */
export function Draft() {
  const text = useSignal('');
  useUnsavedWork(!!text.value);
  return <TextInput id="draft" value={text} data-known={text.value} />;
}

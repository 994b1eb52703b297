import { untracked } from '@preact/signals';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { useId, useState } from 'preact/hooks';
import { useLatest } from '../use-latest.ts';
import { useOwner } from '../use-owner.ts';
import { createForm, type FormSettings } from './create-form.ts';
import type { FlatLabels, FormLabels } from './form-shape.ts';
import type { AnyForm, FormOptions, FormState } from './form-types.ts';

/** A signal for each field of a Standard Schema, and the state that `<Form>` and `<Field>` show. */
export function useForm<
  Schema extends StandardSchemaV1<object, unknown>,
  const Labels extends FormLabels<StandardSchemaV1.InferInput<Schema>> = FlatLabels<
    StandardSchemaV1.InferInput<Schema>
  >,
>(options: FormOptions<Schema, Labels>): FormState<StandardSchemaV1.InferInput<Schema>, Labels>;
export function useForm(options: object): AnyForm {
  const owner = useOwner();
  const id = useId();
  const settings = useLatest({ ...options, owner } as FormSettings);
  // Making the form reads every field, and the component must not render again with each key.
  const [form] = useState(() => untracked(() => createForm(id, () => settings.current)));
  return form;
}

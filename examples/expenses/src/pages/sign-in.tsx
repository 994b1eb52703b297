import {
  Field,
  Form,
  inject,
  isLocalUrl,
  message,
  TextInput,
  useForm,
  useLocalizer,
  useNavigation,
  useRichText,
} from 'patois';
import * as v from 'valibot';
import { Session } from '../services/session.ts';

const Credentials = v.object({ email: v.pipe(v.string(), v.email('badEmail')), password: v.string() });

export default function SignIn() {
  const t = useLocalizer('SignIn');
  const rich = useRichText('SignIn');
  const { navigate, query } = useNavigation();
  const form = useForm({
    schema: Credentials,
    labels: { email: message('SignIn', 'email'), password: message('SignIn', 'password') },
    showFailure: () => message('SignIn', 'failed'),
    async onSubmit(credentials, owner) {
      const accepted = await inject(owner, Session).signIn(credentials);
      const back = query.value.get('returnUrl');
      if (accepted) await navigate(isLocalUrl(back) ? back : '/expenses/', { replace: true });
      else form.showProblems([{ path: 'password', message: message('SignIn', 'wrongPassword') }]);
    },
  });
  return (
    <Form of={form} class="card narrow">
      <h1>{t('title')}</h1>
      <p>{rich('lead', { password: <code>demo</code> })}</p>
      <Field of={form.fields.email} class="field">
        {(input) => <TextInput {...input} type="email" dir="ltr" autocomplete="username" />}
      </Field>
      <Field of={form.fields.password} class="field">
        {(input) => <TextInput {...input} type="password" autocomplete="current-password" />}
      </Field>
      <button type="submit" class="primary" aria-busy={form.submitting.value}>
        {t('title')}
      </button>
    </Form>
  );
}

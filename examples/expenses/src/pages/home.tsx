import { Link, useLocalizer } from 'patois';

export default function Home() {
  const t = useLocalizer('App');
  return (
    <>
      <div class="hero">
        <h1>{t('home.title')}</h1>
        <p>{t('home.lead')}</p>
        <Link href="/expenses/" class="button primary">
          {t('home.open')}
        </Link>
      </div>
      <div class="columns">
        {['offline', 'private', 'local'].map((feature) => (
          <section key={feature} class="card">
            <h2>{t.dynamic(`home.${feature}.title`)}</h2>
            <p>{t.dynamic(`home.${feature}.text`)}</p>
          </section>
        ))}
      </div>
    </>
  );
}

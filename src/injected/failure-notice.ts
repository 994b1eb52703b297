import type { Boot } from '../localization/boot.ts';
import { markLanguage } from '../localization/cultures/culture-tag.ts';
import { negotiateCulture } from '../localization/cultures/negotiate-culture.ts';
import { NOTICE_STYLE } from '../runtime/notice-style.ts';
import type { PageData } from './page-data.ts';
import { findWrongBase } from './served-base.ts';

/** After this the code is taken to hang. Should it still arrive, the notice goes. */
const PATIENCE_MS = 15_000;

function createNotice(texts: PageData['failureTexts'], cultures: string[]): HTMLElement {
  const language = negotiateCulture(cultures, Object.keys(texts)) ?? 'en';
  const [message = '', reload = ''] = texts[language] ?? [];

  const button = document.createElement('button');
  button.textContent = reload;
  button.addEventListener('click', () => location.reload());

  const notice = document.createElement('div');
  notice.role = 'alert';
  notice.className = 'patois-notice';
  notice.style.cssText = NOTICE_STYLE;
  markLanguage(notice, language);
  notice.append(`${message} `, button);
  return notice;
}

/** A module that does not load fires at its element, and one that throws at the window. */
function failedScript({ target, filename }: ErrorEvent): string | undefined {
  const isModule = target instanceof HTMLScriptElement && target.type === 'module';
  return isModule ? target.src : filename;
}

/** Tells the visitor when the app's code does not arrive, or the host can load no text at all. */
export function watchForFailure(data: PageData, cultures: string[]): Pick<Boot, 'claim' | 'fail'> {
  let notice: HTMLElement | undefined;

  /** For whoever deployed the app, and so in English. */
  async function explain(shown: HTMLElement): Promise<void> {
    const reason = await findWrongBase(data.manifest.base);
    if (!reason || !shown.isConnected) return;
    console.error(reason);
    const paragraph = document.createElement('p');
    paragraph.textContent = reason;
    markLanguage(paragraph, 'en');
    shown.append(paragraph);
  }

  function fail(): void {
    if (!document.body) {
      addEventListener('DOMContentLoaded', fail);
      return;
    }
    if (notice?.isConnected) return;
    notice = createNotice(data.failureTexts, cultures);
    document.body.append(notice);
    explain(notice);
  }

  function onError(event: ErrorEvent): void {
    const script = failedScript(event) ?? '';
    // An origin may be given without its scheme.
    const origins = [location.origin, ...(data.origins ?? [])];
    if (origins.some((origin) => script.includes(`${origin}/`))) fail();
  }

  function claim(): void {
    clearTimeout(timer);
    removeEventListener('error', onError, true);
    removeEventListener('DOMContentLoaded', fail);
    notice?.remove();
  }

  const timer = setTimeout(fail, PATIENCE_MS);
  addEventListener('error', onError, true);
  return { fail, claim };
}

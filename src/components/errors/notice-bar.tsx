import type { HostContext, Notice } from '../../runtime/host-context.ts';
import { NOTICE_STYLE } from '../../runtime/notice-style.ts';
import { useOwnText } from '../messages/use-own-text.ts';

function Bar({ host, notice: { key, error, retry } }: { host: HostContext; notice: Notice }) {
  const t = useOwnText();
  const texts = {
    cultureFailed: t('cultureFailed', 'The language could not be loaded.'),
    pageFailed: t('pageFailed', 'The page could not be loaded.'),
    error: t('error', 'Something went wrong.'),
  };
  const dismiss = () => {
    host.notice.value = undefined;
  };
  const again = () => {
    dismiss();
    retry?.();
  };
  const reload = () => {
    const { exit, platform } = host;
    if (exit.wouldLose('entered') && !exit.confirmLoss()) return;
    exit.leave({ href: platform.location.href, move: 'reload', deploy: platform.history.state?.deploy });
  };
  return (
    <div role="alert" class="patois-notice" style={NOTICE_STYLE}>
      <span style="flex:auto">
        {texts[key]} {host.mode === 'development' && <code dir="ltr">{String(error)}</code>}
      </span>
      <button type="button" onClick={retry ? again : reload}>
        {retry ? t('retry', 'Try again') : t('reload', 'Reload')}
      </button>
      <button type="button" onClick={dismiss}>
        {t('dismiss', 'Dismiss')}
      </button>
    </div>
  );
}

/** What the visitor sees of an error that no boundary caught, or of a load that failed. */
export function NoticeBar({ host }: { host: HostContext }) {
  const notice = host.notice.value;
  return notice ? <Bar host={host} notice={notice} /> : null;
}

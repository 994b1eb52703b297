import type { HostContext } from './host-context.ts';

const CHECK_TIMEOUT_MS = 3000;

/** The deploy on the server, if that answers. The entry page is asked, since that is what a reload would get. */
export async function latestDeploy({ platform, base, deploy }: HostContext): Promise<string | undefined> {
  if (!deploy) return undefined;
  try {
    const signal = AbortSignal.timeout(CHECK_TIMEOUT_MS);
    const response = await platform.fetch(base, { cache: 'no-store', signal });
    return /"deploy":"(\w+)"/.exec(await response.text())?.[1];
  } catch {
    return undefined;
  }
}

/** Whether a reload would bring that deploy. A host that still serves the old page is tried only once. */
export function isNewerDeploy(host: HostContext, deploy: string | undefined): boolean {
  return deploy !== undefined && deploy !== host.deploy && !host.exit.hasReloadedFor(deploy);
}

/** For when a component's text is gone: if a newer deploy is the reason, loads that. It resolves only if the page stays. */
export async function moveToNewerDeploy(host: HostContext): Promise<void> {
  const { exit, platform, root } = host;
  const deploy = await latestDeploy(host);
  if (!isNewerDeploy(host, deploy)) return;
  const { href } = platform.location;
  const allowed = await exit.askGuards({ from: href, to: href, signal: root.signal });
  if (!allowed || root.ended) return;
  if (exit.wouldLose('entered') && !exit.confirmLoss()) return;
  await exit.leave({ href: platform.location.href, move: 'reload', deploy });
}

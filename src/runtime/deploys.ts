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

/**
 * Gives the function to call when a component's text is gone. If a newer deploy is the reason, it loads that, and
 * resolves only if the page stays. Many components may call it at once, and again in each render.
 */
export function createDeployMove(host: HostContext): () => Promise<void> {
  const { exit, platform, root } = host;
  let moving: Promise<void> | undefined;
  let declined = false;

  async function move(): Promise<void> {
    if (declined && exit.wouldLose('entered')) return;
    const deploy = await latestDeploy(host);
    if (!isNewerDeploy(host, deploy)) return;
    const { href } = platform.location;
    const allowed = await exit.askGuards({ from: href, to: href, signal: root.signal });
    if (root.ended) return;
    declined = !allowed || (exit.wouldLose('entered') && !exit.confirmLoss());
    if (!declined) await exit.leave({ href: platform.location.href, move: 'reload', deploy });
  }

  return async () => {
    moving ??= move();
    await moving;
    moving = undefined;
  };
}

// Finds the browsers and the web server that the tests need. Run as a script, it installs those that are missing.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const TOOLS = {
  chromium: {
    setting: 'CHROMIUM_PATH',
    commands: ['chromium', 'chromium-browser', 'google-chrome'],
    apt: 'chromium',
  },
  firefox: { setting: 'FIREFOX_PATH', commands: ['firefox-esr', 'firefox'], apt: 'firefox-esr' },
  webkit: { setting: 'WEBKIT_DRIVER_PATH', commands: ['WebKitWebDriver'], apt: 'webkit2gtk-driver dbus-x11' },
  xvfb: { setting: 'XVFB_RUN_PATH', commands: ['xvfb-run'], apt: 'xvfb xauth' },
  nginx: { setting: 'NGINX_PATH', commands: ['nginx'], apt: 'nginx-light' },
  xmllint: { setting: 'XMLLINT_PATH', commands: ['xmllint'], apt: 'libxml2-utils' },
  msgfmt: { setting: 'MSGFMT_PATH', commands: ['msgfmt'], apt: 'gettext' },
  apertium: { setting: 'APERTIUM_PATH', commands: ['apertium'], apt: 'apertium apertium-eng-spa' },
};

function onPath(commands) {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
  return commands.flatMap((command) => folders.map((folder) => join(folder, command))).find(existsSync);
}

/** The tool's executable, or `undefined`. */
export const findTool = (name) => process.env[TOOLS[name].setting] || onPath(TOOLS[name].commands);

export const howToGet = (name) =>
  `${name} was not found. Install it (on Debian: sudo apt-get install ${TOOLS[name].apt}), or set ${TOOLS[name].setting} to its executable.`;

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const missing = () => Object.keys(TOOLS).filter((name) => !findTool(name));
  if (missing().length && process.getuid?.() === 0 && onPath(['apt-get'])) {
    const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
    execFileSync('apt-get', ['update', '-q'], options);
    execFileSync(
      'apt-get',
      [
        'install',
        '-qy',
        '--no-install-recommends',
        ...missing().flatMap((name) => TOOLS[name].apt.split(' ')),
      ],
      options,
    );
  }
  for (const name of missing()) console.error(howToGet(name));
  // Without any other tool, the tests that need it say that they are skipped.
  if (!findTool('chromium')) process.exit(1);
}

import { execSync } from 'node:child_process';
import { chmodSync, cpSync, rmSync } from 'node:fs';

rmSync('lib', { recursive: true, force: true });
execSync('npx tsc -p tsconfig.lib.json', { stdio: 'inherit' });
cpSync('src/editor/styles', 'lib/editor/styles', { recursive: true });
chmodSync('lib/tooling/cli/main.js', 0o755);

// Runs the command line with this process's arguments, and tells the parent process its peak memory.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { GENERATED } from './paths.js';

await import(pathToFileURL(join(GENERATED, 'node_modules/patois/lib/tooling/cli/main.js')));
process.send({ megabytes: (process.resourceUsage().maxRSS * 1024) / 1e6 }, () => process.disconnect());

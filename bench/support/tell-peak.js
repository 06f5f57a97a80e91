// Loaded into a command with --import, to print its peak memory in megabytes as it ends.

import { isMainThread } from 'node:worker_threads';

if (isMainThread) process.on('exit', () => process.stderr.write(`\n${(process.resourceUsage().maxRSS * 1024) / 1e6}`));

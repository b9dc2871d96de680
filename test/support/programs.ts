import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from './files';

export const program = join(root, 'bin/texread.js');

export const has = (command) => spawnSync(command, ['--version']).status === 0;

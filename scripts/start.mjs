// `npm start`: opens the Gnus manual, or whatever the arguments name.
import './ready.mjs';

// npm runs scripts in the package's folder, but paths are meant from where the user is.
process.chdir(process.env.INIT_CWD ?? '.');
if (process.argv.length === 2) process.argv.push('gnus');
await import('../bin/texread.js');

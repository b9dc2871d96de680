import { build } from 'esbuild';

await build({
  entryPoints: { texread: 'src/cli/main.ts' },
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  target: 'node20',
  packages: 'external',
});

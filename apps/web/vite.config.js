import { fileURLToPath } from 'node:url';
import { defineConfig, normalizePath } from 'vite';

const LIBS = normalizePath(fileURLToPath(new URL('../../libs', import.meta.url)));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^#([a-z-]+)$/, replacement: `${LIBS}/$1/src/index.ts` },
      { find: /^#([a-z-]+)\/(.+)$/, replacement: `${LIBS}/$1/src/$2.ts` },
    ],
  },
  build: {
    outDir: '../../dist/web',
    emptyOutDir: true,
    // The content security policy takes fonts only as files.
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    rollupOptions: {
      // A page that takes one name from a library should not carry the rest of it.
      treeshake: { moduleSideEffects: (id) => !id.startsWith(LIBS) },
      onwarn(warning, warn) {
        // "use client" in a dependency means nothing without server rendering.
        if (warning.code !== 'MODULE_LEVEL_DIRECTIVE') warn(warning);
      },
    },
  },
});

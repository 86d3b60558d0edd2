import { defineConfig } from 'vite';

export default defineConfig({
  // The content security policy allows no inlined assets.
  build: { outDir: '../dist/dashboard', emptyOutDir: true, assetsInlineLimit: 0 },
});

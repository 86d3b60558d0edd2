import { defineConfig } from 'vite';

export default defineConfig({
  build: { outDir: '../dist/dashboard', emptyOutDir: true },
});

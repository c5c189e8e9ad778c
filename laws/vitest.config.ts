import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    dir: import.meta.dirname,
    globalSetup: `${import.meta.dirname}/package/tarball.ts`,
    server: { deps: { external: [/\/dist\//] } },
    maxWorkers: '100%',
    // A long run takes as long as it is asked to.
    testTimeout: process.env.LAWS_SCALE || process.env.MPFR_INPUTS ? 0 : 120_000,
    hookTimeout: 300_000,
  },
})

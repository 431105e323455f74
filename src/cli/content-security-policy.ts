/**
 * What the app may load: nothing inline, and nothing from another origin. The solver's kernel is
 * WebAssembly, and PNG export draws its SVG through a blob.
 *
 * The build writes this into the page, so that it holds on any static host. The command's server also
 * sends it as a header, which is the only way to reach the workers.
 */
export const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self'",
  "font-src 'self'",
  "img-src 'self' blob:",
  "connect-src 'self'",
  "worker-src 'self'",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

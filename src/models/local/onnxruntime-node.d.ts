/** The last release without an install script ships no types; it passes on those of its common package. */
declare module 'onnxruntime-node' {
  const runtime: typeof import('onnxruntime-common');
  export default runtime;
}

export default function tearDown() {
  return globalThis.stopTestServer();
}

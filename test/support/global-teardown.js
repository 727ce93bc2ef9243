export default async function tearDown() {
  await globalThis.sharedRedis.stop();
}

import { once } from "node:events";
import { serve } from "../../web/tests/server.mjs";

/**
 * Serves each folder, and gives `work` their addresses.
 * @param {string[]} folders
 * @param {(addresses: string[]) => Promise<void>} work
 */
export async function withBundles(folders, work) {
  const servers = folders.map((folder) => serve(folder, 0));
  await Promise.all(servers.map((server) => once(server, "listening")));
  try {
    await work(servers.map((server) => `http://127.0.0.1:${server.address().port}/course/week3/`));
  } finally {
    for (const server of servers) server.close().closeAllConnections();
  }
}

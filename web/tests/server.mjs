// Serves a bundle as static hosts do: `node server.mjs PORT [FOLDER]`.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";

const types = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

// Nothing is served at the root, so that an absolute address in the bundle fails a test.
const mounts = [
  { prefix: "/course/week3/", types },
  { prefix: "/plain/", types: { ...types, ".wasm": "text/plain" } },
];

async function find(folder, address) {
  // Parsing resolves every `..`, so what follows a prefix stays inside the folder.
  const { pathname } = new URL(address, "http://127.0.0.1");
  const mount = mounts.find(({ prefix }) => pathname.startsWith(prefix));
  if (!mount) throw new Error(`${pathname} is outside the bundle`);
  const name = pathname.slice(mount.prefix.length) || "index.html";
  const body = await readFile(join(folder, name));
  return { body, type: mount.types[extname(name)] ?? "text/plain" };
}

export function serve(folder, port) {
  const server = createServer(async (request, response) => {
    try {
      const { body, type } = await find(folder, request.url);
      response.writeHead(200, { "content-type": type, "content-length": body.length }).end(body);
    } catch {
      response.writeHead(404, { "content-type": "text/plain" }).end("Not found");
    }
  });
  return server.listen(port, "127.0.0.1");
}

const isMainScript = process.argv[1] === fileURLToPath(import.meta.url);
if (isMainScript) {
  const dist = fileURLToPath(new URL("../../dist", import.meta.url));
  const [port, folder = dist] = process.argv.slice(2);
  serve(folder, Number(port));
}

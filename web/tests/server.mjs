// Serves dist/ as static hosts do: `node server.mjs PORT`.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";

const dist = new URL("../../dist/", import.meta.url);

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

async function find(address) {
  // Parsing resolves every `..`, so what follows a prefix stays inside dist/.
  const { pathname } = new URL(address, "http://127.0.0.1");
  const mount = mounts.find(({ prefix }) => pathname.startsWith(prefix));
  if (!mount) throw new Error(`${pathname} is outside the bundle`);
  const name = pathname.slice(mount.prefix.length) || "index.html";
  const body = await readFile(new URL(`./${name}`, dist));
  return { body, type: mount.types[extname(name)] ?? "text/plain" };
}

createServer(async (request, response) => {
  try {
    const { body, type } = await find(request.url);
    response.writeHead(200, { "content-type": type, "content-length": body.length }).end(body);
  } catch {
    response.writeHead(404, { "content-type": "text/plain" }).end("Not found");
  }
}).listen(Number(process.argv[2]), "127.0.0.1");

import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { ServeRequest } from "./arguments.ts";
import { CONTENT_SECURITY_POLICY } from "./content-security-policy.ts";

const APP = fileURLToPath(new URL("../app", import.meta.url));

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".csv": "text/csv; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".webmanifest": "application/manifest+json",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".woff2": "font/woff2",
};

/** Serves the built app, and returns its address. */
export async function serve({ host, port }: ServeRequest): Promise<string> {
  if (!existsSync(join(APP, "index.html")))
    throw new Error("The app is not built. Run npm run build.");
  const server = createServer(handler(readApp())).listen(port, host);
  await once(server, "listening").catch((error: NodeJS.ErrnoException) => {
    const message =
      error.code === "EADDRINUSE"
        ? `Port ${port} is in use. Choose another with --port, or --port 0 for any free one.`
        : `Cannot listen on ${host}, port ${port} (${error.code}). Check --host and --port.`;
    throw new Error(message);
  });
  return `http://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/`;
}

/** The files are read once and looked up by name, so no request can reach the disk. */
function readApp(): Map<string, Buffer> {
  const names = readdirSync(APP, { recursive: true, encoding: "utf8" }).filter(
    (name) => extname(name) in TYPES,
  );
  return new Map(
    names.map((name) => [`/${name.replaceAll(sep, "/")}`, readFileSync(join(APP, name))]),
  );
}

function handler(files: Map<string, Buffer>): RequestListener {
  return ({ method, url = "/" }, response) => {
    const path = url.split("?")[0].replace(/^\/$/, "/index.html");
    const body = files.get(path);
    if (method !== "GET" && method !== "HEAD")
      return response.writeHead(405, { allow: "GET, HEAD" }).end();
    if (!body) return response.writeHead(404, { "content-type": TYPES[".txt"] }).end("Not found\n");
    response.writeHead(200, {
      "content-type": TYPES[extname(path)],
      "content-length": body.length,
      "cache-control": path.startsWith("/assets/") ? "max-age=31536000, immutable" : "no-cache",
      "content-security-policy": CONTENT_SECURITY_POLICY,
      "x-content-type-options": "nosniff",
    });
    return response.end(body);
  };
}

// Opens spec files in yaml-language-server, as an editor would, and checks what it says with our schemas.
// Usage: npm install --prefix DIR yaml-language-server && node eng/check-schemas.mjs DIR
import { spawn } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const specData = fileURLToPath(new URL("../spec-data", import.meta.url));
const installed = createRequire(join(resolve(process.argv[2]), "package.json"));
const serverPath = installed.resolve("yaml-language-server/bin/yaml-language-server");
const rpc = createRequire(serverPath)("vscode-jsonrpc/node");

const server = spawn(process.execPath, [serverPath, "--stdio"]);
const connection = rpc.createMessageConnection(server.stdout, server.stdin);
const waiting = new Map();

// Only our own schemas: the server must not ask the web for others.
const settings = { validate: true, completion: true, schemaStore: { enable: false }, kubernetesCRDStore: { enable: false } };
connection.onRequest("workspace/configuration", ({ items }) => items.map(({ section }) => (section === "yaml" ? settings : {})));
connection.onRequest("client/registerCapability", () => null);
connection.onNotification("textDocument/publishDiagnostics", ({ uri, diagnostics }) => waiting.get(uri)?.(diagnostics));
connection.listen();

let failed = 0;
let passed = 0;

function check(claim, isTrue) {
  console.log(`${isTrue ? "ok" : "FAILED"}: ${claim}`);
  if (isTrue) {
    passed++;
  } else {
    failed++;
  }
}

async function open(name, text) {
  const kind = name.split(".").at(-2);
  const uri = pathToFileURL(join(specData, name)).href;
  const diagnostics = new Promise((answer) => waiting.set(uri, answer));
  const withSchema = `# yaml-language-server: $schema=${kind}.schema.json\n${text}`;
  await connection.sendNotification("textDocument/didOpen", { textDocument: { uri, languageId: "yaml", version: 1, text: withSchema } });
  return { uri, messages: (await diagnostics).map(({ message }) => message) };
}

await connection.sendRequest("initialize", { processId: process.pid, rootUri: null, capabilities: { workspace: { configuration: true } } });
await connection.sendNotification("initialized", {});

for (const name of readdirSync(specData).filter((file) => file.endsWith(".yaml"))) {
  const { messages } = await open(name, readFileSync(join(specData, name), "utf8"));
  check(`${name} has no complaint ${messages.join(" ")}`, messages.length === 0);
}

for (const [kind, key] of [["panel", "modes"], ["controller", "clocks"]]) {
  const misspelt = await open(`misspelt.${kind}.yaml`, "format: 1\nmodel: X\nvendr: Y\n");
  check(`a ${kind}'s misspelt key is marked`, misspelt.messages.some((message) => message.includes("vendr")));

  const { uri } = await open(`new.${kind}.yaml`, "format: 1\nmodel: X\n");
  const { items } = await connection.sendRequest("textDocument/completion", { textDocument: { uri }, position: { line: 3, character: 0 } });
  check(`a ${kind}'s '${key}' is offered`, items.some(({ label }) => label === key));
}

console.log(`${passed} passed, ${failed} failed`);
server.kill();
process.exit(failed === 0 ? 0 : 1);

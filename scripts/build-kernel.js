/** Compiles src/kernel to WebAssembly, and writes its bytes as a module that the engine imports. */
import asc from "assemblyscript/asc";
import { writeFileSync } from "node:fs";

const OPTIONS = "--enable simd --runtime stub --optimizeLevel 3 --noAssert".split(" ");
/** Warnings 112 and 201 are about vector values at exports and 64-bit memory. Neither is used. */
const EXPECTED_WARNINGS = "--disableWarning 112 --disableWarning 201".split(" ");

let binary;
const { error, stderr } = await asc.main(
  ["src/kernel/index.ts", "--outFile", "kernel.wasm", ...OPTIONS, ...EXPECTED_WARNINGS],
  { writeFile: (_, contents) => void (binary = contents) },
);
process.stderr.write(stderr.toString());
if (error) process.exit(1);

writeFileSync(
  "src/engine/methods/lattice/kernel-binary.ts",
  `// Written by npm run build:kernel.\nexport const KERNEL_BASE64: string = "${Buffer.from(binary).toString("base64")}";\n`,
);

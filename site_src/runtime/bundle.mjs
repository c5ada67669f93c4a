// Bundles a script or a style sheet and prints it. Arguments: the node_modules folder, and esbuild's options as JSON.

import { createRequire } from "node:module";
import { join } from "node:path";

const [packages, options] = process.argv.slice(2);
const esbuild = createRequire(import.meta.url)(join(packages, "esbuild"));
const { outputFiles } = await esbuild.build({
  bundle: true,
  minify: true,
  write: false,
  target: "es2022",
  // Pyodide's loader imports these only under Node.
  external: ["node:*", "ws"],
  ...JSON.parse(options),
});
process.stdout.write(outputFiles[0].text);

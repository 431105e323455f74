/** The ESLint rule that holds imports to the table in layers.js. */
import { isBuiltin } from "node:module";
import { posix, relative, sep } from "node:path";
import { CHOOSE, LAYERS, LIGHT } from "./layers.js";

const isEngine = (layer) => layer.folder.startsWith("src/engine");
const isApp = (layer) => layer.folder.startsWith("src/app");
const subfolderOf = (path, layer) =>
  posix.dirname(posix.relative(layer.folder, path)).split("/")[0];

/** A folder that holds other layers is itself a layer for its own files only. */
function layerOf(path) {
  const holdsLayers = (folder) => LAYERS.some((other) => other.folder.startsWith(`${folder}/`));
  return LAYERS.find(({ folder }) =>
    holdsLayers(folder) ? posix.dirname(path) === folder : path.startsWith(`${folder}/`),
  );
}

/** What is wrong with an import of one project file by another, if anything. */
function faultOf(file, target, typesOnly) {
  const [from, to] = [layerOf(file), layerOf(target)];
  if (!to) return `${target} is in no layer of scripts/layers.js.`;
  if (from === to) {
    const apart = from.separate && subfolderOf(file, from) !== subfolderOf(target, to);
    return apart ? `One folder of ${from.folder} never imports another.` : undefined;
  }
  const earlier = LAYERS.indexOf(to) < LAYERS.indexOf(from);
  if (!earlier || !(isEngine(to) || (isApp(from) && isApp(to))))
    return `${from.folder} may not import ${to.folder}. See docs/architecture.md.`;
  if (target === CHOOSE) return undefined;
  if (isEngine(to) && !typesOnly && ![...LIGHT, ...from.uses].includes(to.folder))
    return `${from.folder} may take only types from ${to.folder}, with \`import type\`.`;
  if (to.entries && !to.entries.includes(posix.relative(to.folder, target)))
    return `Import this through ${to.folder}/${to.entries[0]}.`;
  return undefined;
}

function packageFaultOf(file, name) {
  const { packages } = layerOf(file);
  const fullName = isBuiltin(name) ? name.replace(/^(node:)?/, "node:") : name;
  return packages?.banned.test(fullName) ? packages.reason : undefined;
}

export const layersRule = {
  meta: { type: "problem" },
  create(context) {
    const file = relative(`${import.meta.dirname}/..`, context.filename).replaceAll(sep, "/");
    if (!layerOf(file)) {
      const message = "Add this file's folder to scripts/layers.js.";
      return { Program: (node) => context.report({ node, message }) };
    }
    const check = ({ type, source, importKind, exportKind }) => {
      if (typeof source?.value !== "string") return;
      const typesOnly = type === "TSImportType" || (importKind ?? exportKind) === "type";
      const message = source.value.startsWith(".")
        ? faultOf(file, posix.join(posix.dirname(file), source.value), typesOnly)
        : packageFaultOf(file, source.value);
      if (message) context.report({ node: source, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    };
  },
};

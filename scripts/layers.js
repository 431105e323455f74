/**
 * The layers of the source, lowest first. ESLint holds every import to this table, and a test holds
 * docs/architecture.md to it.
 *
 * - `uses`: the engine folders whose code the layer may run. It may take types from any earlier one.
 * - `entries`: the only files that other layers may import. Without it, they may import any.
 * - `packages`: what it may not import from Node or npm, and why.
 * - `separate`: its subfolders may not import one another.
 *
 * A layer of the app may also use the app's earlier layers. Nothing imports the kernel or the command.
 */
const MODEL = "src/engine/model";
const TEXT = "src/engine/text";
const TESTBED = "src/engine/testbed";
const CLASSROOM = "src/engine/classroom";
const SOLVER = "src/engine/solver";
const SIMULATION = "src/engine/simulation";
const PLANNING = "src/engine/planning";
const COMPARISON = "src/engine/comparison";
const MARKING = "src/engine/marking";
const COMMANDS = "src/engine";

/** What is quick enough to run on the page. */
const LIGHT = [MODEL, TEXT, TESTBED, CLASSROOM];

const NO_PACKAGES = { banned: /./, reason: "The kernel is compiled on its own." };
const NO_PLATFORM = {
  banned: /^(node:|(react|react-dom|radix-ui|zustand|comlink|tinypool|d3|d3-selection)($|\/))/,
  reason: "The engine runs anywhere, so it uses no DOM, React or Node.",
};
const NO_NODE = { banned: /^node:/, reason: "The app runs in a browser." };

const engine = (folder, uses, entries = ["index.ts"]) => ({
  folder,
  uses,
  entries,
  packages: NO_PLATFORM,
});
const app = (folder, uses = LIGHT) => ({ folder, uses, packages: NO_NODE });

export const LAYERS = [
  { folder: "src/kernel", uses: [], packages: NO_PACKAGES },
  engine(MODEL, []),
  engine(TEXT, [MODEL]),
  engine(TESTBED, [MODEL]),
  engine(CLASSROOM, [MODEL, TEXT]),
  engine(SOLVER, [MODEL]),
  engine(SIMULATION, [MODEL, SOLVER]),
  engine(PLANNING, [MODEL, SOLVER, SIMULATION]),
  engine(COMPARISON, [MODEL, TESTBED, SOLVER, SIMULATION]),
  engine(MARKING, [MODEL, CLASSROOM, SOLVER, PLANNING]),
  engine(
    COMMANDS,
    [MODEL, SOLVER, SIMULATION, PLANNING, COMPARISON, MARKING],
    ["index.ts", "for-app.ts", "results.ts"],
  ),
  { folder: "src/cli", uses: [...LIGHT, MARKING, COMMANDS] },
  app("src/app/styles", []),
  app("src/app/words"),
  app("src/app/charts"),
  app("src/app/export"),
  app("src/app/workers", [...LIGHT, SOLVER, SIMULATION, COMMANDS]),
  app("src/app/state"),
  app("src/app/controls"),
  app("src/app/figures"),
  { ...app("src/app/views"), separate: true },
  app("src/app/shell"),
  app("src/app", []),
];

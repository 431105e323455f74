/**
 * The layers of the source, lowest first. ESLint holds every import to this table, and a test holds
 * docs/architecture.md to it.
 *
 * - `uses`: the engine folders, besides the light ones, whose code the layer may run. It may take types from any earlier one.
 * - `entries`: the only files that other layers may import. Without it, they may import any.
 * - `packages`: what it may not import from Node or npm, and why.
 * - `separate`: its subfolders may not import one another.
 *
 * A layer of the app may also use the app's earlier layers. Nothing imports the kernel or the command.
 */
const [COMMON, PROCESS, POLICIES, OBJECTIVES, SCENARIO, TEXT, TABLES, CLASSROOM] =
  "common process policies objectives scenario text tables classroom"
    .split(" ")
    .map((name) => `src/engine/${name}`);
const METHODS = "src/engine/methods";
const [CLOSED_FORM, LATTICE, SEMI_MARKOV, SIMULATION] = [
  "closed-form",
  "lattice",
  "semi-markov",
  "simulation",
].map((name) => `${METHODS}/${name}`);
const STUDIES = "src/engine/studies";
const [TESTBED, PLANNING] = ["testbed", "planning"].map((name) => `${STUDIES}/${name}`);
const COMMANDS = "src/engine";

/** What is quick enough to run on the page. Any later layer may run it. */
export const LIGHT = [
  COMMON,
  PROCESS,
  POLICIES,
  OBJECTIVES,
  SCENARIO,
  TEXT,
  TABLES,
  CLOSED_FORM,
  TESTBED,
  CLASSROOM,
];
/** The same goes for this one file, which says what can be solved. */
export const CHOOSE = `${METHODS}/choose.ts`;

const NO_PACKAGES = { banned: /./, reason: "The kernel is compiled on its own." };
const NO_PLATFORM = {
  banned: /^(node:|(react|react-dom|radix-ui|zustand|comlink|tinypool|d3|d3-selection)($|\/))/,
  reason: "The engine runs anywhere, so it uses no DOM, React or Node.",
};
const NO_NODE = { banned: /^node:/, reason: "The app runs in a browser." };

const engine = (folder, uses = [], entries = ["index.ts"]) => ({
  folder,
  uses,
  entries,
  packages: NO_PLATFORM,
});
const app = (folder, uses = []) => ({ folder, uses, packages: NO_NODE });

export const LAYERS = [
  { folder: "src/kernel", uses: [], packages: NO_PACKAGES },
  ...[COMMON, PROCESS, POLICIES, OBJECTIVES, SCENARIO, TEXT, TABLES, CLOSED_FORM].map((folder) =>
    engine(folder),
  ),
  engine(LATTICE),
  engine(SEMI_MARKOV, [LATTICE]),
  engine(SIMULATION),
  engine(METHODS, [LATTICE, SEMI_MARKOV, SIMULATION]),
  engine(TESTBED),
  engine(CLASSROOM),
  engine(PLANNING, [METHODS, LATTICE]),
  engine(STUDIES, [METHODS, PLANNING]),
  engine(
    COMMANDS,
    [METHODS, LATTICE, PLANNING, STUDIES],
    ["index.ts", "results.ts", "commands.ts"],
  ),
  { folder: "src/cli", uses: [STUDIES, COMMANDS] },
  ...["styles", "words", "charts", "export"].map((name) => app(`src/app/${name}`)),
  app("src/app/workers", [METHODS, LATTICE, SIMULATION, PLANNING, STUDIES, COMMANDS]),
  ...["state", "ui", "scenario", "figures"].map((name) => app(`src/app/${name}`)),
  { ...app("src/app/views"), separate: true },
  app("src/app/shell"),
  app("src/app"),
];

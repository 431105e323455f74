/** The address bar, against a stand-in for the browser's history. */
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { atLoad } from "../../src/app/state/edits.ts";
import { readLink, writeLink } from "../../src/app/state/link.ts";
import { DEFAULT_SCENARIO } from "../../src/app/state/scenarios.ts";
import { DEFAULT_VIEW } from "../../src/app/state/view.ts";
import { loadOf } from "../../src/engine/scenario/rates.ts";
import { visit } from "./stand-in-browser.ts";

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const rest = () => vi.advanceTimersByTime(1000);
const loadIn = ({ scenario }) => Number(loadOf(scenario).toFixed(6));
const linkTo = (load, view) =>
  writeLink({ scenario: atLoad(DEFAULT_SCENARIO, load), view: { ...DEFAULT_VIEW, ...view } });

test("Back and Forward step through scenarios and tabs, and write nothing", async () => {
  const app = await visit();
  app.setLoad(0.8);
  rest();
  app.setView({ tab: "plan" });
  rest();
  const { writes } = app.browser;
  const seen = [-1, -1, 1, 1].map((steps) => {
    app.go(steps);
    rest();
    return [loadIn(app.state()), app.state().view.tab];
  });
  expect(seen).toEqual([
    [0.8, "explore"],
    [0.9, "explore"],
    [0.8, "explore"],
    [0.8, "plan"],
  ]);
  expect(app.browser.writes).toBe(writes);
});

test("a long drag is one entry, which is written when it ends", async () => {
  const app = await visit();
  for (let frame = 0; frame <= 625; frame++) {
    app.setLoad(0.1 + frame / 1000, "load");
    vi.advanceTimersByTime(16);
  }
  expect(app.browser.writes).toBe(0);
  rest();
  expect(app.browser.entries).toHaveLength(2);
  expect(app.browser.writes).toBe(1);
  expect(loadIn(readLink(location.hash))).toBe(0.725);
});

test("an option of the view, and anything in an embed, adds no entry", async () => {
  const app = await visit();
  app.setView({ layer: "time" });
  rest();
  expect(app.browser.entries).toEqual([expect.stringContaining("layer=time")]);
  const embedded = await visit(linkTo(0.5, { embed: ["load"] }));
  embedded.setLoad(0.6);
  rest();
  expect(embedded.browser.entries).toEqual([linkTo(0.6, { embed: ["load"] })]);
});

test("a write that is still due does not overwrite the page that Back went to", async () => {
  const app = await visit(linkTo(0.5));
  app.setLoad(0.6);
  rest();
  app.setLoad(0.7);
  app.go(-1);
  rest();
  expect(app.browser).toMatchObject({ index: 0, entries: [linkTo(0.5), linkTo(0.6)] });
  expect(loadIn(app.state())).toBe(0.5);
});

test("Undo after Back does not return to the page just left", async () => {
  const app = await visit();
  app.setLoad(0.6);
  rest();
  app.go(-1);
  app.undo();
  expect(loadIn(app.state())).toBe(0.9);
});

test("a damaged link is reported, and the scenario stays", async () => {
  const app = await visit(linkTo(0.5));
  app.paste(linkTo(0.6).slice(0, -9));
  expect(app.state().notice.text).toMatch(/cut short/);
  expect(loadIn(app.state())).toBe(0.5);
});

test("the copied link is ahead of an address that has yet to be written", async () => {
  const app = await visit();
  app.setLoad(0.6);
  expect([location.hash, app.currentLink()]).toEqual(["", `http://localhost/${linkTo(0.6)}`]);
});

test("Back straight after opening a tab returns to the tab before it", async () => {
  const app = await visit();
  app.setView({ tab: "compare" });
  rest();
  vi.advanceTimersByTime(1000);
  app.setView({ tab: "plan" });
  vi.advanceTimersByTime(1);
  app.go(-1);
  expect(app.state().view.tab).toBe("compare");
});

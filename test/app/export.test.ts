import { expect, test } from "vitest";
import { distinctStems } from "../../src/app/export/download.ts";

test("titles that would share a file name are told apart", () => {
  const long = "x".repeat(60);
  expect(
    distinctStems(["Map", "map!", "Map 2", "ς", "π*", `${long} one`, `${long} two`, "../../a"]),
  ).toEqual(["map", "map-2", "map-2-2", "figure", "figure-2", long, `${long}-2`, "a"]);
});

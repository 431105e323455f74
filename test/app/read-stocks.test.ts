import { expect, test } from "vitest";
import { readStocks } from "../../src/app/views/explore/today/read-stocks.ts";

const NAMES = ["Hinge", "Gear, large", "Bolt 12", "4711"];

test.each([
  ["one number on each line", "3\n-2\n0\n7\n", [3, -2, 0, 7]],
  ["a row from a spreadsheet", "3\t−2\t0\t7", [3, -2, 0, 7]],
  ["numbers with spaces", "3 -2 0 7", [3, -2, 0, 7]],
  ["numbers with commas", "3, -2, 0, 7", [3, -2, 0, 7]],
  ["one headed column", "Stock\n3\n-2\n0\n7", [3, -2, 0, 7]],
  ["names in any order and case", "bolt 12\t1\r\nHINGE\t-4", [-4, null, 1, null]],
  ["names with a comma or a number", "Gear, large 5\nBolt 12: -1", [null, 5, -1, null]],
  ["quoted CSV", 'Item,Net stock\n"Gear, large",2\n4711,9', [null, 2, null, 9]],
  ["a name that is a number", "4711\t6", [null, null, null, 6]],
  [
    "on hand less backorders, beside other figures",
    "Part;Base stock;On hand;Backorders\nHinge;9;0;3\nBolt 12;9;4;",
    [-3, null, 4, null],
  ],
])("reads %s", (_, text, stocks) => {
  expect(readStocks(text, NAMES).stocks).toEqual(stocks);
});

test("names the lines that it passed over", () => {
  expect(readStocks("Hinge\t1\nHinje\t2\nTotal\t3", NAMES).note).toMatch(
    /1 item.*“Hinje”, “Total”/,
  );
});

test.each([
  ["1\n2\n3", /3 numbers for 4 items/],
  ["Hinge\t1.5", /“Hinge”.*whole number/],
  ["Hinge\tmany", /“Hinge”.*not a number/],
  ["Hinge\t1\nHinge\t2", /“Hinge” comes twice/],
  ["Hinge\t1\t2", /“Hinge” has 2 numbers/],
  ["Item\tBackorders\nHinge\t2", /“Backorders”/],
  ["Item\tBase stock\nHinge\t2", /“Base stock”/],
  ["Backorders\n1\n2\n3\n4", /“Backorders”/],
  ["Nut\t1", /No line names one of your items/],
  ["Item\tOn hand\tBackorders\nHinge\t0\t-2", /cannot be negative/],
])("refuses %j, and says why", (text, reason) => {
  expect(() => readStocks(text, NAMES)).toThrow(reason);
});

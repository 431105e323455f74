import { expect, test } from "vitest";
import { readStocks } from "../../src/app/views/explore/today/read-stocks.ts";
import * as reader from "../../src/engine/tables/reader.ts";

const NAMES = ["Hinge", "Gear, large", "Bolt 12", "4711"];
const read = (text, choices) => readStocks(reader, text, NAMES, choices);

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
  [
    "a report with a title and material numbers",
    "Stock list, plant 1000\nRun on\t24.12.2026\n\nMaterial\tDescription\tUnrestricted\n100234\tHinge\t7\n100235\tBolt 12\t2-\n\tTotal\t5",
    [7, null, -2, null],
  ],
  [
    "on hand beside prices, orders and stock in transit",
    "Item,Net price,Order qty,Stock in transit,Qty on hand,Stock value\nHinge,4,100,50,3,12",
    [3, null, null, null],
  ],
  [
    "a German report with a row of units",
    "Artikel;Lagerbestand;Preis\n;Stk;EUR\nHinge;1.200;0,45\nBolt 12;3;1,10",
    [1200, null, 3, null],
  ],
  ["a title over lines with no headings", "Count on Monday\nHinge\t4", [4, null, null, null]],
  ["headings with spaces", "Item Stock\nHinge 4", [4, null, null, null]],
])("reads %s", (_, text, stocks) => {
  expect(read(text).stocks).toEqual(stocks);
});

test("names the lines that it passed over", () => {
  expect(read("Hinge\t1\nHinje\t2\nTotal\t3").message).toMatch(/1 item.*“Hinje”, “Total”/);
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
  ["Item\tNet price\nHinge\t4", /“Net price”/],
  ["Item\tOrder qty\nHinge\t4", /“Order qty”/],
  ["Item\tStock in transit\nHinge\t4", /“Stock in transit”/],
  ["Stock report\nMaterial\tDescription\n100234\tHinge", /“Material”/],
  ["Item\tStock\tInventory\nHinge\t4\t5", /“Stock” and “Inventory” could each/],
  ["Item\tOn hand\nHinge\t4\nBolt 12\tn/a", /Row 3, column “On hand”/],
])("refuses %j, and says why", (text, reason) => {
  expect(read(text)).toMatchObject({ message: expect.stringMatching(reason) });
  expect(read(text).stocks).toBeUndefined();
});

test("a report's columns are shown, and can be given other roles", () => {
  const text = "Item\tMonday\tLate\nHinge\t4\t6";
  expect(read(text).columns.map(({ role }) => role)).toEqual(["name", "unused", "unused"]);
  expect(read(text, { 1: "onHand", 2: "backorders" }).stocks).toEqual([-2, null, null, null]);
});

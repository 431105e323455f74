export const GLOSSARY = {
  load: "Total demand over the machine's rate: the share of the time that the machine is busy. It must stay below 1.",
  demand:
    "How fast an item is asked for, in units per unit time. Demands arrive one at a time, at random.",
  "base stock":
    "The units on an item's shelf when nothing is on order. Every demand places one order to refill it.",
  weights:
    "How much each item's fill rate counts in the overall fill rate. Only their ratios matter.",
  "fill rate":
    "The share of demands met at once from the shelf. The overall figure is the weighted mean over the items.",
  "demand met":
    "The share of all demands that are met at once from the shelf. It equals the overall fill rate when the weights follow the demand.",
  backorders: "Demands that found the shelf empty, and are waiting.",
  stock: "The mean number of units on the shelves.",
  wait: "The mean time that a demand waits, given that it found the shelf empty, in the time unit of the rates.",
  gap: "How far a policy's fill rate falls short of the best, in percentage points.",
  "outstanding orders":
    "Units that have been demanded and not yet replaced. Net stock is the base stock less these.",
  "switching curves":
    "Where the best choice changes. Curve A runs where both items are in stock or both are out, and curve B where only one is out.",
  region:
    "In region 1 neither item is out, in 2 only the first is, in 3 both are, and in 4 only the second is.",
  advantage:
    "The extra periods of weighted stockout that follow from making the first item rather than the second. Below zero, the first is the better.",
  "relative value":
    "The extra periods of weighted stockout that follow from starting in a state rather than with full shelves.",
  horizon:
    "How many periods ahead the policy looks. A period is one demand, or one chance for the machine to finish a unit.",
  regret:
    "The fill rate that a policy loses in a state: the time it spends there, times how much worse its choice is than the best.",
  investment:
    "The base stocks, each times its item's unit cost. With unit costs of 1 it is the total number of units.",
  "holding cost":
    "The mean stock on each shelf, times the cost of holding one unit for one unit of time.",
  "hedging point":
    "The stock levels at which the cheapest policy lets the machine rest. They serve as its base stocks.",
  "efficient frontier": "The plans that no cheaper plan matches in fill rate.",
  interval: "The range that would hold the true value in 95 of 100 runs of this length.",
  seed: "The number that fixes the random demands. The same seed gives the same run.",
} as const;

export type TermName = keyof typeof GLOSSARY;

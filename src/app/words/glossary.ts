export const GLOSSARY = {
  load: "Each item's demand over its production rate, added up: the share of the time that the machine spends making units. Set-ups come on top. It must stay below 1.",
  demand: "How fast an item is asked for, in units per unit time. Customers arrive at random.",
  "lost sales":
    "A customer who finds the shelf empty either waits for a unit or leaves. One who leaves places no order, so the machine has less to make.",
  "order size":
    "The mean number of units that a customer wants. Demand stays as it is, so larger orders come less often. A customer takes what the shelf has.",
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
  speed:
    "How many times as fast the first item is made as the second. Changing it keeps the demand and the load.",
  "ideal machine":
    "The thesis's machine: unit times are exponential, and it changes item at any moment for free. Maps and the optimum are exact on it.",
  "set-up time":
    "The time that the machine takes to change over to an item, in the time unit of the rates. It makes nothing meanwhile.",
  variability:
    "The standard deviation of a time over its mean, also called its coefficient of variation. 0 is a fixed time, and 1 an exponential one.",
  switching:
    "When the machine may turn to another item: at any moment, when a unit is finished, or only when a run has cleared the present item's orders.",
  interval: "The range that would hold the true value in 95 of 100 runs of this length.",
  seed: "The number that fixes the random demands. The same seed gives the same run.",
} as const;

export type TermName = keyof typeof GLOSSARY;

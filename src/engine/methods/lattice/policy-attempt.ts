/** Solves one policy on one lattice after another. */
import { sum } from "../../common/index.ts";
import {
  choiceChooser,
  excessOf,
  gainersOf,
  paintOver,
  POLICIES,
  tabulateChoices,
  type ChoiceTable,
  type Chooser,
  type Policy,
} from "../../policies/index.ts";
import { probabilityReach, transfer, type Lattice, type System } from "../../process/index.ts";
import type { SolveSettings } from "./accuracy.ts";
import { closureSteps, handOverGains, type CostModel } from "./decision-process.ts";
import { Equations } from "./equations.ts";
import { largestChange, type Attempt } from "./evidence.ts";
import { latticeMeasures } from "./lattice-measures.ts";
import { excessOn, optimalTable, startingPolicy, type OptimalTable } from "./optimal.ts";
import { optimize, type Optimum } from "./optimize.ts";
import { tailCheck } from "./probe.ts";
import { optimalityStake, unsettledMass, type Knowledge } from "./settled.ts";
import { probabilityOn, stationary } from "./stationary.ts";
import { turnsFrom } from "./turns.ts";

/** What is known of a policy before it is solved. */
export interface PolicyShape {
  /** Absent for the optimum. */
  rule?: Chooser;
  painted: readonly number[][];
  spreadsBacklog: boolean;
  hasArms: boolean;
  /** For each item, the most orders at which the rule or a painted cell can change the choice. */
  lastSwitches: number[];
  /** Each item's place, if the policy is a fixed order. */
  places?: number[];
  /** The orders from which long queues take turns, if they do. */
  turnsFrom?: number[];
}

export interface PolicyAttempt extends Attempt {
  table?: OptimalTable;
  choose: Chooser;
  /** The choices on this lattice, which the next one need not ask the rule for again. */
  followed: ChoiceTable;
  /** On the window, if the policy is the optimum as it was solved. */
  excess?: Float64Array[];
}

export interface PolicyTask {
  system: System;
  shape: PolicyShape;
  /** The optimum's decision process. Absent for a rule. */
  model?: CostModel;
  window?: Lattice;
  /** A smaller lattice than the first, on which to solve a map's values so as to tell their error. */
  scout?: Lattice;
  settings: SolveSettings;
}

/** The scout's equations need only be solved to this share of the error allowed in a map's values. */
const SCOUT_SHARE = 1e-3;

export function shapeOf(system: System, policy: Policy): PolicyShape {
  const entry = POLICIES[policy.name];
  const painted = policy.painted ?? [];
  const spreadsBacklog = entry.spreadsBacklog?.(system, policy) ?? false;
  // A shared queue empties the deepest shelf only once every item has about that many orders.
  const deepest = spreadsBacklog ? Math.max(...system.items.map((item) => item.baseStock)) : 0;
  const rule = entry.chooser?.(system, policy);
  const lastPainted = system.items.map((_, i) =>
    painted.reduce((last, cell) => Math.max(last, cell[i]), 0),
  );
  const lastSwitches = lastPainted.map((last, i) =>
    Math.max(last, deepest + Math.max(0, entry.lastSwitch?.(system, i, policy) ?? 0)),
  );
  const isFormula = lastSwitches.includes(Infinity);
  const clear = Math.max(deepest, Math.max(...lastPainted) + 1);
  const turns = spreadsBacklog ? turnsFrom(system, rule!, clear, isFormula) : undefined;
  const hasArms = !spreadsBacklog && painted.length === 0;
  // A last switch that is out of reach says nothing of the earlier ones, so they must be looked for.
  const known = lastSwitches.map((last, i) =>
    hasArms && last > 0 && last >= probabilityReach(system, i) ? Infinity : last,
  );
  return {
    rule,
    painted,
    spreadsBacklog,
    hasArms,
    places: painted.length === 0 ? entry.places?.(system, policy) : undefined,
    lastSwitches: isFormula && turns ? turns : known,
    turnsFrom: turns,
  };
}

export function attemptPolicy(
  task: PolicyTask,
  lattice: Lattice,
  previous?: PolicyAttempt,
): PolicyAttempt {
  const { system, shape, model, window, settings } = task;
  const { rule, painted, lastSwitches } = shape;
  const scouted = previous ? undefined : scout(task);
  const earlierExcess = (previous ?? scouted)?.excess;
  const equations = new Equations(system, lattice);
  const table =
    model &&
    optimalTable(
      equations,
      model,
      settings,
      previous?.table ?? (scouted && { optimum: scouted.optimum }),
    );
  const choose = paintOver(rule ?? choiceChooser({ lattice, choices: table!.choices }), painted);
  const asSolved = painted.length === 0 ? table : undefined;
  const choices = asSolved?.choices ?? tabulateChoices(lattice, choose, rule && previous?.followed);
  const distribution = stationary(equations, choices, settings, {
    start: previous?.evaluation.stationary,
  });
  // A formula's last clear levels say nothing of those after them.
  const isKnown = !lastSwitches.includes(Infinity);
  const sharedFrom = shape.spreadsBacklog && isKnown ? lastSwitches : undefined;
  const evaluation = latticeMeasures(system, distribution, sharedFrom);

  // The optimiser and the evaluator close the lattice differently, so each checks the other.
  const totalWeight = sum(system.items.map((item) => item.weight));
  const figure = asSolved ? totalWeight - asSolved.optimum.gain : evaluation.fillRate;
  const excess = window && asSolved && excessOn(window, system, asSolved);
  const optimum = asSolved?.optimum;
  const steps = optimum && closureSteps(system, lattice, model!, optimum.gain);
  const stake = steps && optimalityStake(lattice.strides, optimum.value, steps);
  const needsCheck = !isKnown && painted.length === 0;
  const checkTail = needsCheck ? tailCheck(system, choose, settings.tolerance.figure) : undefined;
  const unsettled = (knowledge: Knowledge): number[] =>
    unsettledMass(system, evaluation, choices, knowledge);
  const onArms = unsettled({
    lastSwitches,
    isOptimum: !rule,
    checkTail,
    turnsFrom: shape.turnsFrom,
  });
  // Far enough along its arm an item is made last, unless it is the only one that can gain.
  const mustTurn = (i: number): boolean => gainersOf(system) !== 1 << i;
  return {
    table,
    choose,
    followed: { lattice, choices },
    hasArms: shape.hasArms,
    evaluation,
    unsettledMass: onArms,
    turningMass: optimum && sum(onArms.filter((_, i) => mustTurn(i))),
    takesTurns: shape.turnsFrom !== undefined,
    costlyMass: stake && unsettled({ lastSwitches, isOptimum: true, stake }),
    handOverGains: optimum && handOverGains(lattice, model!),
    figure,
    mismatch: asSolved && Math.abs(figure - evaluation.fillRate),
    solverError: distribution.error + (table?.optimum.residual ?? 0),
    probability: window && probabilityOn(window, distribution),
    excess,
    valueChange: excess && (earlierExcess ? largestChange(earlierExcess, excess) : 1),
  };
}

function scout({
  system,
  model,
  window,
  scout: lattice,
  settings,
}: PolicyTask): { optimum: Optimum; excess: Float64Array[] } | undefined {
  if (!lattice || !model || !window) return undefined;
  const optimality = SCOUT_SHARE * settings.tolerance.window;
  const tolerance = { ...settings.tolerance, optimality };
  const equations = new Equations(system, lattice);
  const optimum = optimize(equations, model, startingPolicy(system), { ...settings, tolerance });
  const value = transfer(optimum.value, lattice, window);
  return { optimum, excess: excessOf(system, window, value, () => 0) };
}

/** Rounds of play, assignments and hand-ins. It solves nothing, so the page can run it. */
export {
  ASSIGNMENT_FORMAT,
  ASSIGNMENT_LIMITS,
  mapWindow,
  PAINTED_RULES,
  parseAssignment,
  STOCKED_RULES,
  type Assignment,
  type AssignmentTask,
  type TaskKind,
} from "./assignment.ts";
export type { Round } from "./demands.ts";
export { CLASSROOM_VERSION, pack, unpack } from "./formats.ts";
export {
  countEvents,
  movesOf,
  oldestFirst,
  playRound,
  replay,
  type Game,
  type RoundEvent,
  type Turn,
} from "./game.ts";
export { answerText, gradeBook, SCORE_UNITS, scoreText } from "./grade-book.ts";
export {
  ANSWER_SCHEMAS,
  answeredScenario,
  HAND_IN_FORMAT,
  type AnswerTo,
  type HandIn,
  type StudentAnswer,
} from "./hand-in.ts";
export { closestRule, type Likeness } from "./likeness.ts";
export {
  batchesOf,
  marksInOrder,
  type Loss,
  type Mark,
  type Marked,
  type MarkRequest,
} from "./marks.ts";
export {
  assignmentsIn,
  deliveryOf,
  handInKey,
  LARGEST_DELIVERY,
  readPapers,
  sortPapers,
  splitLinks,
  type Delivery,
  type Paper,
  type Pile,
  type SetAside,
} from "./pile.ts";
export { roundWindow, scoreGame, type Mistake, type RoundScore } from "./score.ts";
export { reportOf, sumLosses, type ClassReport, type Standing } from "./standings.ts";
export { codeOf, nameKey, variantFor, variantScenario } from "./variants.ts";

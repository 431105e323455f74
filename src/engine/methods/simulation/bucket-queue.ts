const NOWHERE = -1;

/** A word holds 2⁵ = 32 bits, so bit k of a list is in word k >> 5. A shift by k ignores the rest. */
const WORD_SHIFT = 5;

function wordsFor(bits: number): number {
  return (bits >> WORD_SHIFT) + 1;
}

/** The place of the lowest set bit of word number `index`, counted through the whole list. */
function lowestBit(word: number, index: number): number {
  return (index << WORD_SHIFT) + 31 - Math.clz32(word & -word);
}

/**
 * Items on whole-numbered levels. Moving an item takes constant time, and so does finding the
 * lowest level that has any: each level has a bit, and each word of those bits has a bit in turn.
 */
export class BucketQueue {
  private readonly odds: Float64Array;
  private readonly levelOfItem: Int32Array;
  /** For each level: a bit for each of its items, their number, and the sum of their odds. */
  private readonly members: Int32Array;
  private readonly sizes: Int32Array;
  private readonly totalOdds: Float64Array;
  private readonly wordsPerLevel: number;
  private readonly usedLevels: Int32Array;
  private readonly usedWords: Int32Array;

  /** A tie goes to each item in proportion to its `odds`. */
  constructor(levelCount: number, odds: Float64Array) {
    this.odds = odds;
    this.levelOfItem = new Int32Array(odds.length).fill(NOWHERE);
    this.wordsPerLevel = wordsFor(odds.length);
    this.members = new Int32Array(levelCount * this.wordsPerLevel);
    this.sizes = new Int32Array(levelCount);
    this.totalOdds = new Float64Array(levelCount);
    this.usedLevels = new Int32Array(wordsFor(levelCount));
    this.usedWords = new Int32Array(wordsFor(this.usedLevels.length));
  }

  /** The item must not be in the queue. */
  add(item: number, level: number): void {
    const word = level >> WORD_SHIFT;
    this.levelOfItem[item] = level;
    this.members[level * this.wordsPerLevel + (item >> WORD_SHIFT)] |= 1 << item;
    this.sizes[level]++;
    this.totalOdds[level] += this.odds[item];
    this.usedLevels[word] |= 1 << level;
    this.usedWords[word >> WORD_SHIFT] |= 1 << word;
  }

  /** Takes the item out, if it is in. */
  remove(item: number): void {
    const level = this.levelOfItem[item];
    if (level === NOWHERE) return;
    const word = level >> WORD_SHIFT;
    this.levelOfItem[item] = NOWHERE;
    this.members[level * this.wordsPerLevel + (item >> WORD_SHIFT)] ^= 1 << item;
    this.totalOdds[level] -= this.odds[item];
    this.usedLevels[word] ^= +(--this.sizes[level] === 0) << level;
    this.usedWords[word >> WORD_SHIFT] ^= +(this.usedLevels[word] === 0) << word;
  }

  isEmptyAt(level: number): boolean {
    return this.sizes[level] === 0;
  }

  /** Of the items on the lowest level, in order, the one that a draw from [0, 1) falls on. */
  first(draw: number): number {
    const { members, odds, wordsPerLevel, usedWords } = this;
    let top = 0;
    while (usedWords[top] === 0) top++;
    const word = lowestBit(usedWords[top], top);
    const level = lowestBit(this.usedLevels[word], word);

    let rest = draw * this.totalOdds[level];
    let item = NOWHERE;
    for (let index = 0; index < wordsPerLevel; index++) {
      for (let bits = members[level * wordsPerLevel + index]; bits !== 0; bits &= bits - 1) {
        item = lowestBit(bits, index);
        rest -= odds[item];
        if (rest < 0) return item;
      }
    }
    return item;
  }
}

import type { Lesson } from "../lesson.ts";

export const firstRound: Lesson = {
  id: "first-round",
  title: "Be the scheduler",
  about: "Play one round before any theory.",
  steps: [
    {
      title: "What would you make next?",
      text: [
        "You run one machine, and it refills two shelves. Customers arrive at random, and each takes one unit. The machine makes one unit at a time, and you say of which item.",
        "Keep as many customers as you can from finding an empty shelf. Trust your instinct.",
        "At the end you will see what each choice cost, on a map. The lessons that follow explain that map.",
      ],
      line: "One machine refills two shelves. Keep customers from finding an empty one.",
      tryThis: "Play the round, and put into words the rule that you followed.",
      figure: { kind: "round" },
      inClass: {
        minutes: 7,
        note: "Press QR code, and let everyone play: all meet the same customers. Ask whose choices cost least, and what rule they followed. Leave the map at the end unexplained. If the slide shows your rehearsal, press “Play again”.",
      },
    },
  ],
};

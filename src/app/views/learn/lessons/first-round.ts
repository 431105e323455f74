import type { Lesson } from "../lesson.ts";

export const firstRound: Lesson = {
  id: "first-round",
  title: "Be the scheduler",
  about: "Play one round before any theory.",
  steps: [
    {
      title: "What would you make next?",
      text: [
        "You run one machine, and it refills two shelves. Customers come at random, and each takes one unit. After every event, choose what the machine works on.",
        "Keep customers from finding an empty shelf. How long they then wait does not count.",
      ],
      line: "One machine refills two shelves. Keep customers from finding an empty one.",
      captions: ["Choose again after every event. How long a customer waits does not count."],
      tryThis: "Play the round, and put into words the rule that you followed.",
      figure: { kind: "round" },
      inClass: {
        minutes: 7,
        note: "Press “QR code”, and let everyone play: all meet the same customers. Page Down puts the code away. Ask whose choices cost least, and what rule they followed. Leave the map at the end unexplained. If the slide shows your rehearsal, press “Play again”.",
      },
    },
  ],
};

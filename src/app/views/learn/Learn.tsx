import type { ComponentType, ReactNode } from "react";
import { onDemand } from "../../ui/on-demand.tsx";
import { useView } from "../../state/store.ts";
import type { View } from "../../state/view.ts";
import { placeOf } from "./course.ts";
import { Home } from "./Home.tsx";
import "./learn.css";
import { LessonPage } from "./LessonPage.tsx";
import { Slides } from "./Slides.tsx";

const ACTIVITIES: Record<NonNullable<View["activity"]>, ComponentType> = {
  play: onDemand(() => import("./play/Play.tsx")),
  assignments: onDemand(() => import("./assignments/Assignments.tsx")),
  pack: onDemand(() => import("./pack/Pack.tsx")),
};

export default function Learn(): ReactNode {
  const view = useView();
  const Activity = view.activity && ACTIVITIES[view.activity];
  if (Activity) return <Activity />;
  const place = placeOf(view);
  if (!place) return <Home />;
  return view.present ? <Slides place={place} /> : <LessonPage place={place} />;
}

import { lazy, type ComponentType, type ReactNode } from "react";
import { useView } from "../../state/store.ts";
import type { View } from "../../state/view.ts";
import { placeOf } from "./course.ts";
import { Home } from "./Home.tsx";
import "./learn.css";
import { LessonPage } from "./LessonPage.tsx";
import { Slides } from "./Slides.tsx";

const ACTIVITIES: Record<NonNullable<View["activity"]>, ComponentType> = {
  play: lazy(() => import("./play/Play.tsx")),
  assignments: lazy(() => import("./assignments/Assignments.tsx")),
  pack: lazy(() => import("./pack/Pack.tsx")),
};

export default function Learn(): ReactNode {
  const view = useView();
  const Activity = view.activity && ACTIVITIES[view.activity];
  if (Activity) return <Activity />;
  const place = placeOf(view);
  if (!place) return <Home />;
  return view.present ? <Slides place={place} /> : <LessonPage place={place} />;
}

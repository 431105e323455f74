import type { ReactNode } from "react";
import { useView } from "../../../state/store.ts";
import "../play/play.css";
import "./assignments.css";
import { Check } from "./check/Check.tsx";
import { OpenedHandIn } from "./check/OpenedHandIn.tsx";
import { SetAssignment } from "./set/SetAssignment.tsx";
import { Homework } from "./work/Homework.tsx";

export default function Assignments(): ReactNode {
  const { assignmentPage, assignment, handIn } = useView();
  if (assignmentPage === "work") return <Homework key={assignment} packed={assignment ?? ""} />;
  if (assignmentPage === "set") return <SetAssignment />;
  return handIn === undefined ? <Check /> : <OpenedHandIn packed={handIn} />;
}

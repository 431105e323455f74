import { select } from "d3";
import { useLayoutEffect, useRef, useState, type RefObject } from "react";
import { flushSync } from "react-dom";
import { one, pixelsPerUnit, type Draw, type Group, type Size } from "./svg.ts";

/**
 * Mounts a drawing in the element that gets the returned ref, and draws it again after each render
 * and when its room changes. This is all that joins the charts to React.
 */
export function useChart<Data>(draw: Draw<Data>, data: Data): RefObject<HTMLDivElement | null> {
  const box = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState<Size>({ width: 0, height: 0 });

  useLayoutEffect(() => {
    const element = box.current!;
    const measure = (): void => {
      const scale = pixelsPerUnit();
      const [width, height] = [element.clientWidth, element.clientHeight].map((side) =>
        Math.floor(side / scale),
      );
      setRoom((old) => (old.width === width && old.height === height ? old : { width, height }));
    };
    // Text is measured in the font that is there, so a font that arrives late changes the layout.
    const redraw = (): void => setRoom((old) => ({ ...old }));
    // A page is printed as soon as it is laid out for paper, before any observer is told.
    const paper = matchMedia("print");
    const measureNow = (): void => flushSync(measure);
    const observer = new ResizeObserver(measure);
    measure();
    observer.observe(element);
    document.fonts.addEventListener("loadingdone", redraw);
    paper.addEventListener("change", measureNow);
    addEventListener("beforeprint", measureNow);
    return () => {
      removeEventListener("beforeprint", measureNow);
      paper.removeEventListener("change", measureNow);
      observer.disconnect();
      document.fonts.removeEventListener("loadingdone", redraw);
    };
  }, []);

  useLayoutEffect(() => {
    if (room.width > 0) draw(one(select(box.current) as unknown as Group, "svg"), data, room);
  });
  return box;
}

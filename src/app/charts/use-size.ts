import { useCallback, useState, type RefCallback } from "react";

export interface Size {
  width: number;
  height: number;
}

/**
 * An element's size in chart units, of which 16 make one rem. Drawing in these makes type and
 * lines grow with the page's text, in presenter mode as under the browser's own setting.
 */
export function useSize(): [RefCallback<HTMLElement>, Size] {
  const [size, setSize] = useState<Size>({ width: 0, height: 0 });
  const ref = useCallback((element: HTMLElement) => {
    const measure = (): void => {
      const scale = pixelsPerUnit();
      const [width, height] = [element.clientWidth, element.clientHeight].map((side) =>
        Math.floor(side / scale),
      );
      setSize((old) => (old.width === width && old.height === height ? old : { width, height }));
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [ref, size];
}

export function pixelsPerUnit(): number {
  return parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
}

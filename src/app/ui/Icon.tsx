import type { ButtonHTMLAttributes, ReactNode } from "react";

const PATHS = {
  play: "M6 4l10 6-10 6z",
  pause: "M7 4v12M13 4v12",
  next: "M5 5l7 5-7 5zM15 5v10",
  previous: "M15 5l-7 5 7 5zM5 5v10",
  undo: "M7 4L3 8l4 4M3 8h9a4 4 0 010 8H9",
  redo: "M13 4l4 4-4 4M17 8H8a4 4 0 000 8h3",
  restart: "M4 4v4h4M4.5 8A6 6 0 114 11",
  plus: "M10 5v10M5 10h10",
  minus: "M5 10h10",
  close: "M5 5l10 10M15 5L5 15",
  download: "M10 3v10M6 9l4 4 4-4M4 16h12",
  theme: "M10 3a7 7 0 100 14 7 7 0 000-14zv14M10 6h5.5M10 9h6.5M10 12h6.5M10 15h4.5",
  present: "M3 4h14v9H3zM10 13v3M7 16h6",
};

interface Props extends ButtonHTMLAttributes<HTMLButtonElement> {
  icon: keyof typeof PATHS;
  label: string;
}

export function IconButton({ icon, label, className = "quiet", ...rest }: Props): ReactNode {
  return (
    <button
      type="button"
      className={`icon ${className}`}
      aria-label={label}
      title={label}
      {...rest}
    >
      <svg viewBox="0 0 20 20" aria-hidden>
        <path d={PATHS[icon]} />
      </svg>
    </button>
  );
}

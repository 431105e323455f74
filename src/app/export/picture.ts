/** Turns a figure on screen into a standalone picture on a light ground. */
import { create, select, type Selection } from "d3";
import { wrapText } from "../charts/text.ts";
import { pixelsPerUnit } from "../charts/svg.ts";

const PADDING = 16;
const PNG_SCALE = 4;
const FONTS = "Inter, Helvetica, Arial, sans-serif";
/** The styles that are written into the marks, each with the value that SVG assumes without it. */
const PAINT = {
  fill: "",
  "fill-opacity": "1",
  stroke: "none",
  "stroke-opacity": "1",
  "stroke-width": "1",
  "stroke-dasharray": "none",
  "stroke-linecap": "butt",
  "stroke-linejoin": "miter",
  "shape-rendering": "auto",
};
const TYPE = { "font-size": "", "font-weight": "400", "font-style": "normal" };
/** Attributes that mean something only on the page. */
const OF_THE_PAGE = /^(class|style|tabindex|role|aria-|data-)/;

export function toSvg(figure: HTMLElement, title: string, caption: string): SVGSVGElement {
  const charts = [...figure.querySelectorAll<SVGSVGElement>("svg.chart")];
  const boxes = charts.map((chart) => chart.getBoundingClientRect());
  const scale = pixelsPerUnit();
  const [left, top] = [
    Math.min(...boxes.map((box) => box.left)),
    Math.min(...boxes.map((box) => box.top)),
  ];
  const inner = Math.ceil((Math.max(...boxes.map((box) => box.right)) - left) / scale);
  const drawingHeight = Math.ceil((Math.max(...boxes.map((box) => box.bottom)) - top) / scale);

  const svg = create("svg").attr("font-family", FONTS);
  svg.append("title").text(xmlSafe(title));
  svg.append("rect").attr("width", "100%").attr("height", "100%").attr("fill", "#fff");
  const drawingTop = addText(svg, title, PADDING, inner, 15).attr("font-weight", 600).datum() + 8;
  charts.forEach((chart, k) => {
    const [x, y] = [
      PADDING + (boxes[k].left - left) / scale,
      drawingTop + (boxes[k].top - top) / scale,
    ];
    svg
      .append("g")
      .attr(
        "transform",
        `translate(${x},${y}) scale(${boxes[k].width / scale / chart.viewBox.baseVal.width})`,
      )
      .node()!
      .append(...standalone(chart));
  });
  const height = addText(svg, caption, drawingTop + drawingHeight + 8, inner, 11).datum() + PADDING;
  const width = inner + 2 * PADDING;
  return svg
    .attr("width", width)
    .attr("height", height)
    .attr("viewBox", `0 0 ${width} ${height}`)
    .node()!;
}

/** The group's datum is where the text ends. */
function addText(
  svg: Selection<SVGSVGElement, undefined, null, undefined>,
  text: string,
  top: number,
  width: number,
  size: number,
): Selection<SVGGElement, number, null, undefined> {
  const lines = wrapText(xmlSafe(text), size * 1.05, width);
  const group = svg.append("g").attr("font-size", size).attr("fill", "#1b2230");
  lines.forEach((line, k) =>
    group
      .append("text")
      .attr("x", PADDING)
      .attr("y", top + size * (1 + 1.4 * k))
      .text(line),
  );
  return group.datum(Math.ceil(top + 1.4 * size * lines.length));
}

/** A copy of a chart's marks, with the light theme's styles written into their attributes. */
function standalone(chart: SVGSVGElement): Element[] {
  const stage = document.body.appendChild(
    Object.assign(document.createElement("div"), { className: "export-stage" }),
  );
  const copy = stage.appendChild(chart.cloneNode(true) as SVGSVGElement);
  copy
    .querySelectorAll("[data-export=no], path:not([d]), path[d=''], text:empty")
    .forEach((mark) => mark.remove());
  const marks = [...copy.querySelectorAll("path, rect, circle, line, text")];
  const styles = marks.map(stylesOf);
  marks.forEach((mark, k) => {
    for (const [name, value] of styles[k]) select(mark).attr(name, value);
    if (mark.tagName === "text") mark.textContent = xmlSafe(mark.textContent);
  });
  // Children go before their parents, so that a group of empty groups goes too.
  for (const element of [...copy.querySelectorAll("*")].reverse()) {
    for (const name of element.getAttributeNames())
      if (OF_THE_PAGE.test(name)) element.removeAttribute(name);
    if (element.tagName === "g" && element.childElementCount === 0) element.remove();
  }
  stage.remove();
  return [...copy.children];
}

/** A style that needs no attribute has the value null. */
function stylesOf(mark: Element): [name: string, value: string | null][] {
  const style = getComputedStyle(mark);
  const wanted = mark.tagName === "text" ? { ...PAINT, ...TYPE } : PAINT;
  return Object.entries(wanted).map(([name, assumed]) => {
    const value = style
      .getPropertyValue(name)
      .replace(/url\(".*#(.*)"\)/, "url(#$1)")
      .replaceAll("px", "");
    return [name, value === assumed ? null : value];
  });
}

/** XML has no way to write control characters or half a surrogate pair. */
function xmlSafe(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ");
}

export function svgFile(svg: SVGSVGElement): Blob {
  const text = `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(svg)}\n`;
  return new Blob([text], { type: "image/svg+xml" });
}

export async function pngFile(svg: SVGSVGElement): Promise<Blob> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(svgFile(svg)) });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  // Phones refuse a canvas of more than about 16 million pixels.
  const scale = Math.min(PNG_SCALE, Math.sqrt(16e6 / (image.width * image.height)));
  const canvas = Object.assign(document.createElement("canvas"), {
    width: image.width * scale,
    height: image.height * scale,
  });
  canvas.getContext("2d")!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) =>
      blob ? resolve(blob) : reject(new Error("The picture is too large.")),
    ),
  );
}

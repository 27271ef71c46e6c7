import { printMedia } from "../theme.ts";

/** In an element's own pixels, each of which is `zoom` CSS pixels: the CSS variable --zoom. */
export interface Size {
  width: number;
  height: number;
  zoom: number;
}

/** Reports an element's size whenever it changes, until the function that it returns is called. */
export function watchSize(element: HTMLElement, report: (size: Size) => void): () => void {
  const measure = () => {
    const { clientWidth: width, clientHeight: height } = element;
    const zoom = Number(getComputedStyle(element).getPropertyValue("--zoom")) || 1;
    if (width > 40 && height > 20) report({ width: width / zoom, height: height / zoom, zoom });
  };
  const resizes = new ResizeObserver(measure);
  resizes.observe(element);
  // No observer hears of the layout for paper.
  printMedia.addEventListener("change", measure);
  if (printMedia.matches) measure();
  return () => {
    resizes.disconnect();
    printMedia.removeEventListener("change", measure);
  };
}

/** How each basis is named and drawn. Its id is also the name of its colour. */
export const BASES = ["fourier", "sine", "cosine1", "cosine2"] as const;
export type Basis = (typeof BASES)[number];

export type Marker = "circle" | "square" | "triangle" | "diamond";

export interface BasisStyle {
  name: string;
  /** Marker and dash tell the bases apart where colour cannot. */
  marker: Marker;
  dash: number[];
}

export const BASIS_STYLES: Record<Basis, BasisStyle> = {
  fourier: { name: "Fourier", marker: "circle", dash: [] },
  sine: { name: "Sine", marker: "square", dash: [7, 4] },
  cosine1: { name: "Cosine I", marker: "triangle", dash: [1.5, 3.5] },
  cosine2: { name: "Cosine II", marker: "diamond", dash: [8, 3, 1.5, 3] },
};

export function forEachBasis<T>(make: (basis: Basis) => T): Record<Basis, T> {
  return Object.fromEntries(BASES.map((basis) => [basis, make(basis)])) as Record<Basis, T>;
}

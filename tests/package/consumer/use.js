import { dct } from "halfwave";
import { realft } from "halfwave/textbook";

export function use() {
  const data = Float32Array.of(1, 2, 3, 4);
  realft(data, 1);
  let refusal;
  try {
    dct([1], { type: 1 });
  } catch (error) {
    refusal = String(error);
  }
  return { dct: [...dct([1, 2, 3], { type: 1 })], realft: [...data], refusal };
}

import { Conventions } from "./view/Conventions.tsx";
import { Price } from "./view/Price.tsx";
import { Walk } from "./view/Walk.tsx";
import "./algorithms.css";

export function Algorithms() {
  return (
    <>
      <Walk />
      <Conventions />
      <Price />
    </>
  );
}

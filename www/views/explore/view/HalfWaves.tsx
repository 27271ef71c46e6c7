import { BasisName } from "../../../common/BasisName.tsx";
import { BASES, type Basis } from "../../../common/bases.ts";
import { Formula, type MathML, tex } from "../../../common/Formula.tsx";

export const FORMULAS: Record<Basis, MathML> = {
  fourier: tex`\displaystyle \cos\frac{2\pi kx}{M},\ \ \sin\frac{2\pi kx}{M}`,
  sine: tex`\displaystyle \sin\frac{\pi k(x+1)}{M+1}`,
  cosine1: tex`\displaystyle \cos\frac{\pi kx}{M-1}`,
  cosine2: tex`\displaystyle \cos\frac{\pi k(x+\tfrac12)}{M}`,
};

/** The formulas of the basis functions, and how the families differ. */
export function HalfWaves() {
  return (
    <div class="stack note reading">
      <h3>Whole waves and half waves</h3>
      <p>
        Fourier’s function <i>k</i> fits <i>k</i> whole waves across the <i>M</i> samples, so it
        ends as it began. A sine or cosine function fits <i>k</i> half waves, and for even <i>k</i>{" "}
        is also one of Fourier’s, give or take a step in length.
      </p>
      <p>
        Odd <i>k</i> is what Fourier lacks. Those cosines let the two ends differ in value. Every
        sine is zero just beyond both ends, and the odd ones let the ends differ in slope.
      </p>
      <dl class="formulas">
        {BASES.map((basis) => (
          <div key={basis}>
            <dt>
              <BasisName basis={basis} />
            </dt>
            <dd>
              <Formula math={FORMULAS[basis]} />
            </dd>
          </div>
        ))}
      </dl>
      <p>
        A Fourier cosine and sine count as two terms. With all <i>M</i> terms, every basis gives
        back the samples exactly.
      </p>
    </div>
  );
}

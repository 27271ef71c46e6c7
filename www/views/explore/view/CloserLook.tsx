import { Term } from "../../../common/glossary/Term.tsx";
import { Panel } from "../../../common/Panel.tsx";
import { Errors } from "./Errors.tsx";
import { HalfWaves } from "./HalfWaves.tsx";
import { Overlay, OverlayScale } from "./Overlay.tsx";

/** The four bases together. In an embed, each of these parts goes with the panel that it explains. */
export function CloserLook() {
  return (
    <Panel
      id="closer-look"
      title="A closer look"
      lead={
        <>
          All four bases on <Term id="logarithmic">logarithmic</Term> axes. The faster a basis’s{" "}
          <Term id="amplitude">amplitudes</Term> fall, the sooner its error does.
        </>
      }
      controls={<OverlayScale />}
    >
      <div class="columns closer-look">
        <Overlay />
        <Errors />
        <HalfWaves />
      </div>
    </Panel>
  );
}

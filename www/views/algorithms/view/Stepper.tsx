import { Icon } from "../../../common/Icon.tsx";
import { goTo, method, move, neighbour, stepIndex, steps } from "../model/place.ts";

export function Stepper() {
  // A disabled button would drop the keyboard's focus at either end.
  return (
    <div class="row stepper">
      <button type="button" aria-disabled={!neighbour(-1)} onClick={() => move(-1)}>
        <Icon name="previous" /> Back
      </button>
      <button type="button" class="primary" aria-disabled={!neighbour(1)} onClick={() => move(1)}>
        Next <Icon name="next" />
      </button>
      <ol aria-label="Steps">
        {steps.value.map(({ title }, i) => (
          <li key={i}>
            <button
              type="button"
              title={title}
              aria-label={`Step ${i + 1}: ${title}`}
              aria-current={i === stepIndex.value ? "step" : undefined}
              onClick={() => goTo(method.value.id, i)}
            >
              {i + 1}
            </button>
          </li>
        ))}
      </ol>
    </div>
  );
}

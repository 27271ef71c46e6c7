/** Settings that are one step away, behind the Settings button, unless they are on. */
import { computed, signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useContext, useRef } from "preact/hooks";
import type { Basis } from "../../../common/bases.ts";
import { Icon } from "../../../common/Icon.tsx";
import { Within } from "../../../common/plot/Figure.tsx";
import { route } from "../../../common/route.ts";

const opened = signal(false);

/** The one basis that a phone has room for. */
export const shownBasis = signal<Basis>("fourier");

/** An embed is one panel, which has room for all its settings. */
export const isEmbedded = computed(() => route.value.embed !== undefined);

export function SettingsButton() {
  if (isEmbedded.value) return null;
  return (
    <button
      type="button"
      class="settings-button"
      aria-expanded={opened.value}
      onClick={() => (opened.value = !opened.value)}
    >
      <Icon name="settings" />
      <span>Settings</span>
    </button>
  );
}

/** Shows a setting while it is `on`. One that is turned off stays under the hand that did so. */
export function Tucked({ on = false, children }: { on?: boolean; children: ComponentChildren }) {
  const showsAll = useContext(Within).isPresented || opened.value || isEmbedded.value;
  const stays = useRef(false);
  const holder = useRef<HTMLDivElement>(null);
  stays.current =
    !showsAll && (on || (stays.current && !!holder.current?.matches(":focus-within")));
  if (!showsAll && !stays.current) return null;
  return (
    <div ref={holder} class="tucked">
      {children}
    </div>
  );
}

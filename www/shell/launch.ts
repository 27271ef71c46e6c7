/**
 * Starts the page, or says in a sentence why it cannot. It imports nothing, since what it guards
 * against includes a module that fails as it loads.
 */

/** The smallest WebAssembly module: the magic number and the version. */
const EMPTY_MODULE = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];

/** In a `srcdoc` frame, `#view` would be resolved against the address of the page around it. */
function keepFragmentsInFrame(): void {
  if (location.protocol !== "about:") return;
  document.head.append(Object.assign(document.createElement("base"), { href: location.href }));
}

function requireWebAssembly(): void {
  if (typeof WebAssembly !== "object") {
    throw new Error("it needs WebAssembly, which is turned off in this browser");
  }
  try {
    new WebAssembly.Module(Uint8Array.from(EMPTY_MODULE));
  } catch {
    throw new Error(
      "it needs WebAssembly, which this site forbids. Its content security policy must have 'wasm-unsafe-eval' in script-src",
    );
  }
}

function requireInlineStyles(): void {
  // A style element that the policy refuses has no sheet.
  if (document.querySelector("style")?.sheet !== null) return;
  throw new Error(
    "this site forbids its styles. Its content security policy must have 'unsafe-inline' in style-src",
  );
}

export async function launch(start: () => Promise<void>): Promise<void> {
  document.getElementById("no-scripts")?.remove();
  try {
    keepFragmentsInFrame();
    requireWebAssembly();
    requireInlineStyles();
    await start();
  } catch (thrown) {
    console.error(thrown);
    const cause = thrown instanceof Error ? thrown.message : String(thrown);
    const sentence = document.createElement("p");
    sentence.setAttribute("role", "alert");
    sentence.style.margin = "2em";
    sentence.textContent = `Halfwave could not start: ${cause.replace(/\.$/, "")}.`;
    document.body.replaceChildren(sentence);
  }
}

import { use } from "./use.js";

document.querySelector("output").textContent = JSON.stringify(use());

import("./shell/start.tsx").then(({ start }) => start());

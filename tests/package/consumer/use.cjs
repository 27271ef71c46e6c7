const { dct } = require("halfwave");
const { realft } = require("halfwave/textbook");

const data = Float32Array.of(1, 2, 3, 4);
realft(data, 1);
console.log(JSON.stringify({ dct: [...dct([1, 2, 3], { type: 1 })], realft: [...data] }));

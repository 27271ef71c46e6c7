/** The glossary: one sentence for each technical word, under the scene of Learn that teaches it. */

/** Each sentence names its word, and must make sense to someone who has read no other. */
const BY_SCENE = {
  waves: {
    amplitude: "A wave's amplitude is its height, from its middle line to a crest.",
    frequency: "A wave's frequency is how many times it repeats in a given time or distance.",
  },
  coefficient: {
    sample: "A sample is one measured value, in a list of values taken at even steps.",
    transform:
      "A transform rewrites a list of samples as a recipe that says how much of each wave to add up to get them back.",
    coefficient: "A coefficient is the number that says how much of one wave is in the samples.",
    spectrum: "A spectrum shows how much of each wave is in the samples, from slow waves to fast.",
    fourier:
      "The Fourier transform builds the samples from sines and cosines that fit a whole number of cycles.",
  },
  "circles/cosine": {
    cosine:
      "A cosine is a sine wave that starts at its top: how far across the tip of a turning arrow is.",
  },
  "circles/phase": {
    phase: "A wave's phase is how far through its cycle it is at the start, given as an angle.",
  },
  "circles/pairs": {
    real: "Real data has one ordinary number for each sample, with no imaginary part.",
    "negative-frequency": "A negative frequency is an arrow that turns clockwise.",
  },
  sampling: {
    hertz: "One hertz (Hz) is one cycle a second.",
    "sample-rate": "The sample rate is the number of samples taken each second.",
    nyquist:
      "The Nyquist frequency is half the sample rate: a faster wave cannot be told from a slower one.",
    alias: "An alias is the slower wave that a wave appears to be when it is sampled too rarely.",
  },
  "leakage/leakage": {
    bin: "A bin is one of the evenly spaced frequencies that a transform tests.",
    leakage:
      "Leakage is the spreading of a wave over many frequencies when it does not fit the samples a whole number of times.",
  },
  "leakage/windows": {
    window:
      "A window fades the samples in and out, so that each peak of the spectrum spreads less far but grows wider.",
    hann: "The Hann window fades the samples in and out along one smooth cosine-shaped hump.",
    peak: "A peak is a frequency that stands out from its neighbours, the sign of a repeating cycle.",
    logarithmic: "On a logarithmic axis each equal step multiplies the value by the same factor.",
  },
  "leakage/padding": {
    "zero-padding":
      "Zero-padding adds zeros after the samples, which draws the spectrum more finely but cannot separate closer tones.",
    resolution:
      "Resolution is the smallest gap between two tones that still shows two peaks, and it improves with a longer recording.",
  },
  "ends/halves": {
    basis: "A basis is a family of waves that can be added up to make any list of samples.",
  },
  "ends/flip": {
    odd: "An odd signal is its own mirror image turned upside down, as a sine is about zero.",
    dst: "The sine transform (DST) builds the samples from sines alone, which suits data that runs to zero at both ends.",
  },
  "ends/mirror": {
    extension:
      "The extension is what a transform takes to lie beyond the ends of the samples: a repeat, a flip or a mirror image.",
    even: "An even signal is its own mirror image, as a cosine is about zero.",
    dct: "The cosine transform (DCT) builds the samples from cosines alone, as if a mirror stood at each end.",
    mean: "The mean is the average of the samples: the flat part, with frequency zero.",
  },
  "ends/grid": {
    period: "A wave's period is the time or distance that one cycle takes.",
  },
  "ends/jumps": {
    term: "A term is one wave in a sum of waves, and takes one number to store.",
    jump: "A jump is a sudden change of value, which takes very many waves to copy.",
    kink: "A kink is a sudden change of slope, which takes fewer waves to copy than a jump does.",
    gibbs:
      "Gibbs's overshoot is the ripple beside a jump in a sum of waves, about 9% of the jump, which more waves narrow but do not lower.",
    "rms-error":
      "The RMS error is the typical gap between a copy and the samples: the square root of the average squared gap.",
  },
  "ends/fall": {
    compression:
      "Compression stores data in fewer numbers, here by keeping only the largest coefficients.",
  },
  "ends/heat": {
    "heat-equation":
      "The heat equation says that each point moves towards the average temperature of its neighbours.",
    insulated: "An insulated end lets no heat through, so the temperature is level there.",
    "boundary-condition":
      "A boundary condition says what happens at an end, such as being held at zero or being insulated.",
    mode: "A mode is a wave that keeps its shape as heat flows, and only fades.",
  },
  "complex/number": {
    i: "The number i is the arrow one step up. Multiplying by it makes a quarter turn, so i × i = −1.",
    complex:
      "A complex number is a pair of numbers, its real and imaginary parts, which can be drawn as an arrow.",
    imaginary: "The imaginary part of a complex number is how far its arrow points up.",
  },
  "complex/multiply": {
    magnitude: "The magnitude of a complex number is the length of its arrow.",
  },
  "complex/radians": {
    radian: "A radian is a unit of angle: a full turn is 2π, or about 6.28, radians.",
  },
  "complex/euler": {
    euler: "Euler's formula says that e to the power iθ is the arrow of length one at the angle θ.",
  },
  "complex/sum": {
    dft: "The discrete Fourier transform (DFT) finds how much of each whole-cycle wave is in a list of samples.",
  },
  "complex/conjugate": {
    conjugate: "The conjugate of a complex number is its arrow mirrored top to bottom.",
    hermitian:
      "Hermitian symmetry means that half of the spectrum of real data mirrors the other half, so half is enough.",
  },
  "fast/split": {
    fft: "The fast Fourier transform (FFT) finds all the coefficients at once, by splitting the samples in half again and again.",
  },
  "fast/butterflies": {
    butterfly:
      "A butterfly is the FFT's basic step: turn one of two numbers by an angle, then take their sum and their difference.",
    twiddle:
      "A twiddle factor is an arrow of length one, by which the FFT multiplies a number to turn it.",
  },
  "fast/saving": {
    "n-log-n":
      "N log N is the number of samples times the number of times that it can be halved, which is far less than N × N.",
  },
  "convolution/slide": {
    convolution:
      "Convolution slides one list, reversed, along another, and at each shift multiplies the pairs and adds them up.",
  },
  "convolution/spectra": {
    inverse: "The inverse transform adds the waves up again, and gives back the samples.",
  },
  "convolution/echo": {
    correlation:
      "Correlation slides one signal along another and scores how well they match at each shift.",
  },
  "convolution/digits": {
    ntt: "The number-theoretic transform is an FFT done with remainders of whole numbers, so nothing is rounded.",
  },
  "chebyshev/shadow": {
    "chebyshev-points":
      "Chebyshev points are the shadows of evenly spaced points on a half circle, so they crowd towards the ends.",
  },
  "chebyshev/wiggles": {
    polynomial: "A polynomial is a sum of powers of x, each times a number, such as 1 + 2x − x³.",
    runge:
      "Runge's phenomenon is the wild swinging, near the ends, of a polynomial through many evenly spaced points.",
  },
  "chebyshev/cosines": {
    "chebyshev-polynomial":
      "A Chebyshev polynomial is the shadow of a cosine wave that is wrapped round a half circle.",
  },
  "chebyshev/area": {
    integral:
      "The integral of a curve is the area under it, with area below zero counted as negative.",
    "clenshaw-curtis":
      "The Clenshaw–Curtis rule finds the area under a curve from its values at Chebyshev points, by a cosine transform.",
  },
  // No scene teaches these, so their sentence is all, and they have no link.
  "": {
    signal: "A signal is any quantity that changes along time or space, such as a sound.",
    harmonic: "A harmonic is a wave whose frequency is a whole multiple of the slowest wave's.",
    "partial-sum": "A partial sum adds up only some of the waves, to give a copy that is close.",
    "basis-function": "A basis function is one wave of the family that a transform builds with.",
    orthogonal:
      "Two waves are orthogonal if multiplying them sample by sample and adding gives zero.",
    orthonormal:
      "Waves are orthonormal if none contains any part of another, and all are scaled to the same size, one.",
    rms: "RMS (root mean square) is a typical size: square the values, average them, and take the square root.",
    energy: "A signal's energy is the sum of the squares of its samples.",
    "main-lobe": "The main lobe is the central hump that one tone makes in a spectrum.",
    sidelobe: "A sidelobe is a small ripple beside a peak of the spectrum, and is no tone itself.",
    trend: "The trend is the straight line that fits the samples best.",
    decibel: "Decibels (dB) measure a ratio: every 20 dB down is an amplitude ten times smaller.",
    power:
      "A wave's power is the average of its square, so twice the amplitude is four times the power.",
    spectrogram:
      "A spectrogram is the spectra of many short stretches side by side, showing which frequencies occur when.",
    frame: "A frame is one short stretch of a recording, which is given a spectrum of its own.",
    welch:
      "Welch's method averages the spectra of overlapping stretches, which steadies the noise.",
    noise: "Noise is the random part of a signal, which is spread over many frequencies.",
    periodic: "A periodic signal repeats for ever, so its end joins its start.",
    "steady-state":
      "The steady state is the temperature that remains once nothing changes any more.",
    eigenvalue:
      "A mode's eigenvalue is the number that it gets multiplied by, which sets how fast it fades.",
    "second-difference":
      "The second difference is how far a point lies below its two neighbours, which measures the bend of a curve.",
    poisson: "Poisson's equation gives the temperature at which a steady source of heat settles.",
    block: "A block is a small square of a picture that is transformed by itself, as in JPEG.",
    psnr: "PSNR (peak signal-to-noise ratio) scores a copy of a picture in decibels, and higher is closer.",
    separable:
      "A separable transform of a picture can be done along every row and then down every column.",
    "bit-reversal":
      "Bit reversal is the order that splitting into evens and odds leaves: each position's binary digits read backwards.",
    rounding:
      "Rounding error is the tiny mistake that a computer makes at each step because it keeps only so many digits.",
    precision:
      "Precision is how many digits a computer keeps: about 7 in single precision (f32) and 16 in double (f64).",
    epsilon:
      "One epsilon is the smallest step that a computer can make from the number 1, about 0.0000001 in f32.",
    simd: "SIMD instructions let a processor do the same sum on several numbers at once.",
    "running-sum":
      "A running sum gets each result by adding to the one before, so its rounding errors pile up.",
    kernel: "A kernel is the short list of weights that a convolution slides along a signal.",
    lag: "The lag is how far one signal is shifted against another.",
    filter: "A filter keeps some frequencies of a signal and weakens or removes the others.",
    band: "A band is all the frequencies between a lower and an upper limit.",
    degree: "The degree of a polynomial is its highest power of x.",
    interpolation:
      "Interpolation draws a curve through given points, to estimate what lies between.",
  },
};

type Place = keyof typeof BY_SCENE;

export type WordId = { [P in Place]: keyof (typeof BY_SCENE)[P] }[Place];

export interface Word {
  sentence: string;
  /** What follows `#learn/` in the address of its scene, if it has one. */
  place: string;
}

export const WORDS = Object.fromEntries(
  Object.entries(BY_SCENE).flatMap(([place, words]) =>
    Object.entries(words).map(([id, sentence]) => [id, { sentence, place }]),
  ),
) as Record<WordId, Word>;

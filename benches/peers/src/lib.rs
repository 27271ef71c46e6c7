//! RustFFT, realfft and rustdct behind plain wasm exports, the cheapest kind to call. Plans and
//! scratch space are made beforehand.

use realfft::RealFftPlanner;
use rustdct::DctPlanner;
use rustfft::num_complex::Complex;
use rustfft::{FftDirection, FftPlanner};

/// A planned transform. `input` and `output` point into the arrays that `run` owns.
pub struct Job {
    input: usize,
    output: usize,
    run: Box<dyn FnMut()>,
}

fn zeros<X: Clone + Default>(len: usize) -> Vec<X> {
    vec![X::default(); len]
}

fn job<A: 'static, B: 'static>(
    mut input: Vec<A>,
    mut output: Vec<B>,
    mut run: impl FnMut(&mut [A], &mut [B]) + 'static,
) -> Job {
    Job {
        input: input.as_mut_ptr() as usize,
        output: output.as_mut_ptr() as usize,
        run: Box::new(move || run(&mut input, &mut output)),
    }
}

fn in_place<A: 'static>(
    data: Vec<A>,
    scratch: Vec<A>,
    run: impl FnMut(&mut [A], &mut [A]) + 'static,
) -> Box<Job> {
    let job = job(data, scratch, run);
    Box::new(Job {
        output: job.input,
        ..job
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn complex_f32(n: usize, inverse: bool) -> Box<Job> {
    let direction = if inverse {
        FftDirection::Inverse
    } else {
        FftDirection::Forward
    };
    let fft = FftPlanner::<f32>::new().plan_fft(n, direction);
    let mut scratch = zeros(fft.get_outofplace_scratch_len());
    Box::new(job(zeros::<Complex<f32>>(n), zeros(n), move |x, y| {
        fft.process_outofplace_with_scratch(x, y, &mut scratch);
    }))
}

#[unsafe(no_mangle)]
pub extern "C" fn real_f64(n: usize, inverse: bool) -> Box<Job> {
    let mut planner = RealFftPlanner::<f64>::new();
    Box::new(if inverse {
        let fft = planner.plan_fft_inverse(n);
        let mut scratch = fft.make_scratch_vec();
        job(fft.make_input_vec(), fft.make_output_vec(), move |x, y| {
            fft.process_with_scratch(x, y, &mut scratch)
                .expect("a valid spectrum");
        })
    } else {
        let fft = planner.plan_fft_forward(n);
        let mut scratch = fft.make_scratch_vec();
        job(fft.make_input_vec(), fft.make_output_vec(), move |x, y| {
            fft.process_with_scratch(x, y, &mut scratch)
                .expect("the planned lengths");
        })
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn trig_f64(n: usize, sine: bool, kind: u32) -> Box<Job> {
    macro_rules! planned {
        ($plan:ident, $process:ident) => {{
            let plan = DctPlanner::<f64>::new().$plan(n);
            let scratch = zeros(plan.get_scratch_len());
            in_place(zeros(n), scratch, move |x, scratch| {
                plan.$process(x, scratch)
            })
        }};
    }
    match (sine, kind) {
        (false, 1) => planned!(plan_dct1, process_dct1_with_scratch),
        (false, 2) => planned!(plan_dct2, process_dct2_with_scratch),
        (false, _) => planned!(plan_dct3, process_dct3_with_scratch),
        (true, 1) => planned!(plan_dst1, process_dst1_with_scratch),
        (true, 2) => planned!(plan_dst2, process_dst2_with_scratch),
        (true, _) => planned!(plan_dst3, process_dst3_with_scratch),
    }
}

/// The 2-D DCT-II, or DCT-III, of each `block`×`block` tile of a square image: rows, a blocked
/// transposition, rows again, and back. It takes `block` rows at a time, to stay in the cache.
#[unsafe(no_mangle)]
pub extern "C" fn image_f32(side: usize, block: usize, inverse: bool) -> Box<Job> {
    let dct = DctPlanner::<f32>::new().plan_dct2(block);
    let mut scratch = zeros(dct.get_scratch_len());
    let mut rows = move |values: &mut [f32]| {
        for row in values.chunks_exact_mut(block) {
            if inverse {
                dct.process_dct3_with_scratch(row, &mut scratch);
            } else {
                dct.process_dct2_with_scratch(row, &mut scratch);
            }
        }
    };
    in_place(
        zeros(side * side),
        zeros(side * block),
        move |image, turned| {
            for band in image.chunks_exact_mut(side * block) {
                rows(band);
                transpose::transpose(band, turned, side, block);
                rows(turned);
                transpose::transpose(turned, band, block, side);
            }
        },
    )
}

#[unsafe(no_mangle)]
pub extern "C" fn job_input(job: &Job) -> usize {
    job.input
}

#[unsafe(no_mangle)]
pub extern "C" fn job_output(job: &Job) -> usize {
    job.output
}

#[unsafe(no_mangle)]
pub extern "C" fn job_run(job: &mut Job) {
    (job.run)();
}

#[unsafe(no_mangle)]
pub extern "C" fn job_free(_job: Box<Job>) {}

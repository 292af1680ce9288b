// One kernel call, as it passes from the binding, which has checked it, to the kernels of an instruction set.
#pragma once
#include <stddef.h>
#include <stdint.h>

using Index = ptrdiff_t;

// The kernels of core's table. Core's `backends/addon/kernels.ts` has the same numbers, and gives each one's arguments.
enum Kernel {
  ADD_PRODUCT,
  SOLVE_LOWER,
  SUBSTITUTE,
  FACTOR_PANEL,
  FACTOR_CHOLESKY,
  FACTOR_LDL_PANEL,
  SWAP_ROWS,
  SWAP,
  LARGEST,
  RESCALE,
  COPY,
  SCALE_LINES,
  ADD_LINE_SUMS,
  SUBTRACT_WITH_SIZES,
  ELIMINATE_BAND,
  CHOLESKY_BAND,
  SOLVE_SYSTEMS,
  SUBTRACT_DOTS,
  KERNEL_COUNT
};

// A strided window on an array. Strides count real numbers.
struct Window {
  void* data;
  Index rows, cols, rowStride, colStride;
  bool single, conjugate;
};

// The bytes of scratch space that each thread has, and the largest operands that it is sized for.
constexpr Index SCRATCH_BYTES = 5 << 20;
constexpr Index TRIANGLE_ORDER = 128;
constexpr Index CHOLESKY_ORDER = 64;
constexpr Index SYSTEM_ORDER = 32;
constexpr int MOST_THREADS = 256;

class Team;

struct Call {
  Kernel kernel;
  bool complex;
  Window views[3];
  // Pivots or swaps. Another thread may write to them, so a kernel checks each one again as it reads it.
  int32_t* list;
  Index integers[10];
  double re, im;
  int threads;
  Team* team;
  void* scratch;
};

// The integers of SUBSTITUTE. Entry (i, j) of the triangle is element column(j) + i of the second view's array.
namespace {
struct Sweep {
  Index n, origin, stride, curve, reach, upper, transpose, unit, from, to;

  static Sweep of(const Call& call) {
    const Index* k = call.integers;
    return {call.views[0].rows, k[0], k[1], k[2], k[3], k[4] != 0, k[5], k[6], k[7], k[8]};
  }
  Index column(Index j) const { return origin + j * stride + curve * (j * (j + 1) / 2); }
  Index first(Index j) const { return !upper ? j : j > reach ? j - reach : 0; }
  Index end(Index j) const { return upper ? j + 1 : j + reach < n ? j + reach + 1 : n; }
};
}  // namespace

// Runs pieces 0 to count − 1 of a job on up to `call.threads` threads, and returns when all are done.
using Piece = void (*)(const void* job, int piece, void* scratch);
void runPieces(const Call& call, int count, Piece piece, const void* job);

// kernels.cc is compiled once for each of these. The fused ones have only ADD_PRODUCT and SOLVE_LOWER.
using Runner = Index(const Call&);
Runner runAvx512, runAvx512Fused, runAvx2, runAvx2Fused, runNeon, runNeonFused;

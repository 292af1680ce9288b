// The kernels of one instruction set. The build compiles this once for each, with RUN as the name of the entry point,
// VECTOR_BYTES as the width, and FUSED if multiplications and additions may be joined.
#include "kernels/solve.h"
#ifndef FUSED
#include "kernels/ldl-panel.h"
#include "kernels/narrow.h"
#include "kernels/panels.h"
#include "kernels/passes.h"
#include "kernels/substitute.h"
#endif

namespace {

#ifndef FUSED
template <int W>
Index runInDouble(const Call& call, Matrix<double, W> x, Matrix<double, W> y, Matrix<double, W> z) {
  const Index* const k = call.integers;
  const Reals real = Reals::of(call.views[0]);
  switch (call.kernel) {
    case SCALE_LINES:
      scaleLines(x, y.data, z.data);
      break;
    case ADD_LINE_SUMS:
      if (real.down == 1) addLineSums(real, y.data, z.data);
      else addLineSums(real.transposed(), z.data, y.data);
      break;
    case SUBTRACT_WITH_SIZES:
      byColumns(y, call.scratch, [&](Matrix<double, W> tile, Index i, Index j) {
        const auto sums = x.block(i, 0, tile.rows, x.cols), known = z.block(j, 0, tile.cols, z.cols);
        if (z.cols > 1) subtractWithSizes<true>(sums, tile, known);
        else subtractWithSizes<false>(sums, tile, known);
      });
      break;
    case ELIMINATE_BAND:
      return eliminateBand(real, k[0], k[1], k[2], k[3], call.list, k[4]);
    case CHOLESKY_BAND:
      return (k[1] ? choleskyBand<true> : choleskyBand<false>)(real, k[0], k[2], static_cast<double*>(call.scratch));
    case SOLVE_SYSTEMS:
      solveSystems(x.data, y.data, k[0], y.rows / k[0], call.scratch);
      break;
    default:
      break;
  }
  return 0;
}
#endif

template <class T, int W>
Index run(const Call& call) {
  using M = Matrix<T, W>;
  const M x = M::of(call.views[0]), y = M::of(call.views[1]), z = M::of(call.views[2]);
  const Index* const k = call.integers;
  const T re = T(call.re);
  switch (call.kernel) {
    case ADD_PRODUCT:
      if (y.cols > 0) addProduct(call, Product<T, W>{x, y, z, re, k[0] > 0 ? 0 : -x.cols, k[0] < 0 ? 0 : x.rows});
      break;
    case SOLVE_LOWER:
      solveLower(call, y, x, k[0]);
      break;
#ifndef FUSED
    case SUBTRACT_DOTS:
      subtractDots(call, x, y, z);
      break;
    case SUBSTITUTE:
      substitute(call, x);
      break;
    case FACTOR_PANEL:
      return factorPanel(call, x, k[0]);
    case FACTOR_CHOLESKY:
      return factorCholesky(x, call.scratch);
    case FACTOR_LDL_PANEL:
      return LdlPanel<T, W>{x, y, T(k[1] ? -1 : 1)}.factor(k[0], call.list);
    case SWAP_ROWS:
      swapRows(call, x, k[2] ? k[1] - 1 : k[0], k[1] - k[0], k[2] ? -1 : 1);
      break;
    case SWAP:
      for (Index j = 0; j < x.cols; j++) exchange<W>(x.at(0, j), x.down, y.at(0, j), y.down, x.rows);
      break;
    case LARGEST:
      return largest<W>(x.data, x.rows);
    case RESCALE:
      for (Index j = 0; j < x.cols; j++) {
        if (k[0]) divide<W>(x.at(0, j), x.rows, re, T(call.im));
        else rescale<W, false>(x.at(0, j), x.rows, re, T(call.im));
      }
      break;
    case COPY:
      if (call.views[1].single) convert(x, Matrix<float, W>::of(call.views[1]), call.scratch);
      else convert(x, Matrix<double, W>::of(call.views[1]), call.scratch);
      break;
#endif
    default:
#ifndef FUSED
      if constexpr (sizeof(T) == 8) return runInDouble(call, x, y, z);
#endif
      break;
  }
  return 0;
}

}  // namespace

Index RUN(const Call& call) {
  if (call.views[0].single) return call.complex ? run<float, 2>(call) : run<float, 1>(call);
  return call.complex ? run<double, 2>(call) : run<double, 1>(call);
}

// The triangular solve. A vector holds the same unknown of several right-hand sides, and a tile TILE_COLS real unknowns.
#pragma once
#include "columns.h"
#include "product.h"

namespace {

// Solves for the packed rows of x that follow the first `known`. `l` is their rows of L, column by column.
template <class T, int W, int M>
OUTLINE void solveTile(T* x, Index known, const T* l, bool unit) {
  constexpr int N = LANES<T>, K = TILE_COLS;
  T* const own = x + known * M * N;
  Vector<T> rest[K][M];
  UNROLL for (int r = 0; r < K; r++) {
    UNROLL for (int i = 0; i < M; i++) rest[r][i] = load<N>(own + (r * M + i) * N);
  }
  for (; x < own; x += M * N, l += K) {
    Vector<T> row[M];
    UNROLL for (int i = 0; i < M; i++) row[i] = load<N>(x + i * N);
    UNROLL for (int r = 0; r < K; r++) {
      UNROLL for (int i = 0; i < M; i++) rest[r][i] -= row[i] * l[r];
    }
  }
  UNROLL for (int t = 0; t < K; t += W) {
    const T re = l[t * K + t], im = imaginary<W>(l + t * K + t);
    if (!unit && im != 0) {
      const Smith<T> smith(re, im);
      UNROLL for (int i = 0; i < M; i++) {
        const Vector<T> u = rest[t][i], v = rest[t + W - 1][i];
        rest[t][i] = (u * smith.re - opaque(v * smith.im)) / smith.divisor;
        rest[t + W - 1][i] = (v * smith.re + opaque(u * smith.im)) / smith.divisor;
      }
    } else if (!unit) {
      UNROLL for (int i = 0; i < M * W; i++) rest[t + i / M][i % M] /= re;
    }
    UNROLL for (int part = t; part < t + W; part++) {
      UNROLL for (int i = 0; i < M; i++) store(own + (part * M + i) * N, rest[part][i]);
      UNROLL for (int r = t + W; r < K; r++) {
        UNROLL for (int i = 0; i < M; i++) rest[r][i] -= rest[part][i] * l[part * K + r];
      }
    }
  }
}

// Packs L a tile's rows at a time, up to their diagonal block. A complex entry becomes the real block [re, −im; im, re].
template <class T, int W>
void packTriangle(T* to, Matrix<T, W> l) {
  constexpr Index K = TILE_COLS;
  for (Index i = 0; i < l.rows; i += K / W, to += K * W * i) {
    const Index count = least(K / W, l.rows - i);
    if (count * W < K) __builtin_memset(to, 0, K * (i * W + K) * sizeof(T));
    copy(Matrix<T, W>{to, count, i + count, W, K * W}, l.block(i, 0, count, i + count));
    if constexpr (W == 2) {
      for (T* column = to; column < to + 2 * K * (i + count); column += 2 * K) {
        eachVector<T, 2>(0, K, [&](auto n, Index r) LAMBDA {
          const auto entries = load<n.value>(column + r) * pairs<n.value>(T(1), l.sign);
          store(column + r, entries);
          store(column + K + r, flip(entries) * pairs<n.value>(T(-1), T(1)));
        });
      }
    }
  }
}

// Solves for at most M vectors of right-hand sides, in the rows of x, with real and imaginary parts apart.
template <class T, int W, int M = TILE_VECTORS>
void solveStrip(const T* l, Matrix<T, W> b, T* x, bool unit) {
  constexpr Index K = TILE_COLS, WIDTH = M * LANES<T>;
  if constexpr (M > 1) {
    if (b.cols <= WIDTH - LANES<T>) return solveStrip<T, W, M - 1>(l, b, x, unit);
  }
  const Index order = b.rows * W, filled = b.cols < WIDTH ? 0 : order;
  __builtin_memset(x + filled * WIDTH, 0, ((order + K - 1) / K * K - filled) * WIDTH * sizeof(T));
  const auto eachPart = [&](auto visit) {
    if (W == 1 || b.down == W) return visit(Matrix<T, 1>{x, order, b.cols, WIDTH, 1}, Matrix<T, 1>{b.data, order, b.cols, b.down / W, b.right});
    for (Index part = 0; part < W; part++)
      visit(Matrix<T, 1>{x + part * WIDTH, b.rows, b.cols, W * WIDTH, 1}, Matrix<T, 1>{b.data + part, b.rows, b.cols, b.down, b.right});
  };
  eachPart([](auto packed, auto given) { copy(packed, given); });
  for (Index i = 0; i < order; i += K, l += K * i) solveTile<T, W, M>(x, i, l, unit);
  eachPart([](auto packed, auto given) { copy(given, packed); });
}

template <class T, int W>
void solveLower(const Call& call, Matrix<T, W> l, Matrix<T, W> b, bool unit) {
  constexpr Index WIDTH = TILE_VECTORS * LANES<T>, ORDER = 2 * TRIANGLE_ORDER + 16;
  const Index pieces = piecesFor(call, double(b.rows) * (b.rows + 64) * b.cols * W * W / 2);
  shareOut(call, b.cols, WIDTH, pieces, [&](Index from, Index to, void* scratch) {
    T* const x = static_cast<T*>(scratch);
    T* const packed = x + ORDER * WIDTH;
    packTriangle(packed, l.block(0, 0, b.rows, b.rows));
    for (Index j = from; j < to; j += WIDTH) solveStrip(packed, b.block(0, j, b.rows, least(WIDTH, to - j)), x, unit);
  });
}

}  // namespace

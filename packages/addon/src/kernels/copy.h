// Copies between any two layouts. Packing for the product and the solve is such a copy.
#pragma once
#include "vector.h"

namespace {

// Of two vectors of N reals, the first or the second block of B in every 2B, taken in turn.
template <int N, int B, int Second>
struct Interleave {
  static constexpr int lane(int i) { return (i & B ? N + i - B : i) + Second * B; }
};

// Transposes N/W vectors of N/W elements, by exchanging ever larger off-diagonal blocks.
template <int W, int N, int B = W, class V>
INLINE void transpose(V* v) {
  if constexpr (B < N) {
    UNROLL for (int k = 0; k < N / W; k++) {
      if (k & (B / W)) continue;
      const V x = v[k], y = v[k + B / W];
      v[k] = shuffle<Interleave<N, B, 0>>(x, y);
      v[k + B / W] = shuffle<Interleave<N, B, 1>>(x, y);
    }
    transpose<W, N, 2 * B>(v);
  }
}

// From contiguous rows to contiguous columns: in square blocks of one vector's width, and what is left in smaller ones.
template <class T, int W, int N>
OUTLINE void copyTurning(T* to, Index right, const T* from, Index down, Index rows, Index cols) {
  constexpr Index ORDER = N / W, STRIP = 64;
  const Index m = rows & -ORDER, n = cols & -ORDER;
  for (Index left = 0; left < n; left += STRIP) {
    for (Index i = 0; i < m; i += ORDER) {
      for (Index j = left; j < least(n, left + STRIP); j += ORDER) {
        Vector<T, N> v[ORDER];
        UNROLL for (int k = 0; k < ORDER; k++) v[k] = load<N>(from + (i + k) * down + j * W);
        transpose<W, N>(v);
        UNROLL for (int k = 0; k < ORDER; k++) store(to + i * W + (j + k) * right, v[k]);
      }
    }
  }
  if constexpr (N > W) {
    if (m < rows) copyTurning<T, W, N / 2>(to + m * W, right, from + m * down, down, rows - m, cols);
    if (n < cols) copyTurning<T, W, N / 2>(to + n * right, right, from + n * W, down, m, cols - n);
  }
}

template <class T>
INLINE void copyReals(T* to, const T* from, Index count) {
  eachVector<T, 1>(0, count, [&](auto n, Index i) LAMBDA { store(to + i, load<n.value>(from + i)); });
}

// Turns and flips both alike, so that `to` runs forwards down its columns.
template <class A, class B>
INLINE void straighten(A& to, B& from) {
  if (to.byRows()) to = to.transposed(), from = from.transposed();
  if (to.down < 0) to = to.upsideDown(), from = from.upsideDown();
  if (from.right < 0) to = to.mirrored(), from = from.mirrored();
}

// Copies the stored numbers, and takes no notice of a conjugation.
template <class T, int W>
OUTLINE void copy(Matrix<T, W> to, Matrix<T, W> from) {
  if (to.rows == 0 || to.cols == 0) return;
  straighten(to, from);
  if (to.down == W && from.down == W) {
    for (Index j = 0; j < to.cols; j++) copyReals(to.at(0, j), from.at(0, j), to.rows * W);
  } else if (to.down == W && from.right == W && to.cols > 1) {
    copyTurning<T, W, LANES<T>>(to.data, to.right, from.data, from.down, to.rows, to.cols);
  } else {
    for (Index j = 0; j < to.cols; j++)
      for (Index i = 0; i < to.rows; i++) store(to.at(i, j), load<W>(from.at(i, j)));
  }
}

// Visits A as blocks with contiguous columns: A itself, or copies of its tiles, with each row's tiles in order.
template <class T, int W, class Visit>
void byColumns(Matrix<T, W> a, void* scratch, Visit visit) {
  if (a.down == W) return visit(a, Index(0), Index(0));
  constexpr Index HEIGHT = 256 / sizeof(T) / W, WIDTH = 128;
  for (Index i = 0; i < a.rows; i += HEIGHT) {
    for (Index j = 0; j < a.cols; j += WIDTH) {
      const Matrix<T, W> tile{
          static_cast<T*>(scratch), least(HEIGHT, a.rows - i), least(WIDTH, a.cols - j), W, HEIGHT * W, a.sign};
      copy(tile, a.block(i, j, tile.rows, tile.cols));
      visit(tile, i, j);
    }
  }
}

// The kernel `copy`, which may also change the precision and conjugate.
template <class T, class S, int W>
void convert(Matrix<T, W> to, Matrix<S, W> from, void* scratch) {
  if constexpr (sizeof(T) == sizeof(S)) {
    if (from.sign > 0) return copy(to, from);
  }
  straighten(to, from);
  byColumns(from, scratch, [&](Matrix<S, W> tile, Index top, Index left) {
    for (Index j = 0; j < tile.cols; j++) {
      T* const y = to.at(top, left + j);
      const S* const x = tile.at(0, j);
      Index i = 0;
      constexpr int N = LANES<double>;
      for (; to.down == W && (i * W + N) <= tile.rows * W; i += N / W)
        store(y + i * W, __builtin_convertvector(load<N>(x + i * W) * pairs<N>(S(1), tile.sign), Vector<T, N>));
      for (; i < tile.rows; i++) {
        y[i * to.down] = T(x[i * W]);
        if constexpr (W == 2) y[i * to.down + 1] = T(tile.sign * x[i * W + 1]);
      }
    }
  });
}

}  // namespace

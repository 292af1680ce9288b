// Dot products of contiguous columns. Whole groups of 64 bytes are summed lane by lane, whatever a vector's width.
#pragma once
#include "vector.h"

namespace {

// The rows in one pass, as core's DOT_ROWS.
constexpr Index DOT_ROWS = 1024;

// Folds the lanes in halves, down to the sums of the even and of the odd ones.
template <int N, class T>
INLINE Vector<T, 2> fold(const Vector<T, N> v) {
  if constexpr (N == 2) return v;
  else {
    const T* const lanes = reinterpret_cast<const T*>(&v);
    return fold<N / 2, T>(load<N / 2>(lanes) + load<N / 2>(lanes + N / 2));
  }
}

// Subtracts from P×Q elements of C the products of P columns of A with Q of B. A `sign` of −1 conjugates A.
// What lies `ahead` of A, if that is not 0, is fetched meanwhile.
template <int W, int P, int Q, class T>
INLINE void dotTile(T* c, Index down, Index right, const T* a, Index aRight, const T* b, Index bRight, Index length, T sign,
                    Index ahead = 0) {
  constexpr int N = LANES<T>, M = 64 / VECTOR_BYTES;
  const Index whole = length * W & -(M * N);
  Vector<T> sums[P * Q][W][M] = {};
  for (Index t = 0; t < whole; t += M * N) {
    if (ahead) __builtin_prefetch(a + t + ahead, 0, 2);
    UNROLL for (int k = 0; k < M; k++) {
      UNROLL for (int e = 0; e < P * Q; e++) {
        const Vector<T> x = load<N>(a + e % P * aRight + t + k * N), y = load<N>(b + e / P * bRight + t + k * N);
        sums[e][0][k] += x * y;
        if constexpr (W == 2) sums[e][1][k] += x * flip(y);
      }
    }
  }
  UNROLL for (int e = 0; e < P * Q; e++) {
    Vector<T, 2> straight = {}, crossed = {};
    if (whole > 0) {
      UNROLL for (int half = M / 2; half > 0; half /= 2) {
        UNROLL for (int k = 0; k < half * W; k++) sums[e][k / half][k % half] += sums[e][k / half][k % half + half];
      }
      straight = fold<N, T>(sums[e][0][0]);
      crossed = fold<N, T>(sums[e][W - 1][0]);
    }
    const T *const x = a + e % P * aRight, *const y = b + e / P * bRight;
    T* const target = c + e % P * down + e / P * right;
    if constexpr (W == 1) {
      T sum = straight[0] + straight[1];
      for (Index t = whole; t < length; t++) sum += x[t] * y[t];
      *target -= sum;
    } else {
      for (Index t = whole; t < 2 * length; t += 2) {
        straight += load<2>(x + t) * load<2>(y + t);
        crossed += load<2>(x + t) * flip(load<2>(y + t));
      }
      target[0] -= straight[0] - sign * straight[1];
      target[1] -= crossed[0] + sign * crossed[1];
    }
  }
}

// Covers C with tiles of P×Q, and what is left with smaller ones.
template <int P, int Q, class T, int W>
OUTLINE void dotPass(Matrix<T, W> c, Matrix<T, W> a, Matrix<T, W> b) {
  const Index m = c.rows & -P, n = c.cols & -Q;
  for (Index j = 0; j < n; j += Q)
    for (Index i = 0; i < m; i += P)
      dotTile<W, P, Q>(c.at(i, j), c.down, c.right, a.at(0, i), a.right, b.at(0, j), b.right, a.rows, a.sign);
  if constexpr (P > 1) {
    if (m < c.rows) dotPass<P / 2, Q>(c.block(m, 0, c.rows - m, n), a.block(0, m, a.rows, c.rows - m), b);
  }
  if constexpr (Q > 1) {
    if (n < c.cols) dotPass<P, Q / 2>(c.block(0, n, c.rows, c.cols - n), a, b.block(0, n, b.rows, c.cols - n));
  }
}

// C −= Aᵀ B. The sums of a tile fill half of the registers.
template <class T, int W>
void subtractDots(const Call& call, Matrix<T, W> c, Matrix<T, W> a, Matrix<T, W> b) {
  constexpr int P = VECTOR_BYTES == 64 ? 4 / W : 2 / W, Q = VECTOR_BYTES == 64 ? 4 : 2;
  shareOut(call, c.cols, Q, piecesFor(call, double(c.rows) * c.cols * a.rows * W * W), [&](Index from, Index to, void*) {
    for (Index t = 0; t < a.rows; t += DOT_ROWS) {
      const Index length = least(DOT_ROWS, a.rows - t);
      dotPass<P, Q>(c.block(0, from, c.rows, to - from), a.block(t, 0, length, a.cols), b.block(t, from, length, to - from));
    }
  });
}

}  // namespace

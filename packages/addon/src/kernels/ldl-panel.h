// The panel of Bunch and Kaufman's pivoting, step for step as in core's plain kernels.
#pragma once
#include "columns.h"
#include "copy.h"

namespace {

template <class T, int W>
struct LdlPanel {
  // Their columns are contiguous, and both run forwards or both backwards.
  Matrix<T, W> a, w;
  // −1 for a Hermitian matrix.
  T sign;

  // Where rows `top` to the last of a column start in storage.
  T* rest(const Matrix<T, W>& m, Index top, Index j) const { return m.at(m.down > 0 ? top : m.rows - 1, j); }
  double size(Index i, Index j) const { return double(magnitude(*w.at(i, j))) + magnitude(imaginary<W>(w.at(i, j))); }

  void copyColumn(const Matrix<T, W>& to, Index j, const Matrix<T, W>& from, Index t, Index top) const {
    copyReals(rest(to, top, j), rest(from, top, t), (a.rows - top) * W);
  }

  void copyAcross(T* y, Index yStep, const T* x, Index xStep, Index length) const {
    for (; length > 0; length--, x += xStep, y += yStep) {
      *y = *x;
      if constexpr (W == 2) y[1] = sign * x[1];
    }
  }

  Index largestRow(Index j, Index top) const {
    const Index found = largest<W>(rest(w, top, j), w.rows - top);
    return w.down > 0 ? top + found : w.rows - 1 - found;
  }

  // Sets column `into` of W, from row k down, to column j of A as k steps leave it.
  OUTLINE void update(Index k, Index j, Index into) const {
    copyAcross(w.at(k, into), w.down, a.at(j, k), a.right, j - k);
    copyColumn(w, into, a, j, j);
    subtractColumns<W>(rest(w, k, into), a.rows - k, rest(a, k, 0), a.right, k, w.at(j, 0), w.right, sign);
    if (W == 2 && sign < 0) w.at(j, into)[W - 1] = 0;
  }

  // The swap of step k, whose updated columns it leaves in W.
  Index choose(Index k) const {
    constexpr double ALPHA = 0.6403882032022076;
    update(k, k, k);
    if (k + 1 == a.rows) return k + 1;
    const Index r = largestRow(k, k + 1);
    const double diagonal = size(k, k), inColumn = size(r, k);
    if (!(diagonal < ALPHA * inColumn)) return k + 1;
    update(k, r, k + 1);
    const double other = size(r, k + 1);
    const auto own = load<W>(w.at(r, k + 1));
    store(w.at(r, k + 1), decltype(own){});
    const double found = size(largestRow(k + 1, k), k + 1), inRow = found < inColumn ? inColumn : found;
    store(w.at(r, k + 1), own);
    if (diagonal > 0 && diagonal >= ALPHA * inColumn * (inColumn / inRow)) return k + 1;
    if (other < ALPHA * inRow) return -r - 1;
    copyColumn(w, k, w, k + 1, k);
    return r + 1;
  }

  // L = W D⁻¹ below the 2×2 block at (k, k).
  void divideByPair(Index k) const {
    const T re = *w.at(k + 1, k), im = sign * imaginary<W>(w.at(k + 1, k));
    const Index length = a.rows - k - 2;
    T multiplier[2] = {}, last[2] = {};
    store(multiplier, load<W>(w.at(k, k)));
    store(last, load<W>(w.at(k + 1, k)));
    divide<W>(multiplier, 1, re, im);
    subtractMultiple<W>(last, w.at(k + 1, k + 1), 1, multiplier[0], multiplier[1]);
    copyColumn(a, k + 1, w, k, k + 2);
    subtractMultiple<W>(rest(a, k + 2, k + 1), rest(w, k + 2, k + 1), length, multiplier[0], multiplier[1]);
    divide<W>(rest(a, k + 2, k + 1), length, last[0], last[1]);
    copyColumn(a, k, w, k + 1, k + 2);
    const T* const corner = w.at(k + 1, k + 1);
    subtractMultiple<W>(rest(a, k + 2, k), rest(a, k + 2, k + 1), length, *corner, imaginary<W>(corner));
    divide<W>(rest(a, k + 2, k), length, re, im);
    for (Index t = 0; t < 3; t++) store(a.at(k + (t > 0), k + t / 2), load<W>(w.at(k + (t > 0), k + t / 2)));
  }

  Index factor(Index steps, int32_t* swaps) const {
    Index k = 0;
    for (; k < steps; k++) {
      const Index pivot = choose(k), i = pivot > 0 ? k : k + 1, j = magnitude(pivot) - 1;
      swaps[i] = int32_t(i + 1);
      swaps[k] = int32_t(pivot);
      if (j > i) {
        store(a.at(j, j), load<W>(a.at(i, i)));
        copyAcross(a.at(j, i + 1), a.right, a.at(i + 1, i), a.down, j - i - 1);
        copyColumn(a, j, a, i, j + 1);
        exchange<W>(a.at(i, 0), a.right, a.at(j, 0), a.right, i);
        exchange<W>(w.at(i, 0), w.right, w.at(j, 0), w.right, i + 1);
      }
      if (pivot < 0) {
        divideByPair(k++);
      } else {
        copyColumn(a, k, w, k, k);
        if (size(k, k) > 0) divide<W>(rest(a, k + 1, k), a.rows - k - 1, *w.at(k, k), imaginary<W>(w.at(k, k)));
      }
    }
    return k;
  }
};

}  // namespace

// The leaves of LU and Cholesky, by columns. A column takes all its updates in one pass.
#pragma once
#include "columns.h"
#include "copy.h"

namespace {

// A thread takes part in a panel for each this many bytes of a column.
constexpr Index PANEL_SHARE = 8192;

// LU with partial pivoting. Sets the 1-based pivots, counted from `at`, and returns the first zero pivot's, or 0.
template <class T, int W>
Index factorPanel(const Call& call, Matrix<T, W> a, Index at) {
  Index info = 0;
  const Index pieces = least(call.threads, a.rows * W * Index(sizeof(T)) / PANEL_SHARE);
  T re = 0, im = 0;
  // Each pass divides column j − 1 by its pivot, and then updates column j and looks for the next.
  for (Index j = 0; j <= a.cols; j++) {
    const bool last = j == a.cols;
    T* const column = a.at(0, last ? 0 : j);
    for (Index i = 1; !last && i < j; i++) {
      auto rest = load<W>(column + i * W);
      for (Index t = 0; t < i; t++)
        rest = subtractTimes<W, W>(rest, load<W>(a.at(i, t)), column[t * W], imaginary<W>(column + t * W));
      store(column + i * W, rest);
    }
    Index found[MOST_THREADS], count = 0;
    shareOut(call, a.rows, 32, pieces, [&](Index from, Index to, void*) {
      from = least(most(from, j), to);
      if (re != 0 || im != 0) divide<W>(a.at(from, j - 1), to - from, re, im);
      if (last || from == to) return;
      subtractColumns<W>(column + from * W, to - from, a.at(from, 0), a.right, j, column, Index(W), T(1));
      const Index best = from + largest<W>(column + from * W, to - from);
      found[pieces > 1 ? __atomic_fetch_add(&count, 1, __ATOMIC_RELAXED) : count++] = best;
    });
    if (last) break;
    Index row = j;
    T top = 0;
    for (Index k = 0; k < count; k++) {
      const T size = sizeOf<W>(column + found[k] * W);
      if (size > top || (size == top && found[k] < row)) top = size, row = found[k];
    }
    call.list[at + j] = int32_t(at + row + 1);
    exchange<W>(a.at(j, 0), a.right, a.at(row, 0), a.right, a.cols);
    re = column[j * W], im = imaginary<W>(column + j * W);
    if (re == 0 && im == 0 && info == 0) info = j + 1;
  }
  return info;
}

// Cholesky of a lower triangle. If its columns are not contiguous, it is worked on in `scratch`.
template <class T, int W>
Index factorCholesky(Matrix<T, W> a, void* scratch) {
  const Index n = a.rows;
  const bool aside = a.down != W;
  const Matrix<T, W> l = aside ? Matrix<T, W>{static_cast<T*>(scratch), n, n, W, n * W} : a;
  if (aside) copy(l, a);
  Index info = 0;
  for (Index j = 0; j < n && info == 0; j++) {
    T* const head = l.at(j, j);
    subtractColumns<W>(head, n - j, l.at(j, 0), l.right, j, l.at(j, 0), l.right, T(-1));
    if constexpr (W == 2) head[1] = 0;
    if (*head > 0) {
      *head = root(*head);
      divide<W>(head + W, n - 1 - j, *head, T(0));
    } else {
      info = j + 1;
    }
  }
  for (Index i = 0; aside && i < n; i++)
    for (Index j = 0; j <= i; j++) store(a.at(i, j), load<W>(l.at(i, j)));
  return info;
}

}  // namespace

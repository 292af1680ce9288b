/* Many small calls of dgesv, without the cost of reaching C from JavaScript each time. */
#include <dlfcn.h>

typedef void Dgesv(int *n, int *nrhs, double *a, int *lda, int *ipiv, double *b, int *ldb, int *info);

/* Solves `count` consecutive column-major systems of order n <= 64 in place. Returns the first non-zero INFO. */
int dgesv_loop(const char *library, int n, int count, double *a, double *b) {
  static Dgesv *dgesv;
  int one = 1, info = 0, pivots[64];
  if (!dgesv) dgesv = (Dgesv *)dlsym(dlopen(library, RTLD_NOW), "dgesv_");
  for (int i = 0; i < count && info == 0; i++, a += n * n, b += n) dgesv(&n, &one, a, &n, pivots, b, &n, &info);
  return info;
}

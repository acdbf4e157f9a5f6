/* Prints the GFLOP/s of the fastest of some products by OpenBLAS. The arguments are their order and their number. */
#include <cblas.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static double nanos(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return 1e9 * now.tv_sec + now.tv_nsec;
}

int main(int count, char **arguments) {
  if (count != 3) return 2;
  int n = atoi(arguments[1]);
  double *factor = calloc((size_t)n * n, sizeof(double)), *target = calloc((size_t)n * n, sizeof(double)), least = 1e99;
  if (!factor || !target) return 1;
  for (int i = 0; i < n * n; i++) factor[i] = (double)rand() / RAND_MAX;
  for (int left = atoi(arguments[2]); left > 0; left--) {
    double start = nanos();
    cblas_dgemm(CblasRowMajor, CblasNoTrans, CblasNoTrans, n, n, n, 1, factor, n, factor, n, 1, target, n);
    double taken = nanos() - start;
    if (taken < least) least = taken;
  }
  printf("%f\n", 2.0 * n * n * n / least);
  return 0;
}

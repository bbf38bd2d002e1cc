/* Prints the least time, in milliseconds, that FLINT takes for the rank of a random n x n matrix. */
#include <flint/nmod_mat.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

int main(int argc, char **argv) {
  if (argc != 3) {
    fprintf(stderr, "usage: %s P N\n", argv[0]);
    return 2;
  }
  long p = atol(argv[1]), n = atol(argv[2]), rank = 0;
  nmod_mat_t matrix;
  nmod_mat_init(matrix, n, n, p);
  for (long i = 0; i < n; i++) {
    for (long j = 0; j < n; j++) {
      nmod_mat_entry(matrix, i, j) = random() % p;
    }
  }
  double best = 1e99;
  for (int run = 0; run < 5; run++) {
    double start = now();
    rank = nmod_mat_rank(matrix);
    double time = now() - start;
    best = time < best ? time : best;
  }
  printf("%ld %f\n", rank, best);
  nmod_mat_clear(matrix);
  return 0;
}

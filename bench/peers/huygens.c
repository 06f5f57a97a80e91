/* The same sum as the product's, as a compiler vectorises it natively: the speed to compare with.
 *   cc -O3 -march=native -ffast-math -fopenmp huygens.c -lm -o huygens && ./huygens 140 300
 * Case: test/fixtures/reference/anomalous.json (3 GHz, 30 to 60 degrees), CELLS^2 cells, PIXELS^2 points on 100 m x 100 m.
 * It carries all three field components. Add -DREAL=double for float64. */
#include <omp.h>
#include <stdio.h>
#include <stdlib.h>
#include <tgmath.h>
#ifndef REAL
#define REAL float
#endif
typedef REAL real;

int main(int argc, char **argv) {
  const int side = argc > 1 ? atoi(argv[1]) : 140, pixels = argc > 2 ? atoi(argv[2]) : 100, n = side * side;
  const double pitch = 0.05, lambda = 299792458 / 3e9, beta = 2 * M_PI / lambda;
  real *x = malloc(6 * n * sizeof(real)), *y = x + n, *ur = y + n, *ui = ur + n, *vr = ui + n, *vi = vr + n;
  for (int i = 0; i < n; i++) {
    x[i] = (i % side - (side - 1) / 2.0) * pitch;
    y[i] = (i / side - (side - 1) / 2.0) * pitch;
    const double phase = -beta * x[i] * sin(M_PI / 3);
    ur[i] = ui[i] = 0, vr[i] = cos(phase), vi[i] = sin(phase);
  }
  double peak = 0, start = omp_get_wtime();
#pragma omp parallel for reduction(max : peak) schedule(dynamic, 64)
  for (int p = 0; p < pixels * pixels; p++) {
    const real px = 100 * ((p % pixels + 0.5) / pixels - 0.5), pz = 100 * (p / pixels + 0.5) / pixels;
    const real r0 = hypot(px, pz), k = beta;
    real a = 0, b = 0, c = 0, d = 0, e = 0, f = 0;
#pragma omp simd reduction(+ : a, b, c, d, e, f)
    for (int i = 0; i < n; i++) {
      const real t = x[i] * (x[i] - 2 * px) + y[i] * y[i], r2 = t + r0 * r0, phase = k * t / (sqrt(r2) + r0);
      const real sn = sin(phase) / r2, cs = sin(phase + (real)M_PI_2) / r2; /* sincos would stop vectorisation */
      const real A = cs * ur[i] + sn * ui[i], B = cs * ui[i] - sn * ur[i];
      const real C = cs * vr[i] + sn * vi[i], D = cs * vi[i] - sn * vr[i];
      a += A, b += B, c += C, d += D, e += (px - x[i]) * A - y[i] * C, f += (px - x[i]) * B - y[i] * D;
    }
    peak = fmax(peak, sqrt(pz * pz * (a * a + b * b + c * c + d * d) + e * e + f * f) * pitch * pitch / lambda);
  }
  const double seconds = omp_get_wtime() - start;
  printf("{\"seconds\": %.4f, \"pairsPerSecond\": %.4g, \"peakVPerM\": %.5f}\n", seconds, (double)n * pixels * pixels / seconds, peak);
}

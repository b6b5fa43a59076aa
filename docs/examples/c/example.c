/* Scalar, array and complex calls, checked against closed forms. */
#include <complex.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include <barnesg.h>

static void check(const char *what, double got, double expected) {
    printf("%s = %.17g\n", what, got);
    if (!(fabs(got - expected) <= 1e-14 * fabs(expected))) {
        fprintf(stderr, "%s should be %.17g\n", what, expected);
        exit(EXIT_FAILURE);
    }
}

int main(void) {
    const double pi = acos(-1);
    printf("barnesg %s on the %s path\n", barnesg_version(), barnesg_cpu_target());

    check("G(6)", barnesg_barnesg(6), 1 * 2 * 6 * 24);

    double x[] = {0.5, -0.5};
    barnesg_gamma_array(x, x, 2); /* in place */
    check("Gamma(1/2)", x[0], sqrt(pi));
    check("Gamma(-1/2)", x[1], -2 * sqrt(pi));

    /* On the cut, the sign of the zero picks the side. */
    const double complex z = -2.5;
    check("Im ln G(-2.5 + 0i)", cimag(barnesg_logbarnesg(z)), 6 * pi);
    check("Im ln G(-2.5 - 0i)", cimag(barnesg_logbarnesg(conj(z))), -6 * pi);
}

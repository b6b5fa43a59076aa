/* fma [COUNT]: the emulated fused multiply-add gives the bits of the C library's, which must be a correct
 * one. On a CPU with the instruction, glibc's and musl's are. */
#include <float.h>

#include "check.h"
#include "simd/fma.c"

static uint64_t random_bits(void) {
    static uint64_t state = 1;
    state ^= state << 13, state ^= state >> 7, state ^= state << 17;
    return state;
}

static int between(int low, int high) {
    return low + (int)((random_bits() >> 8) % (unsigned)(high - low + 1));
}

/* About 2^exponent. Ties and carries need few bits, or long runs of ones, which plain random digits lack. */
static double draw(int exponent) {
    uint64_t one = UINT64_C(1) << 52, few = random_bits() >> between(59, 63)
                                                                 << between(0, 47) * between(0, 1);
    uint64_t any = one | random_bits() >> 12;
    uint64_t digits[] = {any, one + few, 2 * one - 1 - few, any & UINT64_MAX << between(0, 52)};
    return ldexp((between(0, 1) ? 1 : -1) * (double)digits[between(0, 3)], exponent - 52);
}

static size_t double_roundings; /* inputs at which rounding twice goes wrong */

static void check(double a, double b, double c) {
    double expected = fma(a, b, c), product = a * b, sum = product + c, c_part = sum - product;
    double twice = sum + (fma(a, b, -product) + ((product - (sum - c_part)) + (c - c_part)));
    double_roundings += isnormal(twice) && fabs(product) > 0x1p-900 && twice != expected;
    double found[] = {barnesg_internal_fma(a, b, c), in_integers(a, b, c)};
    for (int k = 0; k < 2; k++) {
        CHECK(bits_of(found[k]) == bits_of(expected) || (isnan(found[k]) && isnan(expected)),
              "%a * %a + %a gives %a, not %a", a, b, c, found[k], expected);
    }
}

static void check_landmarks(void) {
    const double sizes[] = {0,       DBL_TRUE_MIN, DBL_MIN - DBL_TRUE_MIN,
                            DBL_MIN, 0x1p-537,     0.5,
                            1,       1.5,          2,
                            0x1p512, 0x1p970,      0x1p1023,
                            DBL_MAX, INFINITY,     NAN};
    enum { N = 2 * sizeof sizes / sizeof *sizes };
    double x[N];
    for (int i = 0; i < N; i++) x[i] = i % 2 ? -sizes[i / 2] : sizes[i / 2];
    for (int i = 0; i < N * N * N; i++) check(x[i % N], x[i / N % N], x[i / N / N]);
}

/* With a product near 2^size: addends that overlap it, that just miss it, that cancel it, and any at all. */
static void check_product(int size) {
    int first = between(larger(-1074, size - 1023), -larger(-1023, -1074 - size));
    double a = draw(first), b = draw(size - first);
    check(a, b, draw(size + between(-110, 60)));
    check(a, b, draw(size + between(51, 55)));
    check(a, b, -(a * b));
    check(a, b, draw(size - between(0, 54)) - a * b);
    check(a, b, draw(between(-1074, 1023)));
}

int main(int argc, char **argv) {
    check_landmarks();
    for (long i = argc > 1 ? atol(argv[1]) : 100000; i > 0; i--) {
        check_product(between(-60, 60));
        check_product(between(-1140, -940));
        check_product(between(960, 1026));
        check_product(between(-2148, 2046));
    }
    CHECK(double_roundings, "no input was a hard one");
    printf("fma: right at %zu inputs where rounding twice is wrong\n", double_roundings);
}

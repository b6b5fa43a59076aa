/* a b + c in two ways: quickly in doubles, and in integers for the few inputs where that could be wrong. */
#include "simd/fma.h"

#include <stdatomic.h>

#include "simd/common.h"

_Atomic bool barnesg_internal_has_fma;

INLINE uint64_t bits_of(double a) { return READ_AS(uint64_t, &a); }
INLINE double double_of(uint64_t bits) { return READ_AS(double, &bits); }

enum { FRACTION_BITS = 52, LEAST_EXPONENT = -1074, INFINITE_FIELD = 0x7ff };

/* digits * 2^exponent. */
typedef struct {
    unsigned __int128 digits;
    int exponent;
    bool negative;
} dyadic;

static dyadic dyadic_of(double a) {
    uint64_t bits = bits_of(a), fraction = bits & ((UINT64_C(1) << FRACTION_BITS) - 1);
    int field = bits >> FRACTION_BITS & INFINITE_FIELD, normal = field != 0;
    return (dyadic){fraction | (uint64_t)normal << FRACTION_BITS, LEAST_EXPONENT + field - normal,
                    bits >> 63};
}

/* The exponent of the leading bit of a number that is not 0. */
static int top_of(dyadic a) {
    uint64_t upper = a.digits >> 64;
    return a.exponent + (upper ? 127 - __builtin_clzll(upper) : 63 - __builtin_clzll((uint64_t)a.digits));
}

/* a's digits for another exponent. If any are lost the last bit is set, so that it never looks like a tie. */
static unsigned __int128 digits_at(dyadic a, int exponent) {
    int lost = exponent - a.exponent;
    if (lost <= 0) return a.digits << -lost;
    return lost < 128 ? a.digits >> lost | (a.digits << (128 - lost) != 0) : 1;
}

static int larger(int a, int b) { return a > b ? a : b; }

static double nearest(dyadic a) {
    int exponent = larger(top_of(a) - FRACTION_BITS, LEAST_EXPONENT), field = exponent - LEAST_EXPONENT;
    uint64_t quarters = (uint64_t)digits_at(a, exponent - 2);
    uint64_t digits = (quarters + 1 + (quarters >> 2 & 1)) >> 2;
    /* The leading digit adds 1 to the field, and a carry out of the rounding adds another. */
    double size =
        field < INFINITE_FIELD - 1 ? double_of(((uint64_t)field << FRACTION_BITS) + digits) : INFINITY;
    return a.negative ? -size : size;
}

ROUTINE double in_integers(double a, double b, double c) {
    if (a == 0 || b == 0 || !isfinite(a) || !isfinite(b)) return a * b + c;
    if (!isfinite(c)) return c;
    if (c == 0) return a * b;

    dyadic x = dyadic_of(a), y = dyadic_of(b), addend = dyadic_of(c);
    dyadic product = {x.digits * y.digits, x.exponent + y.exponent, x.negative != y.negative};
    /* A term loses digits only if it is 2^20 times smaller than the other, so nothing cancels then. */
    int exponent = larger(top_of(product), top_of(addend)) - 126;
    unsigned __int128 p = digits_at(product, exponent), q = digits_at(addend, exponent);
    if (product.negative == addend.negative) return nearest((dyadic){p + q, exponent, addend.negative});
    if (p == q) return 0;
    return nearest(p > q ? (dyadic){p - q, exponent, product.negative}
                         : (dyadic){q - p, exponent, addend.negative});
}

static inline bool has_exponent(double a) { return bits_of(a) & (uint64_t)INFINITE_FIELD << FRACTION_BITS; }

/* a rounded to 26 bits. The rest then has 26 bits too, and any product of two such parts is exact. */
static inline double upper_half(double a) { return double_of((bits_of(a) + (1 << 26)) >> 27 << 27); }

double barnesg_internal_fma(double a, double b, double c) {
#if defined(__x86_64__)
    if (atomic_load_explicit(&barnesg_internal_has_fma, memory_order_relaxed)) {
        __asm__ volatile("vfmadd213sd %2, %1, %0" : "+x"(a) : "x"(b), "x"(c));
        return a;
    }
#endif
    /* A subnormal does not split into halves, and the rounding error of a tiny product may underflow. Zero
     * factors are common, as low words. */
    double product = a * b, sum = product + c;
    if (!has_exponent(a) || !has_exponent(b) || fabs(product) < 0x1p-968)
        return a == 0 || b == 0 ? sum : in_integers(a, b, c);

    double a_hi = upper_half(a), a_lo = a - a_hi, b_hi = upper_half(b), b_lo = b - b_hi;
    double product_error = ((a_hi * b_hi - product) + (a_hi * b_lo + a_lo * b_hi)) + a_lo * b_lo;
    double c_part = sum - product, sum_error = (product - (sum - c_part)) + (c - c_part);
    double error = product_error + sum_error;

    /* Rounding `error` misleads the last addition only if it makes a tie of it. If neither term is 0, it is
     * under 2 ulps of the sum, and a tie needs it to be a few quarters of one: a number of very few bits.
     * An overflow on the way leaves a NaN or an infinity. */
    bool may_tie = bits_of(error) << 16 == 0 && bits_of(product_error) << 1 && bits_of(sum_error) << 1;
    return may_tie || !isfinite(error) ? in_integers(a, b, c) : sum + error;
}

/* The x87 and binary128 formats, each as two 64-bit words.
 *
 * They are taken apart with integers. That needs no long double arithmetic, so the x87 unit's flags and modes
 * play no part, and binary128 works where the compiler has no such type. */
#pragma once

#include "formats/format.h"
#include "formats/wide.h"

enum { WIDE_BIAS = 16383, WIDE_INFINITE = 0x7fff };
enum { FITTING_EXPONENT = 800 }; /* within this, doubles hold every word as it stands */

INLINE wide decode_any_long_double(format_id format, uvec low, uvec high) {
    bool x87 = format == FORMAT_X87;
    uvec sign_and_field = x87 ? high << 48 : high;
    vec field = from_integer(sign_and_field >> 48 & WIDE_INFINITE), sign = from_bits(sign_and_field);
    vec first = from_integer(x87 ? low << 1 >> 12 : high << 16 >> 12 | low >> 60) * 0x1p-52;
    vec second = x87 ? from_integer(low & 0x7ff) * 0x1p-63 : from_integer(low << 4 >> 12) * 0x1p-104;
    vec third = x87 ? splat(0) : from_integer(low & 0xff) * 0x1p-112;

    num head = fast_two_sum(first + pick(is(field, 0), 0, 1), second);
    num rest = x87 ? exact(head.lo) : two_sum(head.lo, third);
    vec exponent = vmax(field, splat(1)) - WIDE_BIAS;
    mask fits = below(vabs(exponent), FITTING_EXPONENT);
    vec factor = flip_sign(power_of_two(blend(fits, exponent, splat(0))), sign);
    wide a = {head.hi * factor, rest.hi * factor, rest.lo * factor, blend(fits, splat(0), exponent)};
    if (all(fits)) return a;

    num subnormal = two_sum(a.hi, a.lo), below_it = two_sum(subnormal.lo, a.tail);
    a = wide_choose(is(field, 0), (wide){subnormal.hi, below_it.hi, below_it.lo, exponent}, a);
    mask no_fraction = is(first + second + third, 0);
    a = wide_choose(is(field, 0) & no_fraction, widen(flip_sign(splat(0), sign)), a);
    vec not_finite = blend(no_fraction, flip_sign(splat(INFINITY), sign), splat(NAN));
    return wide_choose(is(field, WIDE_INFINITE), widen(not_finite), a);
}

/* An x87 number of ordinary size goes straight into the fields of two doubles. */
INLINE wide decode_long_double(format_id format, uvec low, uvec high) {
    uvec field = high & WIDE_INFINITE;
    mask fits = below(vabs(from_integer(field) - WIDE_BIAS), FITTING_EXPONENT);
    if (format != FORMAT_X87 || !all(fits)) return decode_any_long_double(format, low, high);
    uvec binade = (field - (WIDE_BIAS - 1023)) << 52, last_binade = binade - (UINT64_C(11) << 52);
    vec last_bits = from_bits(last_binade | (low & 0x7ff)) - from_bits(last_binade),
        sign = from_bits(high << 48);
    num size = fast_two_sum(from_bits(binade | low << 1 >> 12), last_bits);
    return (wide){flip_sign(size.hi, sign), flip_sign(size.lo, sign), flip_sign(splat(0), sign), splat(0)};
}

/* The nearest integer to hi + lo, with halves rounded up. Each word is left with its fraction. */
INLINE vec take_integer(vec *hi, vec *lo) {
    vec whole_hi = vround(*hi), whole_lo = vround(*lo);
    *hi -= whole_hi, *lo -= whole_lo;
    vec rest = *hi + *lo, carry = pick(at_least(rest, 0.5), 1, 0) - pick(below(rest, -0.5), 1, 0);
    *hi -= carry;
    return whole_hi + whole_lo + carry;
}

/* Brings a digit into [0, base), and gives what that carries. */
INLINE vec carry_from(vec *digit, double base) {
    vec carry = vfloor(*digit * (1 / base));
    *digit -= carry * base;
    return carry;
}

/* The significand is built as three digits, of which the first has its leading one and 49 more bits. */
ROUTINE encoded encode_any_long_double(format_id format, vec hi, vec lo, vec tail, vec exponent) {
    bool x87 = format == FORMAT_X87;
    const double one = 0x1p49, middle_base = x87 ? 0x1p7 : 0x1p32, low_base = x87 ? 0x1p7 : 0x1p31;
    mask ordinary = is_finite(hi) & ~is(hi, 0);
    vec size = blend(ordinary, vabs(hi), splat(1)), leading = exponent_of(size);
    vec rest = blend(ordinary, flip_sign(lo, hi), splat(0));
    leading -= pick(is(vscale(size, -leading), 1) & below(rest, 0), 1, 0);
    vec field = leading + exponent + WIDE_BIAS, shift = 49 - leading + vmin(field - 1, splat(0));

    size = scale_by(size, shift), rest = scale_by(rest, shift);
    vec top = take_integer(&size, &rest);
    size *= middle_base, rest *= middle_base;
    vec middle = take_integer(&size, &rest);
    size *= low_base, rest *= low_base;
    vec low = take_integer(&size, &rest) + scale_by(flip_sign(tail, hi), shift) * (middle_base * low_base);
    middle += carry_from(&low, low_base);
    top += carry_from(&middle, middle_base);

    /* The leading one adds to the exponent field, and so does a carry from the rounding. */
    field = vmax(field - 1, splat(0)) + carry_from(&top, one);
    mask infinite = is_infinite(hi) | (ordinary & at_least(field, WIDE_INFINITE));
    field = blend(infinite | is_nan(hi), splat(WIDE_INFINITE), blend(ordinary, field, splat(0)));
    mask has_digits = ordinary & ~infinite;
    uvec first = to_integer(blend(has_digits, top, pick(is_nan(hi), one / 2, 0)));
    uvec second = to_integer(blend(has_digits, middle, splat(0)));
    uvec third = to_integer(blend(has_digits, low, splat(0)));
    uvec sign_and_field = (to_bits(hi) & SIGN_BIT) | to_integer(field) << 48;
    uvec stored_one = to_bits(pick(is(field, 0), 0, -0.0));
    return (encoded){
        {from_bits(x87 ? stored_one | first << 14 | second << 7 | third : first << 63 | second << 31 | third),
         from_bits(x87 ? sign_and_field >> 48 : sign_and_field | first >> 1)},
        infinite};
}

/* (hi + lo + tail) 2^exponent, rounded to nearest. The tail is 0 unless the three words are those of a
 * decoded binary128 number. The six bytes that pad an x87 number are 0. */
INLINE encoded encode_long_double(format_id format, vec hi, vec lo, vec tail, vec exponent) {
    /* Unless hi is a power of two, lo changes only the 11 bits that x87 has beyond it, and neither end. */
    vec binade = from_bits(to_bits(hi) & EXPONENT_BITS);
    mask plain = is(exponent, 0) & above(binade, 0x1p-900) & less(binade, vabs(hi));
    if (format != FORMAT_X87 || !all(plain)) return encode_any_long_double(format, hi, lo, tail, exponent);
    vec units =
        flip_sign(lo, hi) * from_bits((to_bits(splat(0x1p1023)) + (UINT64_C(63) << 52) - to_bits(binade)));
    vec whole = vround(units);
    whole += pick(is(units - whole, 0.5), 1, 0);
    uvec significand = (to_bits(hi) << 11 | SIGN_BIT) + (to_bits(whole + ROUNDER) - to_bits(splat(ROUNDER)));
    uvec sign_and_field = (to_bits(hi) & SIGN_BIT) >> 48 | ((to_bits(binade) >> 52) + (WIDE_BIAS - 1023));
    return (encoded){{from_bits(significand), from_bits(sign_and_field)}, no_lanes()};
}

"""barnesg.hpp, the overloads for C++."""

from collections.abc import Iterator, Sequence

from .declarations import TYPES, fill
from .entry import ORDER, Function

PREAMBLE = """\
// barnesg for C++17. Generated from python/tablegen/catalogue.py. Do not edit.
//
// Each function is overloaded for float, double and long double, and if it has a complex form, for
// std::complex of each. As in <cmath>, an integer counts as a double, and mixed arguments take the widest
// precision. The result is complex if any argument is.
//
// The overloads that take pointers are the _array forms of barnesg.h, which also says how all of them treat
// flags, rounding modes and the stack.
#ifndef BARNESG_HPP
#define BARNESG_HPP

#include <complex>
#include <cstddef>
#include <type_traits>

#include "barnesg.h"

// A shared object does not export those that the compiler leaves out of line.
#if defined(__GNUC__) && !defined(_WIN32)
#pragma GCC visibility push(hidden)
#endif

namespace barnesg {
namespace detail {

// The precision that an argument counts as. Other types have none, and so match no template.
template <class T, class = void> struct precision {};
template <class T> struct precision<T, std::enable_if_t<std::is_integral_v<T>>> { using type = double; };
template <> struct precision<float> { using type = float; };
template <> struct precision<double> { using type = double; };
template <> struct precision<long double> { using type = long double; };
template <class T> struct precision<std::complex<T>> : precision<T> {};

template <class T> inline constexpr bool is_complex = false;
template <class T> inline constexpr bool is_complex<std::complex<T>> = true;

template <class... T> using widest = std::common_type_t<typename precision<T>::type...>;
template <class... T> using real = std::enable_if_t<!(is_complex<T> || ...), widest<T...>>;
template <class... T>
using promoted = std::conditional_t<(is_complex<T> || ...), std::complex<widest<T...>>, widest<T...>>;

template <class To, class From> To as(From x) noexcept {
    using part = widest<To>;
    if constexpr (is_complex<From>) return To(static_cast<part>(x.real()), static_cast<part>(x.imag()));
    else return To(static_cast<part>(x));
}
"""

CONVERSIONS = """
inline {ours} to_c({native} z) noexcept {{ return {{z.real(), z.imag()}}; }}
inline {ours} *to_c({native} *z) noexcept {{
    return reinterpret_cast<{ours} *>(z);
}}
inline const {ours} *to_c(const {native} *z) noexcept {{
    return reinterpret_cast<const {ours} *>(z);
}}
inline {native} from_c({ours} z) noexcept {{ return {{z.re, z.im}}; }}
"""

REFUSAL = """\
// An order is an integer. This also catches arguments that are swapped.
template <class N, class Z> std::enable_if_t<std::is_floating_point_v<N>> {name}(N, Z) = delete;
"""

END = """
} // namespace barnesg

#if defined(__GNUC__) && !defined(_WIN32)
#pragma GCC visibility pop
#endif

#endif
"""

NATIVE = {
    "REAL": TYPES["REAL"],
    "COMPLEX": {suffix: f"std::complex<{real}>" for suffix, real in TYPES["REAL"].items()},
}


def _definition(head: str, parameters: Sequence[str], statement: str) -> str:
    return f"{fill(head, parameters)} noexcept {{\n    {statement};\n}}\n"


def _overloads(function: Function, parts: str, suffix: str) -> Iterator[str]:
    """Yield the form for one number and the form for arrays."""
    symbol, native = f"barnesg_{function.versions[parts]}{suffix}", NATIVE[parts][suffix]
    types = {x: "int" if x == ORDER else native for x in function.arguments}

    def to_c(x: str) -> str:
        return x if parts == "REAL" or x == ORDER else f"detail::to_c({x})"

    call = f"{symbol}({', '.join(map(to_c, types))})"
    result = call if parts == "REAL" else f"detail::from_c({call})"
    yield _definition(
        f"inline {native} {function.name}", [f"{types[x]} {x}" for x in types], f"return {result}"
    )

    stepped = len(types) > 1
    parameters = [f"const {types[x]} *{x}" + f", std::ptrdiff_t {x}_step" * stepped for x in types]
    arguments = ", ".join(to_c(x) + f", {x}_step" * stepped for x in types)
    yield _definition(
        f"inline void {function.name}",
        [*parameters, f"{native} *out", "std::size_t length"],
        f"{symbol}_array({arguments}, {to_c('out')}, length)",
    )


def _promotion(function: Function) -> str:
    """The template that takes integers and mixed arguments to one of the overloads."""
    classes = {x: x.title() for x in function.arguments if x != ORDER}
    common = f"detail::{'real' if function.real_only else 'promoted'}<{', '.join(classes.values())}>"
    arguments = ", ".join(f"detail::as<T>({x})" if x in classes else x for x in function.arguments)
    return (
        f"template <{''.join(f'class {c}, ' for c in classes.values())}class T = {common}>\n"
        + _definition(
            f"T {function.name}",
            [f"{classes.get(x, 'int')} {x}" for x in function.arguments],
            f"return ::barnesg::{function.name}({arguments})",
        )
    )


def _pieces(functions: Sequence[Function]) -> Iterator[str]:
    yield PREAMBLE
    for suffix, native in NATIVE["COMPLEX"].items():
        yield CONVERSIONS.format(native=native, ours=TYPES["COMPLEX"][suffix])
    yield "\n} // namespace detail\n"
    for function in functions:
        yield f"\n// {function.summary}\n"
        for parts in function.versions:
            for suffix in NATIVE[parts]:
                yield from _overloads(function, parts, suffix)
        yield _promotion(function)
        if ORDER in function.arguments:
            yield REFUSAL.format(name=function.name)
    yield END


def header(functions: Sequence[Function]) -> str:
    return "".join(_pieces(functions))

"""The macros of barnesg.h that let a real name take C's complex types."""

from collections.abc import Iterator, Sequence

from .declarations import TYPES, fill
from .entry import ORDER, Function

NATIVE = {suffix: f"{real} _Complex" for suffix, real in TYPES["REAL"].items()}

PREAMBLE = """\
/* Type-generic calls, as in <tgmath.h>. If an argument is _Complex, a real name such as barnesg_loggamma
 * gives the _Complex value, and a function that has no complex form does not compile. The precision is that
 * of the suffix f or l. Without one it is that of the widest argument, and an integer counts as a double.
 * The constant I is a float, so 1 + 10 * I is one too: write 1.0 + 10 * I for a double.
 * Calls with real arguments, and pointers to functions, are not affected.
 *
 * The names are macros for this. To do without them, define BARNESG_NO_GENERICS before the #include. */
#if !defined(BARNESG_NO_GENERICS) && !defined(__cplusplus) && !defined(__STDC_NO_COMPLEX__) && \\
    defined(__STDC_VERSION__)
#if __STDC_VERSION__ >= 199901L && (defined(__clang__) || (defined(__GNUC__) && __GNUC__ >= 5))
/* These compilers have _Generic in C99 too. A function that is not static may be named in any inline one. */
#define BARNESG_INTERNAL_GENERIC __extension__ _Generic
#define BARNESG_INTERNAL_INLINE extern inline __attribute__((__gnu_inline__, __always_inline__))
#elif __STDC_VERSION__ >= 201112L
#define BARNESG_INTERNAL_GENERIC _Generic
#define BARNESG_INTERNAL_INLINE static inline
#endif
#endif

#ifdef BARNESG_INTERNAL_GENERIC

/* A zero of the type that an argument counts as, and of the common type of several. */
#define BARNESG_INTERNAL_UNARY(...) \\
    BARNESG_INTERNAL_GENERIC((__VA_ARGS__), float: 0.0f, long double: 0.0L, default: 0.0, \\
                             float _Complex: (float _Complex)0, double _Complex: (double _Complex)0, \\
                             long double _Complex: (long double _Complex)0)
#define BARNESG_INTERNAL_BINARY(z, a) (BARNESG_INTERNAL_UNARY(z) + BARNESG_INTERNAL_UNARY(a))
#define BARNESG_INTERNAL_TERNARY(z, a, b) (BARNESG_INTERNAL_BINARY(z, a) + BARNESG_INTERNAL_UNARY(b))
#define BARNESG_INTERNAL_ORDERED(order, ...) BARNESG_INTERNAL_UNARY(__VA_ARGS__)

/* Calls the real function, or the one of the last three that is for the arguments' complex type. */
#define BARNESG_INTERNAL_CALL(signature, real, f, d, l, ...) \\
    BARNESG_INTERNAL_GENERIC(BARNESG_INTERNAL_##signature(__VA_ARGS__), default: real, \\
                             float _Complex: barnesg_internal_##f, double _Complex: barnesg_internal_##d, \\
                             long double _Complex: barnesg_internal_##l)(__VA_ARGS__)

/* It is never defined. A call with arguments is an error, whose message has this name. */
void barnesg_internal_real_only(void);

"""


def _conversions(suffix: str) -> str:
    """Between C's complex type and ours. A union keeps infinities and the signs of zeros."""
    fields = f"{NATIVE[suffix]} native; {TYPES['COMPLEX'][suffix]} ours;"
    return f"typedef union {{ {fields} }} barnesg_internal_both{suffix};\n"


def _wrapper(function: Function, suffix: str) -> str:
    """The complex entry point, on C's own type."""
    name, both = f"c{function.name}{suffix}", f"(barnesg_internal_both{suffix})"
    parameters = [f"{'int' if x == ORDER else NATIVE[suffix]} {x}" for x in function.arguments]
    arguments = ", ".join(x if x == ORDER else f"{both}{{{x}}}.ours" for x in function.arguments)
    return (
        fill(f"BARNESG_INTERNAL_INLINE {NATIVE[suffix]} barnesg_internal_{name}", parameters)
        + f" {{\n    return {both}{{\n        .ours = barnesg_{name}({arguments})}}.native;\n}}\n"
    )


def _macro(function: Function, suffix: str) -> str:
    name = f"barnesg_{function.name}{suffix}"
    wrappers = ("real_only" if function.real_only else f"c{function.name}{suffix or s}" for s in NATIVE)
    call = f"BARNESG_INTERNAL_CALL({function.signature}, {name}, {', '.join(wrappers)}, __VA_ARGS__)"
    return f"#define {name}(...) \\\n    {call}\n"


def _pieces(functions: Sequence[Function]) -> Iterator[str]:
    yield PREAMBLE
    yield from map(_conversions, NATIVE)
    for function in functions:
        yield "\n"
        if not function.real_only:
            yield from (_wrapper(function, suffix) for suffix in NATIVE)
        yield from (_macro(function, suffix) for suffix in NATIVE)
    yield "\n#endif\n\n"


def macros(functions: Sequence[Function]) -> str:
    return "".join(_pieces(functions))

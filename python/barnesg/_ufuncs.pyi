from typing import Literal

import numpy as np

__version__: str

class _Unary(np.ufunc): ...  # type: ignore[misc]
class _RealUnary(np.ufunc): ...  # type: ignore[misc]
class _Binary(np.ufunc): ...  # type: ignore[misc]
class _Ternary(np.ufunc): ...  # type: ignore[misc]
class _Ordered(np.ufunc): ...  # type: ignore[misc]
class _Paired(np.ufunc): ...  # type: ignore[misc]

# Generated from python/tablegen/catalogue.py.
loggamma: _Unary
logbarnesg: _Unary
gamma: _Unary
barnesg: _Unary
gammaln: _RealUnary
barnesgln: _RealUnary
gammasgn: _RealUnary
barnesgsgn: _RealUnary
dilog: _Unary
loggamma_dd: _Paired
logbarnesg_dd: _Paired
# End of the generated part.

def cpu_target() -> Literal["avx512", "avx2", "neon", "baseline"]: ...
def _available_targets() -> tuple[str, ...]: ...
def _select_target(name: str, /) -> None: ...
def _add_quad_loops(dtype: np.dtype[np.generic], /) -> None: ...

"""xarray, dask, pandas and masked arrays wrap the functions' values as they wrap those of np.log."""

import astropy.units as u
import dask.array as da
import numpy as np
import pandas as pd
import pytest
import xarray as xr

import barnesg
from support.calls import assert_same_bits
from support.functions import ARITY, NAMES, ORDERED, PAIRED, SEVERAL
from support.samples import plain_parameter

X = np.linspace(0.05, 0.95, 12).reshape(3, 4)  # within every function's domain


@pytest.fixture(params=[name for name in NAMES if name not in PAIRED])
def ufunc(request):
    """Each function, with Python numbers for its other arguments."""
    function = getattr(barnesg, request.param)
    if request.param in ORDERED:
        return lambda x: function(2, x)
    return lambda x: function(x, *[plain_parameter(request.param)] * (function.nin - 1))


def labelled(data):
    coords = {"row": ["a", "b", "c"], "column": [10, 20, 30, 40], "weight": ("row", [1.0, 2.0, 3.0])}
    return xr.DataArray(data, coords, ("row", "column"), name="x", attrs={"source": "a test"})


def watched(x, computed):
    """x as a dask array that notes each block it computes."""

    def note(block):
        computed.append(block.shape)
        return block

    return da.from_array(x, chunks=2).map_blocks(note, meta=x[:0, :0])


def test_xarray_keeps_dimensions_and_coordinates(ufunc):
    array = labelled(X)
    xr.testing.assert_identical(ufunc(array), np.log(array).copy(data=ufunc(X)))
    xr.testing.assert_identical(ufunc(array.to_dataset())["x"], ufunc(array))


@pytest.mark.parametrize("code", "fd")
def test_dask_stays_lazy(ufunc, code):
    x, computed = X.astype(code), []
    array = watched(x, computed)
    result = ufunc(array)
    assert (computed, result.chunks, result.dtype) == ([], array.chunks, x.dtype)
    assert_same_bits(result.compute(scheduler="threads"), ufunc(x))
    assert len(computed) == array.npartitions


def test_xarray_over_dask_stays_lazy():
    z, computed = X * (-9 + 2j), []
    result = barnesg.logbarnesg(labelled(watched(z, computed)))
    assert (computed, type(result.data), result.dtype) == ([], da.Array, z.dtype)
    xr.testing.assert_identical(result.compute(), barnesg.logbarnesg(labelled(z)))


def crossed(name):
    """A column, and rows for the other arguments."""
    column = np.arange(3) if name in ORDERED else X[:, 0]
    if name == "multigammaln":
        return column + 2, np.arange(1.0, 5)
    return column, *[X[k] for k in range(ARITY[name] - 1)]


@pytest.mark.parametrize("name", SEVERAL)
@pytest.mark.parametrize("lazy", [False, True])
def test_xarray_broadcasts_arguments_by_name(name, lazy):
    function, (column, *rows) = getattr(barnesg, name), crossed(name)
    first = xr.DataArray(column, {"row": ["a", "b", "c"]})
    got = function(first.chunk(row=2) if lazy else first, *(xr.DataArray(row, dims="column") for row in rows))
    assert isinstance(got.data, da.Array) == lazy
    expected = xr.DataArray(function(column[:, None], *rows), first.coords, ("row", "column"))
    xr.testing.assert_identical(got.compute(), expected)


@pytest.mark.parametrize("name", SEVERAL)
def test_pandas_aligns_arguments_by_label(name):
    function, (column, *rows) = getattr(barnesg, name), crossed(name)
    rows = [row[:3] for row in rows]
    got = function(pd.Series(column, list("abc")), *(pd.Series(row, list("abc"))[::-1] for row in rows))
    pd.testing.assert_series_equal(got, pd.Series(function(column, *rows), list("abc")), check_exact=True)


@pytest.mark.parametrize("name", PAIRED)
@pytest.mark.parametrize("wrap", [labelled, pd.DataFrame, np.ma.array])
def test_pairs_come_back_as_two_containers(name, wrap):
    ufunc = getattr(barnesg, name)
    got = ufunc(wrap(X), 0.0)
    assert [type(words) for words in got] == [type(wrap(X))] * 2
    assert_same_bits(tuple(map(np.asarray, got)), ufunc(X, 0.0))


@pytest.mark.parametrize("name", PAIRED)
def test_pairs_stay_lazy_through_apply_gufunc(name):
    ufunc, computed = getattr(barnesg, name), []
    got = da.apply_gufunc(ufunc, "(),()->(),()", watched(X, computed), 0.0)
    assert computed == []
    assert_same_bits(da.compute(*got), ufunc(X, 0.0))


def test_pandas_keeps_labels(ufunc):
    frame = pd.DataFrame(X, index=pd.Index(["a", "b", "c"], name="row"), columns=list("wxyz"))
    expected = pd.DataFrame(ufunc(X), frame.index, frame.columns)
    pd.testing.assert_frame_equal(ufunc(frame), expected, check_exact=True)
    pd.testing.assert_series_equal(ufunc(frame["x"]), expected["x"], check_exact=True)
    pd.testing.assert_index_equal(ufunc(pd.Index(X[0], name="x")), pd.Index(ufunc(X[0]), name="x"))


@pytest.mark.parametrize("dtype", ["Int64", "Float32", "Float64"])
def test_pandas_keeps_missing_values(dtype):
    series = pd.Series([4, None, 6], dtype=dtype)
    expected = pd.Series([2, None, 288], dtype=np.log(series).dtype)
    pd.testing.assert_series_equal(barnesg.barnesg(series), expected, check_exact=True)
    assert barnesg.barnesg(pd.NA) is pd.NA


def test_masked_arrays_keep_mask_and_fill_value(ufunc):
    array = np.ma.array(X, mask=X > 0.6, fill_value=-7)
    got, model = ufunc(array), np.log(array)
    assert (type(got), got.fill_value, got.mask.tolist()) == (
        type(model),
        model.fill_value,
        model.mask.tolist(),
    )
    assert_same_bits(got.compressed(), ufunc(array.compressed()))
    assert ufunc(np.ma.array(0.5, mask=True)) is np.ma.masked


@pytest.mark.parametrize("ufunc", [np.log, barnesg.logbarnesg])
def test_masked_elements_still_raise_flags(ufunc):
    with np.errstate(invalid="raise"), pytest.raises(FloatingPointError):
        ufunc(np.ma.array([2.0, -1.0], mask=[False, True]))


def test_unlike_np_log_the_domain_adds_nothing_to_the_mask():
    """numpy.ma has a private table of the domains of a few of NumPy's own ufuncs."""
    array = np.ma.array([-1.5, 0, 3, 4], mask=[False, False, False, True])
    with np.errstate(all="ignore"):
        got, model = barnesg.logbarnesg(array), np.log(array)
    np.testing.assert_array_equal(got.compressed(), [np.nan, -np.inf, 0])
    assert np.ma.masked_invalid(got).mask.tolist() == model.mask.tolist() == [True, True, False, True]


def test_an_astropy_quantity_is_refused_and_never_stripped_of_its_scale():
    with pytest.raises(TypeError, match="unknown ufunc"):
        barnesg.gamma((3 * u.km) / (500 * u.m))

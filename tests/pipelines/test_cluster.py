"""Worker processes give the same bits as this one."""

import os

import dask.array as da
import numpy as np
import pytest
import xarray as xr
from distributed import Client, LocalCluster

import barnesg
from support import samples
from support.calls import assert_same_bits, call
from support.functions import CODES, NAMES, PAIRED


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    cluster = LocalCluster(
        n_workers=2,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address=None,
        # With no dashboard the scheduler still serves HTTP, by default on a fixed port.
        scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
        local_directory=str(tmp_path_factory.mktemp("workers")),
    )
    with cluster, Client(cluster, set_as_default=False) as client:
        yield client


def test_each_worker_is_a_local_process_that_can_load_a_ufunc(client):
    workers = client.run(os.getpid)
    assert len({os.getpid(), *workers.values()}) == 3
    for address in workers:
        assert address.startswith("tcp://127.0.0.1:")
        assert client.submit(barnesg.barnesg, 6, workers=[address], pure=False).result() == 288


@pytest.mark.parametrize("name", [name for name in NAMES if name not in PAIRED])
def test_dask_arrays(client, name):
    arguments = samples.ordinary(name, "D" if "D" in CODES[name] else "d", 10)
    result = getattr(barnesg, name)(*(da.from_array(x, chunks=len(x) // 4) for x in arguments))
    assert_same_bits(result.compute(scheduler=client), call(name, *arguments), arguments)


def test_xarray_over_dask(client):
    x = np.linspace(-9, 9, 40)
    z = xr.DataArray(x + 1j * x[:, None], {"im": x, "re": x})
    got = barnesg.logbarnesg(z.chunk(im=10)).compute(scheduler=client)
    xr.testing.assert_identical(got, barnesg.logbarnesg(z))

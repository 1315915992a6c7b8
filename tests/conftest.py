import os
import tempfile
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("seeded")

# Hypothesis also draws constants from whatever modules are loaded, which differ from one worker and run to the next.
with suppress(ImportError, AttributeError):
    from hypothesis.internal.conjecture import providers

    _NONE = providers._local_constants
    providers._get_local_constants = lambda: _NONE

# Apart from the user's own cache, and shared by all tests so that each procedure compiles once.
os.environ.setdefault("JOBUN_CACHE", str(Path(tempfile.gettempdir(), "jobun-test-cache")))


@pytest.fixture
def command(capfd):
    """Run `jobun` in this process; gives its exit status, standard output and standard error."""
    from jobun.cli.main import main

    def run(*arguments):
        capfd.readouterr()
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
        return status, *capfd.readouterr()

    return run

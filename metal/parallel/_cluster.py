"""A Dask cluster as a pool. Its workers need the same metal and share no folder: the user's files are sent along."""

from __future__ import annotations

import contextlib
import hashlib
import logging
import tempfile
import threading
import time
import uuid
import warnings
from pathlib import Path
from typing import Any, NamedTuple

from metal._engine import Engine
from metal._errors import MetalError
from metal.documents._files import about
from metal.notation import _files
from metal.parallel._recipe import Recipe
from metal.parallel._workers import Lost, Task, Wait
from metal.preferences._file import NONE, load

_PATIENCE = 20.0  # seconds to wait for the scheduler, and for a cluster without workers to get one
_POLL = 1.0


class _Parcel(NamedTuple):
    """A recipe whose paths are relative, with the files that they name."""

    name: str
    build: str
    recipe: Recipe
    files: dict[str, bytes]


def _build(source: str) -> str:
    """What two installations must share if they are to translate alike."""
    digest = hashlib.sha256(load(None, source).text().encode())
    for path in sorted(Path(__file__).parent.parent.rglob("*.py")):
        digest.update(path.read_bytes())
    for file in _files.find([], source)[0]:
        digest.update(file.digest.encode())
    return digest.hexdigest()


def _packed(recipe: Recipe) -> _Parcel:
    files: dict[str, bytes] = {}

    def pack(path: Path) -> Path:
        own = Path(str(len(files)), path.name)
        with about(path):
            if path.exists() and not path.is_file():
                raise MetalError(f"{path}: only a regular file can be sent to a cluster")
            files[own.as_posix()] = path.read_bytes()
        return own

    folders = [Path(f"lingware-{layer}") for layer, _ in enumerate(recipe.lingware, 1)]
    for own, folder in zip(folders, recipe.lingware, strict=True):
        for file in _files.read_folder(folder.resolve(), 1):
            files[(own / Path(file.name).relative_to(folder.resolve())).as_posix()] = file.content
    learnt = recipe.preferences
    packed = recipe._replace(
        preferences=learnt if learnt is None or learnt == NONE else pack(Path(learnt)).as_posix(),
        lingware=folders,
        functions=[*map(pack, recipe.functions)],
        glossaries=[*map(pack, recipe.glossaries)],
        memories=[*map(pack, recipe.memories)],
        dictionaries=[*map(pack, recipe.dictionaries)],
    )
    return _Parcel(uuid.uuid4().hex, _build(recipe.source), packed, files)


class _Desk:
    """On a worker: the engine of the latest parcel. It serves one thread at a time."""

    def __init__(self) -> None:
        self.lock = threading.Lock()
        self._held: tuple[str, Engine, tempfile.TemporaryDirectory[str]] | None = None

    def engine(self, parcel: _Parcel) -> Engine:
        if self._held is not None and self._held[0] != parcel.name:
            self._held[2].cleanup()
            self._held = None
        if self._held is None:
            if parcel.build != _build(parcel.recipe.source):
                raise RuntimeError("a worker has another version of metal")
            folder = tempfile.TemporaryDirectory(prefix="metal-")
            self._held = parcel.name, _unpacked(parcel, Path(folder.name)).engine(), folder
        return self._held[1]


def _unpacked(parcel: _Parcel, root: Path) -> Recipe:
    for name, content in parcel.files.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_bytes(content)
    recipe = parcel.recipe
    learnt = recipe.preferences
    return recipe._replace(
        preferences=learnt if learnt is None or learnt == NONE else str(root / learnt),
        lingware=[root / path for path in recipe.lingware],
        functions=[root / path for path in recipe.functions],
        glossaries=[root / path for path in recipe.glossaries],
        memories=[root / path for path in recipe.memories],
        dictionaries=[root / path for path in recipe.dictionaries],
    )


_DESK = _Desk()


class _Sealed:
    """Keeps Dask from searching a parcel for tasks of its own."""

    def __init__(self, parcel: _Parcel) -> None:
        self.parcel = parcel


def _keep(sealed: _Sealed) -> _Sealed:
    return sealed


def _perform(sealed: _Sealed, task: Task) -> Any:
    with _DESK.lock:
        return task(_DESK.engine(sealed.parcel))


class Cluster:
    """Dask gives the tasks of a worker that dies to the others."""

    _client: Any

    def __init__(self, address: str, recipe: Recipe) -> None:
        try:
            from distributed import Client
        except ImportError:
            raise MetalError("--scheduler needs Dask; install it with: pip install 'metal-mt[cluster]'") from None
        parcel = _packed(recipe)
        for name in ("distributed", "tornado", "asyncio"):  # what matters of their tracebacks is told in one line
            logging.getLogger(name).setLevel(logging.CRITICAL + 1)
        warnings.filterwarnings("ignore", module="distributed")
        self._failure = ""
        try:
            self._client = Client(address, timeout=_PATIENCE, set_as_default=False)  # type: ignore[no-untyped-call]
        except Exception as error:  # each protocol has errors of its own
            raise MetalError(f"{address}: cannot reach a Dask scheduler there: {error}") from None
        try:
            self._client.wait_for_workers(1, timeout=_PATIENCE)
            self.size = max(len(self._client.nthreads()), 1)
            # A task, since data that is scattered cannot be made again when the worker that holds it dies.
            self._parcel = self._client.submit(_keep, _Sealed(parcel), pure=False)
        except Exception as error:
            self.close()
            raise MetalError(f"{address}: the cluster has no worker to use: {error}") from None

    def submit(self, task: Task) -> Wait[Any]:
        future = None
        try:
            if not self._failure:
                future = self._client.submit(_perform, self._parcel, task, pure=False)
        except Exception as error:
            self._fail(error)
        return lambda: self._result(future)

    def _result(self, future: Any) -> Any:
        alive = time.monotonic()
        while not self._failure:
            try:
                with contextlib.suppress(TimeoutError):
                    return future.result(timeout=_POLL)
                if self._client.nthreads():
                    alive = time.monotonic()
                elif time.monotonic() > alive + _PATIENCE:
                    self._failure = "the cluster has no worker left"
            except MetalError:
                raise
            except Exception as error:
                self._fail(error)
        raise Lost(self._failure)

    def _fail(self, error: Exception) -> None:
        cause = str(error).partition("\n")[0] or type(error).__name__
        self._failure = f"the cluster has failed: {cause}"

    def close(self) -> None:
        with contextlib.suppress(Exception):
            self._client.close(timeout=_POLL * 5)

"""Compiles the inner parser while `metal` is built. Where that fails, `metal` is built without it."""

from __future__ import annotations

import os
import shutil
import tempfile
import zlib
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

MODULE = "metal.analysis._compiled"


def compile_parser(sources: Path, folder: Path) -> Path:
    from Cython.Compiler.Main import CompilationOptions, compile_single, default_options
    from setuptools import Distribution, Extension

    written = folder / "parser.cpp"
    options = CompilationOptions(default_options, cplus=True, output_file=str(written))
    if compile_single(str(sources / "module.pyx"), options, MODULE).num_errors:
        raise ValueError("Cython reported errors")
    checksum = zlib.crc32(b"".join(path.read_bytes() for path in sorted(sources.glob("*.p[xy][ix]"))))
    extension = Extension(
        MODULE,
        [str(written)],
        define_macros=[("SOURCES_CHECKSUM", f"{checksum}U")],
        extra_compile_args=[] if os.name == "nt" else ["-std=c++11", "-O2", "-g0"],
    )
    command = Distribution({"ext_modules": [extension]}).get_command_obj("build_ext")
    command.build_lib = command.build_temp = str(folder)
    command.ensure_finalized()
    command.run()
    return Path(command.get_ext_fullpath(MODULE))


class CompileParser(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self._folder = tempfile.TemporaryDirectory()
        package = Path(self.root, "metal", "analysis")
        try:
            built = compile_parser(package / "compiled", Path(self._folder.name))
        except Exception as error:  # each compiler fails in its own way
            self.app.display_warning(f"The parser was not compiled, so metal will be slower: {error}")
            return
        if version == "editable":
            (package / built.name).unlink(missing_ok=True)  # a running process may have the old one mapped
            shutil.move(built, package)
        else:
            build_data["force_include"][str(built)] = f"metal/analysis/{built.name}"
            build_data.update(pure_python=False, infer_tag=True)

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._folder.cleanup()

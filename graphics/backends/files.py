"""Writing files whole or not at all."""

import errno
import os
from collections.abc import Mapping
from pathlib import Path


def write_whole(files: Mapping[Path, bytes]) -> None:
    """Write every file beside its target first, and put them in place only when all are there.

    Missing folders are made. An `OSError` names the target, not the draft.
    """
    drafts: dict[Path, Path] = {}
    try:
        for target, content in files.items():
            target.parent.mkdir(parents=True, exist_ok=True)
            if target.is_dir():
                raise IsADirectoryError(errno.EISDIR, os.strerror(errno.EISDIR), str(target))
            draft = target.with_name(f".{target.name}.{os.getpid()}.part")
            try:
                with draft.open("wb") as stream:
                    drafts[target] = draft
                    stream.write(content)
            except OSError as error:
                raise OSError(error.errno, error.strerror, str(target)) from error
        for target, draft in drafts.items():
            draft.replace(target)
    finally:
        for draft in drafts.values():
            draft.unlink(missing_ok=True)

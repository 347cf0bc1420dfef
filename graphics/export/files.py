"""Writing files whole or not at all."""

import errno
import os
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path


def write_whole(files: Mapping[Path, bytes]) -> None:
    """Write every file beside its target first, and put them in place only when all are there.

    Missing folders are made, and removed again on failure. An `OSError` names the target, not
    the draft.
    """
    drafts: dict[Path, Path] = {}
    made: list[Path] = []
    try:
        for target, content in files.items():
            made += [folder for folder in reversed(target.parents) if not os.path.lexists(folder)]
            target.parent.mkdir(parents=True, exist_ok=True)
            if target.is_dir():
                raise IsADirectoryError(errno.EISDIR, os.strerror(errno.EISDIR), str(target))
            # Noted before it exists, so that no Ctrl-C can fall between the two.
            drafts[target] = draft = target.with_name(f".{target.name}.{os.getpid()}.part")
            try:
                draft.unlink(missing_ok=True)  # a link of that name must not be followed
                with draft.open("xb") as stream:
                    stream.write(content)
            except OSError as error:
                raise OSError(error.errno, error.strerror, str(target)) from error
        for target, draft in drafts.items():
            draft.replace(target)
    except BaseException:
        for draft in drafts.values():
            with suppress(OSError):
                draft.unlink()
        for folder in reversed(made):
            with suppress(OSError):
                folder.rmdir()
        raise

"""The sheets that release 91123f5 wrote for the first course's examples and for `burgdorfer`.

Its manual marked their prints by the example's name alone, so nobody need have kept the folder.
"""

from functools import lru_cache
from pathlib import Path


@lru_cache(maxsize=4)
def first_sheets(fingerprint: str, lang: str) -> list[bytes]:
    import tarfile

    with tarfile.open(Path(__file__).with_suffix(".tar.xz")) as archive:
        names = (name for name in archive.getnames() if name.startswith(f"{fingerprint}/{lang}/"))
        return [file.read() for file in map(archive.extractfile, names) if file]

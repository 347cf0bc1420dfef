"""A script: SVG on standard input, PNG on standard output. Its argument is a folder of fonts.

resvg runs in a process of its own because it cannot be interrupted, and a small file with
filters, patterns or markers can ask it for any amount of time and memory.
"""

import contextlib
import sys

_MOST_MEMORY = 3 * 2**30


def main() -> None:
    if sys.platform != "win32":
        import resource

        with contextlib.suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_AS, (_MOST_MEMORY, _MOST_MEMORY))
    import resvg_py

    svg = sys.stdin.buffer.read().decode()
    lettered = "<text" in svg
    # With no font for a family, resvg would leave the text out, and any change of it unseen.
    picture = resvg_py.svg_to_bytes(
        svg,
        background="#ffffff",
        dpi=96,
        skip_system_fonts=not lettered,
        font_dirs=sys.argv[1:] if lettered else None,
        font_family="DejaVu Serif",
        serif_family="DejaVu Serif",
        sans_serif_family="DejaVu Sans",
        monospace_family="DejaVu Sans Mono",
    )
    sys.stdout.buffer.write(picture)


if __name__ == "__main__":
    main()

"""Measure the figures of docs/scans.md on simulated pictures: python -m benchmarks.scans"""

SEED = 10_000  # not the seeds of the tests, nor those that the reader was tuned on
DECODE = "import sys, PIL.Image; PIL.Image.open(sys.argv[1]).load()"

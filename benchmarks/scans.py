"""Measure the figures of docs/scans.md on simulated pictures: python -m benchmarks.scans"""

import argparse
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

from benchmarks.timing import CULMANN, command, prepare, race
from constructions.cli.main import main
from tests.support import simulated_pictures as simulated

SEED = 10_000  # not the seeds of the tests, nor those that the reader was tuned on
DECODE = "import sys, PIL.Image; PIL.Image.open(sys.argv[1]).load()"

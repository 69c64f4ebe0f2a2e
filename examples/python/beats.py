"""From a NumPy array to a pandas table of beats. It needs Java, and JPype1, NumPy and pandas.

    python beats.py beatj.jar

Debian's python3-jpype finds its own jar only with CLASSPATH=/usr/share/java/org.jpype.jar.
"""

import io
import os
import sys

import jpype
import jpype.imports
import numpy as np
import pandas as pd

jpype.addClassPath(os.path.abspath(sys.argv[1]))
jpype.startJVM()

from java.io import ByteArrayOutputStream
from org.beatj.analysis import Analysis, Settings
from org.beatj.io import BeatsCsv
from org.beatj.signal import Recording
from org.beatj.synthetic import SyntheticEcg


def find_beats(samples, rate, species="human"):
    """Returns the beat table of one lead, or of an array with a row for each lead."""
    leads = jpype.JArray.of(np.ascontiguousarray(np.atleast_2d(samples), dtype=np.float32))
    settings = Settings.fromText({"species": species})
    result = Analysis(settings).analyze(Recording.of(float(rate), leads))
    for reason in result.doubts().reasons():
        print(reason, file=sys.stderr)
    table = ByteArrayOutputStream()
    BeatsCsv.write(result.beats(), table)
    return pd.read_csv(io.BytesIO(bytes(table.toByteArray())))


# A minute of ECG at 500 Hz stands in for your own data.
ecg = np.array(SyntheticEcg.seeded(1).withRate(500).recording().read(0, 0, 30_000))

beats = find_beats(ecg, 500)
print(len(beats), "beats,", (beats.label == "V").sum(), "ventricular")
print(beats.groupby("label").rr_ms.mean())

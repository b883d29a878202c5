"""The baseline of FatigueSuite. SciPy has no rainflow, so a filter of four sections is the yardstick."""
from scipy import signal


def benchmarks(arrays):
    sections = signal.butter(4, [0.5, 1.5], "bandpass", fs=20, output="sos")
    return {"sosfiltfilt": lambda: signal.sosfiltfilt(sections, arrays["stress"])}

"""The baseline of SignalSuite."""
from scipy import signal

RATE = 20


def benchmarks(arrays):
    noise = arrays["noise"]
    sections = signal.butter(4, [0.5, 1.5], "bandpass", fs=RATE, output="sos")
    return {
        "welch": lambda: signal.welch(noise, RATE, nperseg=4096),
        "sosfiltfilt": lambda: signal.sosfiltfilt(sections, noise),
        "hilbert": lambda: signal.hilbert(noise),
    }

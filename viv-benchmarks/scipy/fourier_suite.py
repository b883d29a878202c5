"""The baseline of FourierSuite. SciPy keeps its plans between calls."""
from scipy import fft


def benchmarks(arrays):
    return {
        "powerOfTwo": lambda: fft.rfft(arrays["even"]),
        "prime": lambda: fft.rfft(arrays["prime"]),
    }

"""Prints the values that ScipyAgreementTest compares with. From viv-signal:

python3 src/test/python/scipy_reference.py > src/test/resources/org/vivkit/signal/scipy.csv
"""
import numpy as np
import scipy
from scipy import signal, stats

RATE = 20
POINTS = 12
WINDOWS = {"RECTANGULAR": "boxcar", "HANN": "hann", "HAMMING": "hamming", "BLACKMAN": "blackman",
           "BLACKMAN_HARRIS": "blackmanharris", "FLAT_TOP": "flattop"}
TRENDS = {"NONE": False, "MEAN": "constant", "LINEAR": "linear"}


def series(n, seed):
    """An offset, a drift, a sine and noise; the test makes the same."""
    noise = []
    for _ in range(n):
        seed = seed * 48271 % 2147483647
        noise.append(seed / 2147483647)
    i = np.arange(n)
    return np.array(noise) + i / n + np.sin(0.3 * i)


def row(case, n, values):
    """The case, the input's length, the output's length and scale, and values from its first to its last."""
    values = np.atleast_1d(values)
    picked = [values[p * (len(values) - 1) // (POINTS - 1)] for p in range(POINTS if len(values) > 1 else 1)]
    print(case, n, len(values), f"{np.abs(values).max():.4g}", " ".join(f"{v:.13g}" for v in picked), sep=",")


print(f"# Made by src/test/python/scipy_reference.py with SciPy {scipy.__version__} and NumPy {np.__version__}")
for n in (3, 4, 255, 1000, 10007, 30000):
    x, y = series(n, 1), series(n, 2)
    row("periodogram", n, signal.periodogram(x, RATE)[1])
    row("hilbert", n, signal.hilbert(x).imag)
    row("envelope", n, np.abs(signal.hilbert(x)))
    row("phase", n, np.unwrap(np.angle(signal.hilbert(x))))
    row("kurtosis", n, stats.kurtosis(x, fisher=False))
    for name in ("MEAN", "LINEAR"):
        row(f"detrend {name}", n, signal.detrend(x, type=TRENDS[name]))
    for up, down in ((3, 2), (4, 6), (5, 1)):
        row(f"resample {up} {down}", n, signal.resample_poly(x, up, down, padtype="mean"))

n = 10007
x, y = series(n, 1), series(n, 2)
for segment in (64, 255, 1031):
    for name, window in WINDOWS.items():
        row(f"welch {segment} {name} 0.5 MEAN", n, signal.welch(x, RATE, window, segment)[1])
    for overlap, (name, trend) in zip((0, 0.25, 0.75), TRENDS.items()):
        density = signal.welch(x, RATE, "hann", segment, int(overlap * segment), detrend=trend)[1]
        row(f"welch {segment} HANN {overlap} {name}", n, density)
    cross = signal.csd(x, y, RATE, nperseg=segment)[1]
    row(f"csd-real {segment}", n, cross.real)
    row(f"csd-imaginary {segment}", n, cross.imag)
    row(f"coherence {segment}", n, signal.coherence(x, y, RATE, nperseg=segment)[1])

for n in (101, 10007):
    x = series(n, 1)
    for order in (1, 2, 4, 5, 11):
        for kind, corners in (("lowpass", [1.5]), ("highpass", [0.2]), ("bandpass", [0.5, 1.5]),
                              ("bandpass", [0.05, 9]), ("bandstop", [0.8, 1.1])):
            sections = signal.butter(order, np.squeeze(corners), kind, fs=RATE, output="sos")
            row(" ".join(map(str, [kind, order, *corners])), n, signal.sosfiltfilt(sections, x))

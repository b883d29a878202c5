"""The baseline of LongRecordSuite: pandas reads the file that the suite has written."""
import pandas


def benchmarks(arrays):
    return {"read_csv": lambda: pandas.read_csv("target/long-record.csv")}

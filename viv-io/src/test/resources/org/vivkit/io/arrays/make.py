"""Writes the files beside it, with Debian's python3-netcdf4, python3-h5py, python3-hdf5storage and python3-scipy:

    /usr/bin/python3 viv-io/src/test/resources/org/vivkit/io/arrays/make.py

Unless it says otherwise, each file of currents holds EAST and NORTH: four hourly profiles from 18:00 on 31 January
2024, at 5, 15 and 30 m. Each record holds AX and AY: eight samples at 4 Hz. Dates are turned into numbers by cftime.
"""
import datetime
import os
import pathlib

import cftime
import h5py
import hdf5storage
import netCDF4
import numpy as np
from scipy.io import savemat

os.chdir(pathlib.Path(__file__).parent)
DEPTH = np.array([5.0, 15, 30])
STEP, LEVEL = np.meshgrid(range(4), range(3), indexing="ij")
EAST = 0.30 + 0.10 * STEP - 0.05 * LEVEL
NORTH = -0.20 + 0.03 * STEP + 0.04 * LEVEL
SPEED = np.hypot(EAST, NORTH)
TOWARDS = np.degrees(np.arctan2(EAST, NORTH)) % 360
DATES = [datetime.datetime(2024, 1, 31, 18 + i) for i in range(4)]
AX = np.array([-2.0, 1, -3, 5, -1, 3, -4, 4])
AY = np.arange(1.0, 9) / 2
SECONDS = np.arange(8) / 4
TZ = "time depth"


def var(dims, values, kind="f8", **attributes):
    return dims.split(), np.asarray(values), kind, attributes


def time(units="hours since 1950-01-01 00:00:00", calendar=None, dims="time", kind="f8", **more):
    more.update({"calendar": calendar} if calendar else {})
    return var(dims, cftime.date2num(DATES, units, calendar or "standard"), kind, units=units, **more)


def east(values=EAST, dims=TZ, kind="f8", **more):
    return var(dims, values, kind, **{"standard_name": "eastward_sea_water_velocity", "units": "m s-1", **more})


def north(values=NORTH, dims=TZ, kind="f8", **more):
    return var(dims, values, kind, **{"standard_name": "northward_sea_water_velocity", "units": "m s-1", **more})


def depth(values=DEPTH, dims="depth", **more):
    return var(dims, values, "f4", **{"standard_name": "depth", "units": "m", "positive": "down", **more})


def letters(dims, words):
    return var(dims, netCDF4.stringtochar(np.array(words, "S20")), "S1")


def put(values, *changes):
    values = np.array(values, float)
    for place, value in changes:
        values[place] = value
    return values


def fill(group, variables, unlimited=None, **storage):
    for name, (dims, values, kind, attributes) in ((k, v) for k, v in variables.items() if v):
        for dim, size in zip(dims, values.shape):
            if dim not in group.dimensions:
                group.createDimension(dim, None if dim == unlimited else size)
        attributes = dict(attributes)
        options = storage if dims and kind is not str else {}
        v = group.createVariable(name, kind, dims, fill_value=attributes.pop("_FillValue", None), **options)
        v.set_auto_maskandscale(False)
        v.setncatts(attributes)
        v[tuple(slice(size) for size in values.shape) or ...] = values.astype(object) if kind is str else values


def nc(name, variables, form="NETCDF3_CLASSIC", about=None, **options):
    with netCDF4.Dataset(name + ".nc", "w", format=form) as file:
        file.setncatts(about or {"Conventions": "CF-1.8"})
        fill(file, variables, **options)


def currents(name, /, form="NETCDF3_CLASSIC", about=None, options=None, **changes):
    nc(name, {"time": time(), "depth": depth(), "u": east(), "v": north(), **changes}, form, about, **options or {})


def polar(file, angles, name="b", **attributes):
    speed = var(TZ, SPEED, standard_name="sea_water_speed", units="m/s")
    currents(file, u=None, v=None, a=speed, **{name: var(TZ, angles, **attributes)})


# The same currents in every format and layout.
PACKED = {
    "u": east(np.rint((EAST - 0.5) / 0.001), kind="i2", scale_factor=np.float32(0.001), add_offset=np.float32(0.5)),
    "v": north(np.rint(NORTH * 100), kind="i1", units="centimeters per second"),
}
currents("classic", options={"unlimited": "time"}, **PACKED)
currents("offset64", "NETCDF3_64BIT_OFFSET", options={"unlimited": "time"}, **PACKED)
currents("cdf5", "NETCDF3_64BIT_DATA", options={"unlimited": "time"},
         time=time("seconds since 1970-01-01T00:00:00Z", kind="i8"),
         u=east(np.rint(EAST * 1e5 - 1e4), kind="u2", scale_factor=1e-5, add_offset=0.1))
currents("netcdf4", "NETCDF4", options={"unlimited": "time", "zlib": True, "fletcher32": True}, **PACKED)
currents("netcdf4-classic", "NETCDF4_CLASSIC", u=east(EAST.T, "depth time"))
WORDS = {"history": "h" * 5000, "licence": "l" * 4500, **{f"note{i}": "n" for i in range(9)}}
currents("wordy", "NETCDF4", WORDS, u=east(100 * EAST, scale_factor=0.01, **WORDS))
currents("unsigned", u=east(np.rint(EAST * 1e5).astype("u2").view("i2"), kind="i2", scale_factor=1e-5, _Unsigned="true",
                            valid_range=np.array([0, -2], "i2")))
currents("turned", u=east(EAST.T[::-1], "depth time"), v=north(NORTH[:, ::-1]), depth=depth(DEPTH[::-1]))
currents("upward", depth=depth(-DEPTH / 0.3048, standard_name="height", positive="UP", units="feet"))
currents("one-point", u=east(EAST[:, :, None, None], "time depth lat lon"), v=north(NORTH[:, :, None, None], "time depth lat lon"),
         lat=var("lat", [60.25], "f4"), lon=var("lon", [3.5], "f4"))
currents("text-times", time=letters("time letters", [date.isoformat() + "Z" for date in DATES]))
currents("epic", u=None, v=None, time=var("time", [2460341] * 4, "i4", units="True Julian Day"),
         time2=var("time", 3600000 * np.arange(18, 22), "i4", units="msec since 0:00 GMT"),
         u_1205=var(TZ, 100 * EAST, units="cm/s"), v_1206=var(TZ, 100 * NORTH, units="cm/s"))
SENSOR = np.array([40.0, 41, 42, 43])
currents("from-sensor", depth=None, u=east(dims="time bin"), v=north(dims="time bin"), DEPTH=depth(SENSOR, "time"),
         NOMINAL_DEPTH=depth(39, ""),
         HEIGHT_ABOVE_SENSOR=var("time bin", SENSOR[:, None] - DEPTH, units="m", positive="up", axis="Z"))
BED = var("depth", 50 - DEPTH, standard_name="height_above_sea_floor", units="m", positive="up")
currents("from-bed", depth=BED, h=var("", 50, standard_name="sea_floor_depth_below_sea_surface", units="m"))
currents("no-bed", depth=BED)
currents("pressure", depth=None, PRES=var(TZ, np.tile(DEPTH * 1025 * 9.80665e-4, (4, 1)), units="dbar"))
polar("towards", TOWARDS, standard_name="direction_of_sea_water_velocity", units="degrees_true", long_name="from north")
polar("from", np.radians((TOWARDS + 180) % 360), standard_name="sea_water_velocity_from_direction", units="radians")
polar("from-north", TOWARDS, name="CDIR", units="degrees clockwise from true north")
polar("coming-from", (TOWARDS + 180) % 360, name="dir", units="degree", long_name="Direction the current is coming from")
polar("magnetic", TOWARDS, name="dir", units="degrees magnetic")
polar("tenths", 10 * TOWARDS, name="dir", units="0.1 degree")
nc("wide", {"time": time(), **{
    f"{name}_{z:.0f}m": var("time", values[:, i], standard_name=standard, units=unit) for i, z in enumerate(DEPTH)
    for name, values, standard, unit in [("speed", SPEED, "sea_water_speed", "m s-1"),
                                         ("dir", (TOWARDS + 180) % 360, "sea_water_velocity_from_direction", "degree")]}})
ROWS = {"depth": depth(np.tile(DEPTH, 4), "obs"), "u": east(EAST.ravel(), "obs"), "v": north(NORTH.ravel(), "obs")}
currents("flat", time=var("obs", np.repeat(time()[1], 3), **time()[3]), **ROWS)
currents("ragged", time=time(dims="profile"), size=var("profile", [3] * 4, "i4", sample_dimension="obs"), **ROWS)
currents("ragged-stations", time=var("profile", np.repeat(time()[1], 2), **time()[3]),
         name=(*letters("station letters", ["A1", "B2"])[:3], {"cf_role": "timeseries_id"}),
         owner=var("profile", [0, 1] * 4, "i4", instance_dimension="station"),
         size=var("profile", [3] * 8, "i4", sample_dimension="obs"), depth=depth(np.tile(DEPTH, 8), "obs"),
         u=east(np.stack([2 * EAST, EAST], 1).ravel(), "obs"), v=north(np.stack([NORTH, NORTH], 1).ravel(), "obs"))

# Choices. One point of each holds the currents, and the others twice as much.
AROUND = put(np.full((2, 3), 2), ((1, 2), 1))
GRID = {"u": east(EAST[:, :, None, None] * AROUND, "time depth y x"), "v": north(NORTH[:, :, None, None] * AROUND, "time depth y x")}
currents("curvilinear", **GRID, lat=var("y x", [[60, 60.1, 60.2], [60.2, 60.3, 60.4]], "f4"), lon=var("y x", [[3, 3.2, 3.4], [2.9, 3.1, 3.3]], "f4"))
currents("grid", "NETCDF4", options={"zlib": True}, latitude=var("latitude", [27.0833333, 27.1666667], "f4"),
         longitude=var("longitude", [269.5, 269.75, 270], "f4"),
         **{name: (["time", "depth", "latitude", "longitude"], *v[1:]) for name, v in GRID.items()})
currents("stations", "NETCDF4", station=var("station", ["A1", "B2"], str), u=east([2 * EAST, EAST], "station time depth"),
         v=north([NORTH, NORTH], "station time depth"))
currents("two-meters", u2=east(2 * EAST), v2=north(2 * NORTH))
currents("wind", u=var(TZ, 9 * EAST, standard_name="eastward_wind"), v=var(TZ, 9 * NORTH, standard_name="northward_wind"),
         a=east(), b=north(), TEMP=var(TZ, SPEED, units="degC"))
currents("unnamed", u=None, v=None, Ve=var(TZ, EAST), Vn=var(TZ, NORTH))
currents("partial", u=east(standard_name="eastward_sea_water_velocity_assuming_no_tide"), v=north(standard_name="sea_water_y_velocity"))
currents("sigma", depth=var("depth", [-0.9, -0.5, -0.1], standard_name="ocean_sigma_coordinate", positive="up"))
currents("staggered", v=north(dims="time level"))
currents("wrong-sign", depth=depth(-DEPTH))
currents("heights", depth=var("depth", DEPTH, positive="up", units="m"))
currents("no-depths", depth=None, u=east(ancillary_variables="u_DM"),
         u_DM=var(TZ, np.full((4, 3), b"R"), "S1", flag_values="R, D", flag_meanings="real-time delayed-mode"))
currents("bare-z", depth=None, z=var("depth", DEPTH, units="m"))
currents("maxima", u=east(cell_methods="time: maximum"), v=north(cell_methods="time: mean"))
currents("named", time=None, profile=var("obs", np.repeat([7, 8, 9, 10], 3), "i4", cf_role="profile_id"), **ROWS)
currents("dry-bin", depth=depth([-2, 15, 30]))
currents("shallow", u=east(put(EAST, ((..., 2), 1e20)), kind="f4", _FillValue=np.float32(1e20)))
currents("land", u=east(EAST * np.nan))
currents("one-meter", depth=depth(15, ""), u=east(EAST[:, 1], "time"), v=north(NORTH[:, 1], "time"))
currents("cast", time=var("depth", [1, 2, 3], units="minutes since 2024-01-31"), u=east(EAST[0], "depth"), v=north(NORTH[0], "depth"))
currents("drifting", lat=var("time", [60, 60.2, 60.4, 60.6]))
currents("lost-time", time=var("time", put(time()[1], (1, -1)), _FillValue=-1.0, **time()[3]))
currents("weighted", time=None, probability=var("case", [0.4, 0.3, 0.2, 0.1]), u=east(dims="case depth"), v=north(dims="case depth"))
with netCDF4.Dataset("groups.nc", "w") as file:
    for name, times in ("upper", 2), ("lower", 1):
        fill(file.createGroup(name), {"time": time(), "depth": depth(), "u": east(times * EAST), "v": north()})

# Flags. The second profile's velocity at 15 m is 9 m/s, and the flag there is the second of the two given.
SPIKE = put(EAST, ((1, 1), 9))


def flagged(name, good, bad, flag="q", about=None, kind="i1", **attributes):
    link = {"ancillary_variables": "q"} if flag == "q" else {}
    codes = put(np.full((4, 3), good), ((1, 1), bad)).astype(int)
    currents(name, about=about, u=east(SPIKE, **link), **{flag: var(TZ, codes.astype(kind), kind, **attributes)})


flagged("flags-oceansites", 1, 3, "u_QC", flag_values=np.array([0, 1, 2, 3, 4, 7, 8, 9], "i1"),
        flag_meanings="unknown good_data probably_good_data potentially_correctable_bad_data bad_data nominal_value interpolated_value missing_value")
flagged("flags-imos", 0, 4, "u_quality_control", flag_values=np.arange(10, dtype="i1"),
        flag_meanings="No_QC_performed Good_data Probably_good_data Bad_data_that_are_potentially_correctable Bad_data Value_changed Not_used Not_used Not_used Missing_value")
flagged("flags-qartod", 2, 3, flag_values="1, 2, 3, 4, 9", flag_meanings="PASS NOT_EVALUATED SUSPECT FAIL MISSING")
flagged("flags-own", 4, 1, flag_values=np.array([1, 4], "i1"), flag_meanings="not_good passed_no_error")
flagged("flags-bits", 1, 5, flag_masks=np.array([1, 4], "i1"), flag_meanings="interpolated beam_failure")
flagged("flags-letters", 1, 4, "u_QC", kind="S1", conventions="Argo reference table 2")
flagged("flags-by-convention", 1, 4, "u_QC", {"Conventions": "CF-1.6, OceanSITES-1.3"})
flagged("flags-unexplained", 1, 4, "u_QC")
flagged("flags-strange", 1, 2, flag_values=np.array([1, 2], "i1"), flag_meanings="good purple")
currents("flags-by-time", u=east(ancillary_variables="q absent"), q=var("time", [1, 4, 1, 1], "i1", standard_name="aggregate_quality_flag"))
currents("flags-unclaimed", u=east(QC_indicator="bad data"), q=var(TZ, STEP, "i1", flag_values=np.int8(1), flag_meanings="bad"))

# Records. In the first, the third sample of each channel is missing in its own way.
CLOCK = var("time", SECONDS, units="seconds since 2024-01-31 19:00:00 +01:00")
nc("missing", {
    "time": CLOCK,
    "fill": var("time", put(AX, (2, 77)), "i2", _FillValue=77),
    "unwritten": var("time", put(AX, (2, netCDF4.default_fillvals["f4"])), "f4"),
    "listed": var("time", put(AX, (2, 0.1)), "f4", missing_value=[55.0, 0.1]),
    "spelled": var("time", put(AX, (2, 55)), missing_value="55"),
    "packed": var("time", put(100 * AX, (2, 550)), "i2", scale_factor=0.01, missing_value=np.int16(550)),
    "unpacked": var("time", put(100 * AX, (2, 550)), "i2", scale_factor=0.01, missing_value=5.5),
    "range": var("time", put(100 * AX, (2, 501)), "i2", scale_factor=0.01, valid_range=np.array([-400, 500], "i2")),
    "least": var("time", put(100 * AX, (2, -401)), "i2", scale_factor=np.float32(0.01), valid_min=np.float32(-4)),
})
nc("record", {
    "time": CLOCK, "sensor": letters("sensor letters", ["top", "low"]), "acc": var("sensor time", [AX, AY], units="cm s-2"),
    "tension": var("time", AX, units="kilonewton", gain=2.0), "serial": var("", 7, "i4"),
})
nc("lone", {"ax": var("time", AX, "i1")}, unlimited="time")
nc("bad-scale", {"time": CLOCK, "ax": var("time", AX, scale_factor="tenth")})
with netCDF4.Dataset("unfinished.nc", "w") as file:
    fill(file, {"time": CLOCK, "ax": var("time", AX[:5])}, unlimited="time")
TIMES = {
    "days": time("days since 1950-01-01T00:00:00Z"),
    "julian_start": time("hours since 1-1-1 00:00:0.0"),
    "proleptic": time("hours since 0001-01-01", "proleptic_gregorian"),
    "zone": time("minutes since 1992-10-8 15:15:42.5 -06:00"),
    "nanos": var("time", np.array(DATES, "M8[ns]").astype("i8"), "i8", units="nanoseconds since 1970-01-01"),
    "julian": var("time", 18 + np.arange(4), units="hours since 2024-01-18", calendar="julian"),
    "noleap": time("days since 1850-01-01", "noleap"),
    "all_leap": time("days since 1850-01-01", "366_day"),
    "even": var("time", cftime.date2num([cftime.Datetime360Day(2024, 2, 30, 18 + i) for i in range(4)], "days since 1850-01-01"),
                units="days since 1850-01-01", calendar="360_day"),
    "lunar": var("time", range(4), units="days since 1850-01-01", calendar="lunar"),
    "no_date": var("time", range(4), units="days since 1850-02-30"),
}
nc("times", {**TIMES, "depth": depth(), "u": east(), "v": north()}, "NETCDF3_64BIT_DATA")

# Plain HDF5, in the oldest layout and the newest.
CUBE = np.arange(8 * 5 * 3.0).reshape(8, 5, 3)
for name, version in ("old", "earliest"), ("new", "latest"):
    with h5py.File(name + ".h5", "w", libver=version) as file:
        file["time"] = SECONDS
        for key, options in {
            "whole": {"dtype": ">i4"}, "half": {"dtype": "f2"}, "single": {"chunks": CUBE.shape, "compression": "gzip"},
            "checked": {"chunks": (3, 2, 2), "compression": "gzip", "shuffle": True, "fletcher32": True, "dtype": "f4"},
            "lzf": {"chunks": (8, 5, 1), "compression": "lzf"}, "roomy": {"chunks": (4, 2, 2), "maxshape": (9, 9, 9), "dtype": "u1"},
            "growing": {"chunks": (4, 2, 2), "maxshape": (8, None, 5), "dtype": "i2"},
            "open": {"chunks": (4, 3, 2), "maxshape": (None, None, 3), "dtype": "i2"},
        }.items():
            file.create_dataset(key, data=CUBE, **options)
        file.create_dataset("partly", (8,), "f8", chunks=(2,))[:4] = AX[:4]
        file.create_dataset("marked", (8,), "f8", fillvalue=55)[:4] = AX[:4]
        holed = file.create_dataset("holed", (8,), "f8", chunks=(1,), maxshape=(None,))
        holed[:2], holed[3:] = AX[:2], AX[3:]
        skipped = file.create_dataset("skipped", (8,), "f8", chunks=(8,), compression="gzip", maxshape=(16,))
        skipped.id.write_direct_chunk((0,), AX.tobytes(), filter_mask=1)
        file.create_dataset("scaled", data=AX.astype("i4"), scaleoffset=0)
with h5py.File("sparse.h5", "w", libver="latest") as file:  # Each value is its index, in indexes that have pages.
    for name, size, most in ("fixed", 2100, 2100), ("extensible", 140_000, None):
        sparse = file.create_dataset(name, (size,), "i4", chunks=(1,), maxshape=(most,))
        for i in 0, 100, 300, size - 1:
            sparse[i] = i
with h5py.File("summed.h5", "w") as file:
    file["time"] = SECONDS
    file.create_dataset("ax", data=np.frombuffer(b"vivkit!!", "u1"), fletcher32=True)
with h5py.File("loggers.h5", "w") as file:
    for name, start in ("a", 0), ("b", 100):
        file[name + "/time"], file[name + "/ax"] = start + SECONDS, AX + start
        file[name + "/ax"].attrs["units"] = "g"
    file["b"].attrs["gain"] = 2.0
    table = np.zeros(8, [("t", "f8"), ("ax", ">f4"), ("pair", "f8", 2)])
    table["t"], table["ax"], table["pair"] = SECONDS, AX, np.stack([AX, AY], 1)
    file["table"] = table
    file["table"].attrs["units"] = ["s", "g", "mm"]
    file["matrix"] = np.stack([1000 * SECONDS, AX, AY], 1)
    file["matrix"].attrs["columns"] = ["time [ms]", "ax [g]", "ay"]
with h5py.File("clutter.h5", "w", userblock_size=1024) as file:
    file["time"], file["ax"], file["spectrum"], file["fs"], file["short"] = SECONDS, AX, AX * 1j, 4.0, AX[:3]
    file["elsewhere"], file["loop"], file["again"] = h5py.ExternalLink("loggers.h5", "/a/ax"), h5py.SoftLink("/loop"), file["/"]
    file["square"] = np.eye(8)
with h5py.File("currents.h5", "w") as file:
    file["axes/time"], file["axes/depth"] = np.array([date.isoformat() for date in DATES], "S"), DEPTH
    file["data/u"], file["data/v"] = EAST.T, NORTH.T
with h5py.File("square.h5", "w") as file:
    file["time"], file["depth"], file["u"], file["v"] = range(3), DEPTH, EAST[:3], NORTH[:3]
with h5py.File("strains.h5", "w") as file:  # The first mode of a beam of 38 m, at 1.4 Hz.
    file["time"] = np.arange(400) / 20
    for z in 5, 12, 21, 30:
        file[f"g{z}"] = (100 * np.sin(np.pi * z / 38) * np.sin(2 * np.pi * 1.4 * file["time"][:])).astype("f4")
        file[f"g{z}"].attrs["units"] = "microstrain"
with h5py.File("huge.h5", "w") as file:
    file.create_dataset("long/ax", (2_000_000_000,), "f8", chunks=(1000,))
    file.create_dataset("wide/ax", (20_000, 1_000_000), "f8", chunks=(10, 10))
    file.create_dataset("chunk/ax", (8,), "f8", chunks=(100_000_000,), maxshape=(None,))
    file["columns/time"] = SECONDS
    file.create_dataset("columns/ax", (8, 20_000), "f8", chunks=(8, 10))
with h5py.File("deep.h5", "w") as file:
    file["/".join("g" * 22) + "/ax"] = AX

# MATLAB: the same variables in versions 5 and 7.3.
RUN = {"run": {
    "time": 739282.75 + SECONDS / 86400, "acc": np.stack([AX, AY], 1).astype("f4"), "units": {"acc": "g"},
    "cube": np.arange(48, dtype="i2").reshape(2, 8, 3), "z": np.array([7.0, 9.0]), "note": "text", "spectrum": AX * 1j,
    "cells": np.array([AX, "word", AY], object), "empty": np.zeros((0, 0)),
    "gauges": np.array([(AX,), (AY,)], [("strain", object)]),
}}
PROFILES = {"time": 739282 + np.arange(18, 22) / 24, "depth": DEPTH, "u": 100 * EAST, "v": 100 * NORTH, "u_unit": "cm/s", "v_unit": "cm/s"}
STAMPS = [f"2024-01-31 18:00:{second:05.2f}" for second in SECONDS]
SAMPLES = {
    "structs": {"rows": np.array(list(zip(SECONDS, AX)), [("time", object), ("ax", object)])},
    "cells": {"time": np.array(STAMPS, object), "ax": AX, "unit": "g"},
}
savemat("run5.mat", RUN)
for name, variables in ("run73.mat", RUN), ("currents73.mat", PROFILES), ("samples73.mat", SAMPLES):
    pathlib.Path(name).unlink(missing_ok=True)
    hdf5storage.savemat(name, variables, store_python_metadata=False, compress_size_threshold=0)
with h5py.File("samples73.mat", "a") as file:  # A matrix of characters, with a time in each row.
    file["letters/time"], file["letters/ax"] = np.array([list(map(ord, stamp)) for stamp in STAMPS], "u2").T, AX[None]
    file["letters/time"].attrs["MATLAB_class"] = np.bytes_("char")

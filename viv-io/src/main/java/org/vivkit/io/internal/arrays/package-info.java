/**
 * Files of named arrays: NetCDF, HDF5 and MAT 7.3. Each format's reader lists the file's variables without reading
 * their values. The CF conventions then say which of them make a record or a set of current profiles, and only those
 * are read, into a table like any other. docs/netcdf-and-hdf5.md gives the rules.
 */
@NullMarked
package org.vivkit.io.internal.arrays;

import org.jspecify.annotations.NullMarked;

"""Speed, memory and accuracy, one method to a module."""

import ctypes
import ctypes.util

# As in QGIS's own programs, where numpy then binds to this slow library: see `engine.dense.matmul`.
if gsl := ctypes.util.find_library("gslcblas"):
    ctypes.CDLL(gsl, ctypes.RTLD_GLOBAL)

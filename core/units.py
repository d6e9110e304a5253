"""Conversions between units."""

M_PER_FT = 0.3048
M_PER_MI = 1609.344
SQ_M_PER_SQ_MI = M_PER_MI**2

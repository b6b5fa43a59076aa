"""Writes all that names the functions one by one, from the catalogue."""

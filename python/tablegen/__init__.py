"""Writes csrc/tables, and the interfaces that follow from the list of functions in catalogue.py.

From the python folder, run ``python -m tablegen``, or ``python -m tablegen.interfaces`` to leave out the slow
tables. With ``--check``, either one only compares.
"""

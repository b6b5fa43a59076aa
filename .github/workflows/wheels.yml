# Builds wheels as pyproject.toml says, and publishes nothing. It has never been run: see docs/platforms.md.
name: Wheels

on:
  workflow_dispatch:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  # The results of GCC 12 on x86-64 Linux, which every wheel must give.
  reference:
    runs-on: ubuntu-latest
    container: python:3.13-bookworm
    steps:
      - uses: actions/checkout@v7
      - run: python -m pip install . "python-flint>=0.9"
      - run: python tests/c/wheel_bits.py record build-reference/bits.npz
      - uses: actions/upload-artifact@v7
        with:
          name: reference
          path: build-reference

  wheels:
    needs: reference
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, ubuntu-24.04-arm, macos-latest, macos-15-intel, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/download-artifact@v8
        with:
          name: reference
          path: build-reference
      - uses: actions/setup-python@v7
        with:
          python-version: "3.13"
      - run: python -m pip install "cibuildwheel~=4.4"
      - run: python -m cibuildwheel --output-dir wheelhouse
      - uses: actions/upload-artifact@v7
        with:
          name: wheels-${{ matrix.os }}
          path: wheelhouse/*.whl

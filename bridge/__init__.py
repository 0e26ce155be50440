"""Colla Voce: an accompanist that listens."""

__version__ = "0.1.0"

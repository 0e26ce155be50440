"""Blocks of samples into `Frame`s."""

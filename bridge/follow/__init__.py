"""Frames into `Estimate`s. Each engine is a module or folder, listed in `engines`."""

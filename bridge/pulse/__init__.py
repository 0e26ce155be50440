"""Frames into beats, with no score; and which of several scores is being sung."""

"""Patches, described once and written for both Max and Pure Data."""

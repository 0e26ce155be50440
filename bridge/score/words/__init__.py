"""Lyrics into the vowels that are sung."""

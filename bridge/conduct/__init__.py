"""Estimates and commands into `Timeline`s."""

"""The stage page: what a performer sees and presses, in any browser."""

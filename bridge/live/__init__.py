"""Running in real time: the pyo server, the processes and the stage page."""

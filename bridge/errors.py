"""The one exception that Colla Voce raises on purpose."""


class CollaVoceError(Exception):
    """Something the user can mend. The message is one line: the cause, then the cure."""

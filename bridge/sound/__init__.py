"""A score and its timelines into audio, by dawdreamer and pedalboard."""

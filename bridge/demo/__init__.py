"""A song, a synthesised singer and a picture, for `collavoce demo`."""

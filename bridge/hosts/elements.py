"""Building XML, for the project formats that are made of it."""

from xml.etree.ElementTree import Element, SubElement, indent, tostring


def add(parent: Element, tag: str, /, **attributes: object) -> Element:
    """Add a child. An underscore in an attribute's name stands for a hyphen."""
    texts = {
        name.replace("_", "-"): f"{value:.9f}".rstrip("0").rstrip(".")
        if isinstance(value, float)
        else str(value)
        for name, value in attributes.items()
    }
    return SubElement(parent, tag, texts)


def element_to_bytes(root: Element) -> bytes:
    indent(root)
    return b'<?xml version="1.0" encoding="UTF-8"?>\n' + tostring(root, "utf-8") + b"\n"

"""Users' text files, in whichever encoding they were saved."""

import codecs
import re
import unicodedata

from bridge.files import PathLike, check_input

# UTF-32 comes first, as its little-endian mark begins with UTF-16's.
BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Files that claim these standards were mostly written in Windows' wider versions of them.
SUPERSETS = {"iso8859-1": "cp1252", "iso8859-9": "cp1254", "shift_jis": "cp932"}
SAMPLE_BYTES = 65536  # plenty to guess from, and quick

_FOREIGN = r"[^\x00-\x7f]"
_NOT_WESTERN = re.compile(
    r"[^\x00-\x7fÀ-ÿŒœŠšŽž‘’“”„–—…€•™\xa0¡¿«»©®°·´ªº§£½]"
    r"|(?![çöüðýþ]{4})[^\x00-\x7f]{4}"  # only Turkish has so many accents in a row
)
_KANA = re.compile("[ぁ-ヺ]")
_AMID_LATIN = re.compile(rf"[A-Za-z]{_FOREIGN}(?!{_FOREIGN})|(?<!{_FOREIGN}){_FOREIGN}[A-Za-z]")
_STRAY = re.compile(r"[\udc80-\udcff]")
_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\x9f\u200b\ufeff]")


def read_text(path: PathLike, kind: str, *, max_bytes: int) -> str:
    """A text file's content, composed (NFC) and with plain newlines. `kind` names it in errors."""
    text = decode_text(check_input(path, kind, max_bytes=max_bytes).read_bytes())
    return unicodedata.normalize("NFC", re.sub(r"\r+\n?", "\n", text)).rstrip("\x1a")


def decode_text(data: bytes, *, declared: str | None = None) -> str:
    encoding = find_encoding(data, declared=declared)
    if encoding != "utf-8":
        return data.decode(encoding, "replace")
    # A stray byte in UTF-8 was most likely pasted in from a Western code page.
    text = data.decode(encoding, "surrogateescape").lstrip("\ufeff")
    return _STRAY.sub(lambda byte: bytes([ord(byte[0]) & 0xFF]).decode("cp1252", "replace"), text)


def find_encoding(data: bytes, *, declared: str | None = None) -> str:
    """Trust the bytes before the label: editors convert a file and leave its declaration."""
    for mark, encoding in BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[:200:2], data[1:200:2]
    if (even.count(0) > len(even) / 4) != (odd.count(0) > len(odd) / 4):
        return "utf-16-be" if even.count(0) > odd.count(0) else "utf-16-le"
    if data.startswith(codecs.BOM_UTF8) or _is_mostly_utf8(data):
        return "utf-8"
    named = _codec_name(declared)
    return named if named and _decoded(data, named) else _guess_code_page(data)


def to_one_line(text: str) -> str:
    """A name or word from a file, made safe to print: no control codes, no runs of spaces."""
    return " ".join(_CONTROLS.sub(" ", unicodedata.normalize("NFC", text)).split())


def _is_mostly_utf8(data: bytes) -> bool:
    text = data.decode("utf-8", "replace")
    faults = text.count("\ufffd")
    return not faults or len(text) - len(text.encode("ascii", "ignore")) - faults > 2 * faults


def _guess_code_page(data: bytes) -> str:
    # Markup and numbers say nothing of the encoding, so only the stretches with accents are read.
    stretches = re.split(rb"[<>\r\n]", data)
    sample = b" ".join(each for each in stretches if not each.isascii())[:SAMPLE_BYTES]
    sample = sample if len(sample) < SAMPLE_BYTES else sample.rpartition(b" ")[0]
    if _KANA.search(_decoded(sample, "euc_jp")):
        return "euc_jp"
    western = _decoded(sample, "cp1252")
    if western and len(_NOT_WESTERN.findall(western)) * 10 <= len(re.findall(_FOREIGN, western)):
        # Turkish puts ğ, ı and ş where the Western page has these Icelandic letters.
        is_turkish = re.search("[ðýþÐÝÞ]", western) and not re.search("[áíóú]", western)
        return "cp1254" if is_turkish else "cp1252"
    japanese = _decoded(sample, "cp932")
    mostly_wide = len(re.findall("[ｦ-ﾟ]", japanese)) * 2 < len(re.findall(_FOREIGN, japanese))
    if _KANA.search(japanese) or (mostly_wide and not _AMID_LATIN.search(japanese)):
        return "cp932"
    from charset_normalizer import from_bytes

    best = from_bytes(sample, cp_exclusion=["utf_16", "utf_16_be", "utf_16_le", "utf_32"]).best()
    return best.encoding if best else "cp1252"


def _codec_name(label: str | None) -> str | None:
    try:
        name = codecs.lookup(re.sub("(?i)^(windows-31j|x-sjis)$", "cp932", label or "")).name
    except LookupError:
        return None
    return None if name.startswith("utf") or "escape" in name else SUPERSETS.get(name, name)


def _decoded(data: bytes, encoding: str) -> str:
    """Nothing, if `data` is not in that encoding."""
    try:
        return data.decode(encoding)
    except (ValueError, LookupError):
        return ""

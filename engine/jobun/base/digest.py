"""The checksum by which a cache knows its sources."""

try:
    from _blake2 import blake2b  # what hashlib offers, without the time that loading OpenSSL takes
except ImportError:
    from hashlib import blake2b


def digest_of(*parts: bytes | str) -> bytes:
    """32 bytes. Each part's length counts too, so that moving text between parts changes it."""
    digest = blake2b(digest_size=32)
    for part in parts:
        data = part.encode("utf-8", "replace") if isinstance(part, str) else part
        digest.update(b"%d:" % len(data))
        digest.update(data)
    return digest.digest()

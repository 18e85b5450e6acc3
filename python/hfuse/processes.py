"""The processes. Made by tools/from_options.py from the library's processes and options.

Each has two typed forms: with single values it gives floats, and with arrays it gives arrays.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Literal, TypeAlias, overload

from hfuse._evaluate import evaluate
from hfuse._types import (
    ColumnMap,
    FilePath,
    FloatArray,
    OneOrMany,
    OnError,
    PointTable,
    SetOrPath,
)
from hfuse.result import Result

__all__ = [
    "bba",
    "bbh",
    "dy",
    "gga",
    "ggh",
    "running",
    "wh",
    "wminus",
    "wplus",
    "zh",
]

Alphas: TypeAlias = Literal["run", "pdf"]
Antiparton: TypeAlias = Literal["d", "u", "s", "c", "b", "t"]
CgRunning: TypeAlias = Literal["fixed-order", "resummed", "none"]
Charge: TypeAlias = Literal["plus", "minus", "both"]
Collider: TypeAlias = Literal["pp", "ppbar"]
DeltaBForm: TypeAlias = Literal["full", "naive", "none"]
DyCorrection: TypeAlias = Literal["on", "off"]
Errors: TypeAlias = Literal["scale", "pdf", "alphas", "all", "dssw", "budget"]
Ew: TypeAlias = Literal["none", "sm", "light", "wilson"]
Exchange: TypeAlias = Literal["photon", "z", "both"]
MassFlavours: TypeAlias = Literal[5, 6]
MassRunning: TypeAlias = Literal["exact", "series"]
Masses: TypeAlias = Literal["heavy", "born", "exact"]
MbScheme: TypeAlias = Literal["pole", "msbar"]
McScheme: TypeAlias = Literal["pole", "msbar"]
MssmSeries: TypeAlias = Literal["thdm", "sushi", "sushi-stops"]
MtScheme: TypeAlias = Literal["pole", "msbar"]
MtTerms: TypeAlias = Literal["none", "matched"]
Order: TypeAlias = Literal["lo", "nlo", "nnlo", "n3lo"]
Parton: TypeAlias = Literal["d", "u", "s", "c", "b", "t"]
Preset: TypeAlias = Literal["none", "yr4", "hk2002", "dssw1998"]
Quark: TypeAlias = Literal["t", "b", "c"]
ScalePoints: TypeAlias = Literal[3, 7, 9]
SoftSeries: TypeAlias = Literal["reduced", "sigma"]
State: TypeAlias = Literal["h", "H", "A", "H3", "A2"]
Thdm: TypeAlias = Literal["off", 1, 2, 3, 4]
Threshold: TypeAlias = Literal["width", "bare"]


@overload
def ggh(
    first: float | str | None = None,
    /,
    *,
    mass: float | str | None = None,
    sqrts: float | str | None = None,
    collider: Collider | None = None,
    order: Order | None = None,
    mur: float | str | None = None,
    muf: float | str | None = None,
    preset: Preset | None = None,
    precision: float | None = None,
    resum: bool | None = None,
    pdf: SetOrPath | None = None,
    pdf_lo: SetOrPath | None = None,
    pdf_nlo: SetOrPath | None = None,
    member: int | None = None,
    pdf_alphas_down: SetOrPath | None = None,
    pdf_alphas_up: SetOrPath | None = None,
    errors: str | Sequence[Errors] | None = None,
    variations: bool | None = None,
    scale_points: ScalePoints | None = None,
    scale_factor: float | None = None,
    alphas_shift: float | None = None,
    masses: Masses | None = None,
    mt: float | str | None = None,
    mb: float | str | None = None,
    mc: float | str | None = None,
    mt_scheme: MtScheme | None = None,
    mb_scheme: MbScheme | None = None,
    mc_scheme: McScheme | None = None,
    mt_scale: float | str | None = None,
    mb_scale: float | str | None = None,
    mc_scale: float | str | None = None,
    yb_mass: float | str | None = None,
    yb_log: float | None = None,
    threshold: Threshold | None = None,
    mt_terms: MtTerms | None = None,
    kt: float | None = None,
    kb: float | None = None,
    kc: float | None = None,
    vev: float | str | None = None,
    kt_odd: float | None = None,
    kb_odd: float | None = None,
    kc_odd: float | None = None,
    cp_angle: float | None = None,
    thdm: Thdm | None = None,
    tanb: float | None = None,
    cosba: float | None = None,
    sinba: float | None = None,
    alpha: float | None = None,
    state: State | None = None,
    slha: FilePath | None = None,
    delta_b: float | None = None,
    cg: float | None = None,
    cg_nlo: float | None = None,
    cg_nnlo: float | None = None,
    cg_n3lo: float | None = None,
    cg_running: CgRunning | None = None,
    cg_odd: float | None = None,
    kv: float | None = None,
    kstop: float | None = None,
    ksbottom: float | None = None,
    delta_b_form: DeltaBForm | None = None,
    ew: Ew | None = None,
    alpha_em: float | None = None,
    alphas: Alphas | None = None,
    alphas_mz: float | None = None,
    mz: float | str | None = None,
    alphas_loops: int | None = None,
    mass_loops: int | None = None,
    mass_running: MassRunning | None = None,
    mass_flavours: MassFlavours | None = None,
    pole_loops: int | None = None,
    mssm_series: MssmSeries | None = None,
    soft_order: int | None = None,
    soft_series: SoftSeries | None = None,
    soft_virtual: bool | None = None,
    threads: int | None = None,
    on_error: OnError = "raise",
) -> Result[float]: ...
@overload
def ggh(
    first: OneOrMany[float | str] | None = None,
    /,
    *,
    mass: OneOrMany[float | str] | None = None,
    sqrts: OneOrMany[float | str] | None = None,
    collider: OneOrMany[Collider] | None = None,
    order: OneOrMany[Order] | None = None,
    mur: OneOrMany[float | str] | None = None,
    muf: OneOrMany[float | str] | None = None,
    preset: OneOrMany[Preset] | None = None,
    precision: OneOrMany[float] | None = None,
    resum: OneOrMany[bool] | None = None,
    pdf: OneOrMany[SetOrPath] | None = None,
    pdf_lo: OneOrMany[SetOrPath] | None = None,
    pdf_nlo: OneOrMany[SetOrPath] | None = None,
    member: OneOrMany[int] | None = None,
    pdf_alphas_down: OneOrMany[SetOrPath] | None = None,
    pdf_alphas_up: OneOrMany[SetOrPath] | None = None,
    errors: str | Sequence[Errors] | None = None,
    variations: OneOrMany[bool] | None = None,
    scale_points: OneOrMany[ScalePoints] | None = None,
    scale_factor: OneOrMany[float] | None = None,
    alphas_shift: OneOrMany[float] | None = None,
    masses: OneOrMany[Masses] | None = None,
    mt: OneOrMany[float | str] | None = None,
    mb: OneOrMany[float | str] | None = None,
    mc: OneOrMany[float | str] | None = None,
    mt_scheme: OneOrMany[MtScheme] | None = None,
    mb_scheme: OneOrMany[MbScheme] | None = None,
    mc_scheme: OneOrMany[McScheme] | None = None,
    mt_scale: OneOrMany[float | str] | None = None,
    mb_scale: OneOrMany[float | str] | None = None,
    mc_scale: OneOrMany[float | str] | None = None,
    yb_mass: OneOrMany[float | str] | None = None,
    yb_log: OneOrMany[float] | None = None,
    threshold: OneOrMany[Threshold] | None = None,
    mt_terms: OneOrMany[MtTerms] | None = None,
    kt: OneOrMany[float] | None = None,
    kb: OneOrMany[float] | None = None,
    kc: OneOrMany[float] | None = None,
    vev: OneOrMany[float | str] | None = None,
    kt_odd: OneOrMany[float] | None = None,
    kb_odd: OneOrMany[float] | None = None,
    kc_odd: OneOrMany[float] | None = None,
    cp_angle: OneOrMany[float] | None = None,
    thdm: OneOrMany[Thdm] | None = None,
    tanb: OneOrMany[float] | None = None,
    cosba: OneOrMany[float] | None = None,
    sinba: OneOrMany[float] | None = None,
    alpha: OneOrMany[float] | None = None,
    state: OneOrMany[State] | None = None,
    slha: OneOrMany[FilePath] | None = None,
    delta_b: OneOrMany[float] | None = None,
    cg: OneOrMany[float] | None = None,
    cg_nlo: OneOrMany[float] | None = None,
    cg_nnlo: OneOrMany[float] | None = None,
    cg_n3lo: OneOrMany[float] | None = None,
    cg_running: OneOrMany[CgRunning] | None = None,
    cg_odd: OneOrMany[float] | None = None,
    kv: OneOrMany[float] | None = None,
    kstop: OneOrMany[float] | None = None,
    ksbottom: OneOrMany[float] | None = None,
    delta_b_form: OneOrMany[DeltaBForm] | None = None,
    ew: OneOrMany[Ew] | None = None,
    alpha_em: OneOrMany[float] | None = None,
    alphas: OneOrMany[Alphas] | None = None,
    alphas_mz: OneOrMany[float] | None = None,
    mz: OneOrMany[float | str] | None = None,
    alphas_loops: OneOrMany[int] | None = None,
    mass_loops: OneOrMany[int] | None = None,
    mass_running: OneOrMany[MassRunning] | None = None,
    mass_flavours: OneOrMany[MassFlavours] | None = None,
    pole_loops: OneOrMany[int] | None = None,
    mssm_series: OneOrMany[MssmSeries] | None = None,
    soft_order: OneOrMany[int] | None = None,
    soft_series: OneOrMany[SoftSeries] | None = None,
    soft_virtual: OneOrMany[bool] | None = None,
    points: PointTable | None = None,
    map: ColumnMap | None = None,
    threads: int | None = None,
    on_error: OnError = "raise",
) -> Result[FloatArray]: ...
def ggh(
    first: OneOrMany[float | str] | None = None,
    /,
    *,
    mass: OneOrMany[float | str] | None = None,
    sqrts: OneOrMany[float | str] | None = None,
    collider: OneOrMany[Collider] | None = None,
    order: OneOrMany[Order] | None = None,
    mur: OneOrMany[float | str] | None = None,
    muf: OneOrMany[float | str] | None = None,
    preset: OneOrMany[Preset] | None = None,
    precision: OneOrMany[float] | None = None,
    resum: OneOrMany[bool] | None = None,
    pdf: OneOrMany[SetOrPath] | None = None,
    pdf_lo: OneOrMany[SetOrPath] | None = None,
    pdf_nlo: OneOrMany[SetOrPath] | None = None,
    member: OneOrMany[int] | None = None,
    pdf_alphas_down: OneOrMany[SetOrPath] | None = None,
    pdf_alphas_up: OneOrMany[SetOrPath] | None = None,
    errors: str | Sequence[Errors] | None = None,
    variations: OneOrMany[bool] | None = None,
    scale_points: OneOrMany[ScalePoints] | None = None,
    scale_factor: OneOrMany[float] | None = None,
    alphas_shift: OneOrMany[float] | None = None,
    masses: OneOrMany[Masses] | None = None,
    mt: OneOrMany[float | str] | None = None,
    mb: OneOrMany[float | str] | None = None,
    mc: OneOrMany[float | str] | None = None,
    mt_scheme: OneOrMany[MtScheme] | None = None,
    mb_scheme: OneOrMany[MbScheme] | None = None,
    mc_scheme: OneOrMany[McScheme] | None = None,
    mt_scale: OneOrMany[float | str] | None = None,
    mb_scale: OneOrMany[float | str] | None = None,
    mc_scale: OneOrMany[float | str] | None = None,
    yb_mass: OneOrMany[float | str] | None = None,
    yb_log: OneOrMany[float] | None = None,
    threshold: OneOrMany[Threshold] | None = None,
    mt_terms: OneOrMany[MtTerms] | None = None,
    kt: OneOrMany[float] | None = None,
    kb: OneOrMany[float] | None = None,
    kc: OneOrMany[float] | None = None,
    vev: OneOrMany[float | str] | None = None,
    kt_odd: OneOrMany[float] | None = None,
    kb_odd: OneOrMany[float] | None = None,
    kc_odd: OneOrMany[float] | None = None,
    cp_angle: OneOrMany[float] | None = None,
    thdm: OneOrMany[Thdm] | None = None,
    tanb: OneOrMany[float] | None = None,
    cosba: OneOrMany[float] | None = None,
    sinba: OneOrMany[float] | None = None,
    alpha: OneOrMany[float] | None = None,
    state: OneOrMany[State] | None = None,
    slha: OneOrMany[FilePath] | None = None,
    delta_b: OneOrMany[float] | None = None,
    cg: OneOrMany[float] | None = None,
    cg_nlo: OneOrMany[float] | None = None,
    cg_nnlo: OneOrMany[float] | None = None,
    cg_n3lo: OneOrMany[float] | None = None,
    cg_running: OneOrMany[CgRunning] | None = None,
    cg_odd: OneOrMany[float] | None = None,
    kv: OneOrMany[float] | None = None,
    kstop: OneOrMany[float] | None = None,
    ksbottom: OneOrMany[float] | None = None,
    delta_b_form: OneOrMany[DeltaBForm] | None = None,
    ew: OneOrMany[Ew] | None = None,
    alpha_em: OneOrMany[float] | None = None,
    alphas: OneOrMany[Alphas] | None = None,
    alphas_mz: OneOrMany[float] | None = None,
    mz: OneOrMany[float | str] | None = None,
    alphas_loops: OneOrMany[int] | None = None,
    mass_loops: OneOrMany[int] | None = None,
    mass_running: OneOrMany[MassRunning] | None = None,
    mass_flavours: OneOrMany[MassFlavours] | None = None,
    pole_loops: OneOrMany[int] | None = None,
    mssm_series: OneOrMany[MssmSeries] | None = None,
    soft_order: OneOrMany[int] | None = None,
    soft_series: OneOrMany[SoftSeries] | None = None,
    soft_virtual: OneOrMany[bool] | None = None,
    points: PointTable | None = None,
    map: ColumnMap | None = None,
    threads: int | None = None,
    on_error: OnError = "raise",
    **options: Any,
) -> Result[Any]:
    """gluon fusion to a scalar (N3LO).

    None is the default. Arrays broadcast.

    Args:
        first: `mass` or `points`, given without its name.
        mass: mass M of the boson or lepton pair (GeV). Default: 125.09.
        sqrts: collision energy (GeV). Default: 13600.
        collider: the two beams: pp|ppbar. Default: pp.
        order: order in QCD; the lower ones come with it: lo|nlo|nnlo|n3lo. Default: by process.
        mur: renormalisation scale: GeV, or M, M/2, 2M, or Q, Q/2 in an integral over Q (GeV).
            Default: by process.
        muf: factorisation scale, likewise (GeV). Default: by process.
        preset: a bundle of options, which those given override: none|yr4|hk2002|dssw1998. Default:
            none.
        precision: target relative error of the convolution. Default: 1e-5.
        resum: add threshold resummation: NLL at NLO, up to N3LL at N3LO. Default: false.
        pdf: an LHAPDF6 set: its name, NAME/MEMBER, id or folder. Default: builtin.
        pdf_lo: another set for LO. Default: pdf.
        pdf_nlo: another set for NLO. Default: pdf.
        member: member of pdf. Default: 0.
        pdf_alphas_down: a set with a lower alpha_s, for its error. Default: none.
        pdf_alphas_up: a set with a higher alpha_s. Default: none.
        errors: uncertainties, with commas; budget is the working group's, dssw a paper's:
            scale|pdf|alphas|all|dssw|budget. Default: none.
        variations: also give each scale point's and member's value. Default: false.
        scale_points: points of the scale variation: 3|7|9. Default: 7.
        scale_factor: factor of the scale variation. Default: 2.
        alphas_shift: change of alpha_s(MZ) when no set varies it. Default: 0.001.
        masses: heavy top; times its Born factor; also exact t, b, c through NLO: heavy|born|exact.
            Default: exact.
        mt: top mass (GeV). Default: 172.5.
        mb: bottom mass (GeV). Default: 4.18.
        mc: charm mass; the default is m(3 GeV), and one that is given is m(m) (GeV). Default:
            0.986.
        mt_scheme: scheme of mt; an MS-bar mass is run to mur: pole|msbar. Default: pole.
        mb_scheme: scheme of mb: pole|msbar. Default: msbar.
        mc_scheme: scheme of mc: pole|msbar. Default: msbar.
        mt_scale: scale at which an MS-bar mt is given (GeV). Default: the mass.
        mb_scale: scale at which an MS-bar mb is given (GeV). Default: the mass.
        mc_scale: scale at which an MS-bar mc is given (GeV). Default: the mass; 3 without mc.
        yb_mass: an MS-bar mass for the Yukawa coupling of a pole-mass bottom loop (GeV). Default:
            mb.
        yb_log: ln(mu^2/mb^2) of the scale mu of yb_mass. Default: 0.
        threshold: a pseudoscalar's Coulomb singularity: cut off by the top's width, or as it is:
            width|bare. Default: width.
        mt_terms: the working group's 1/mt term at NNLO: none|matched. Default: none.
        kt: top coupling over the Standard Model's. Default: 1.
        kb: bottom coupling, likewise. Default: 1.
        kc: charm coupling, likewise. Default: 1.
        vev: vacuum expectation value (GeV). Default: 246.21965.
        kt_odd: added CP-odd top coupling. Default: 0.
        kb_odd: added CP-odd bottom coupling. Default: 0.
        kc_odd: added CP-odd charm coupling. Default: 0.
        cp_angle: radians by which all couplings turn from CP-even to CP-odd. Default: 0.
        thdm: type of two-Higgs-doublet model; also I, II, flipped, lepton-specific: off|1|2|3|4.
            Default: off.
        tanb: tan(beta). Default: 1.
        cosba: cos(beta - alpha), with sin(beta - alpha) >= 0. Default: 0.
        sinba: sin(beta - alpha), with cos(beta - alpha) >= 0, in place of cosba. Default: from
            cosba.
        alpha: the scalars' mixing angle in radians, in place of cosba. Default: from cosba.
        state: which boson of the model; H3 and A2 are the NMSSM's: h|H|A|H3|A2. Default: h; A for
            gga and bba.
        slha: spectrum file of the MSSM or NMSSM, for the mass and couplings of state. Default:
            none.
        delta_b: correction to the bottom Yukawa coupling, in place of the gluino's one-loop term.
            Default: from slha.
        cg: point-like gluon coupling at mu = M; 1 is a heavy top at LO. Default: 0.
        cg_nlo: term of cg in alpha_s/pi. Default: 0.
        cg_nnlo: term of cg in (alpha_s/pi)^2. Default: 0.
        cg_n3lo: term of cg in (alpha_s/pi)^3. Default: 0.
        cg_running: how a scalar's cg runs from M to mur: fixed-order|resummed|none. Default:
            fixed-order.
        cg_odd: added CP-odd point-like coupling. Default: 0.
        kv: W and Z coupling, for ew light or Higgs-strahlung. Default: 1.
        kstop: factor on the loops with stops, for slha. Default: 1.
        ksbottom: factor on the loops with sbottoms, likewise. Default: 1.
        delta_b_form: Delta_b in the bottom loop: as in bbh, as 1/(1 + Delta_b), or not resummed:
            full|naive|none. Default: full.
        ew: electroweak term: the Standard Model's factor, light-quark loops, or Report 4's:
            none|sm|light|wilson. Default: none.
        alpha_em: fine-structure constant, for ew light or a lepton pair. Default: 0.007816;
            1/137.036 for a lepton pair.
        alphas: five-flavour running from MZ, or the set's own alpha_s: run|pdf. Default: run.
        alphas_mz: alpha_s(MZ). Default: the set's.
        mz: scale MZ from which alpha_s runs (GeV). Default: 91.1876.
        alphas_loops: loops in the running. Default: 1 at LO to 4 at N3LO.
        mass_loops: loops in the running of the masses alone. Default: alphas_loops.
        mass_running: solution of the masses' equation: exact|series. Default: exact.
        mass_flavours: flavours in the running of b and c above the top mass: 5|6. Default: 5.
        pole_loops: loops between pole and MS-bar masses. Default: 3.
        mssm_series: heavy-top series with slha: the 2HDM's, SusHi's, or SusHi's with stops:
            thdm|sushi|sushi-stops. Default: thdm.
        soft_order: cut the NNLO term after this power of 1-x. Default: off.
        soft_series: expand with a factor x pulled out, or the partonic cross section:
            reduced|sigma. Default: reduced.
        soft_virtual: also give the part from delta and plus terms alone. Default: false.
        points: a frame or a mapping of columns, with one point a row.
        map: which column of `points` feeds an option, as in {"mass": "mHh"}.
        threads: threads for arrays. Default: all cores.
        on_error: "nan" gives NaN, and a reason in `error`, at a point that fails.
    """
    return evaluate("ggh", locals(), first_means="mass")


@overload
def gga(
    first: float | str | None = None,
    /,
    *,
    mass: float | str | None = None,
    sqrts: float | str | None = None,
    collider: Collider | None = None,
    order: Order | None = None,
    mur: float | str | None = None,
    muf: float | str | None = None,
    preset: Preset | None = None,
    precision: float | None = None,
    resum: bool | None = None,
    pdf: SetOrPath | None = None,
    pdf_lo: SetOrPath | None = None,
    pdf_nlo: SetOrPath | None = None,
    member: int | None = None,
    pdf_alphas_down: SetOrPath | None = None,
    pdf_alphas_up: SetOrPath | None = None,
    errors: str | Sequence[Errors] | None = None,
    variations: bool | None = None,
    scale_points: ScalePoints | None = None,
    scale_factor: float | None = None,
    alphas_shift: float | None = None,
    masses: Masses | None = None,
    mt: float | str | None = None,
    mb: float | str | None = None,
    mc: float | str | None = None,
    mt_scheme: MtScheme | None = None,
    mb_scheme: MbScheme | None = None,
    mc_scheme: McScheme | None = None,
    mt_scale: float | str | None = None,
    mb_scale: float | str | None = None,
    mc_scale: float | str | None = None,
    yb_mass: float | str | None = None,
    yb_log: float | None = None,
    threshold: Threshold | None = None,
    kt: float | None = None,
    kb: float | None = None,
    kc: float | None = None,
    vev: float | str | None = None,
    thdm: Thdm | None = None,
    tanb: float | None = None,
    cosba: float | None = None,
    sinba: float | None = None,
    alpha: float | None = None,
    state: State | None = None,
    slha: FilePath | None = None,
    delta_b: float | None = None,
    cg: float | None = None,
    cg_nlo: float | None = None,
    cg_nnlo: float | None = None,
    cg_n3lo: float | None = None,
    cg_running: CgRunning | None = None,
    kstop: float | None = None,
    ksbottom: float | None = None,
    delta_b_form: DeltaBForm | None = None,
    alphas: Alphas | None = None,
    alphas_mz: float | None = None,
    mz: float | str | None = None,
    alphas_loops: int | None = None,
    mass_loops: int | None = None,
    mass_running: MassRunning | None = None,
    mass_flavours: MassFlavours | None = None,
    pole_loops: int | None = None,
    mssm_series: MssmSeries | None = None,
    soft_order: int | None = None,
    soft_series: SoftSeries | None = None,
    soft_virtual: bool | None = None,
    threads: int | None = None,
    on_error: OnError = "raise",
) -> Result[float]: ...
@overload
def gga(
    first: OneOrMany[float | str] | None = None,
    /,
    *,
    mass: OneOrMany[float | str] | None = None,
    sqrts: OneOrMany[float | str] | None = None,
    collider: OneOrMany[Collider] | None = None,
    order: OneOrMany[Order] | None = None,
    mur: OneOrMany[float | str] | None = None,
    muf: OneOrMany[float | str] | None = None,
    preset: OneOrMany[Preset] | None = None,
    precision: OneOrMany[float] | None = None,
    resum: OneOrMany[bool] | None = None,
    pdf: OneOrMany[SetOrPath] | None = None,
    pdf_lo: OneOrMany[SetOrPath] | None = None,
    pdf_nlo: OneOrMany[SetOrPath] | None = None,
    member: OneOrMany[int] | None = None,
    pdf_alphas_down: OneOrMany[SetOrPath] | None = None,
    pdf_alphas_up: OneOrMany[SetOrPath] | None = None,
    errors: str | Sequence[Errors] | None = None,
    variations: OneOrMany[bool] | None = None,
    scale_points: OneOrMany[ScalePoints] | None = None,
    scale_factor: OneOrMany[float] | None = None,
    alphas_shift: OneOrMany[float] | None = None,
    masses: OneOrMany[Masses] | None = None,
    mt: OneOrMany[float | str] | None = None,
    mb: OneOrMany[float | str] | None = None,
    mc: OneOrMany[float | str] | None = None,
    mt_scheme: OneOrMany[MtScheme] | None = None,
    mb_scheme: OneOrMany[MbScheme] | None = None,
    mc_scheme: OneOrMany[McScheme] | None = None,
    mt_scale: OneOrMany[float | str] | None = None,
    mb_scale: OneOrMany[float | str] | None = None,
    mc_scale: OneOrMany[float | str] | None = None,
    yb_mass: OneOrMany[float | str] | None = None,
    yb_log: OneOrMany[float] | None = None,
    threshold: OneOrMany[Threshold] | None = None,
    kt: OneOrMany[float] | None = None,
    kb: OneOrMany[float] | None = None,
    kc: OneOrMany[float] | None = None,
    vev: OneOrMany[float | str] | None = None,
    thdm: OneOrMany[Thdm] | None = None,
    tanb: OneOrMany[float] | None = None,
    cosba: OneOrMany[float] | None = None,
    sinba: OneOrMany[float] | None = None,
    alpha: OneOrMany[float] | None = None,
    state: OneOrMany[State] | None = None,
    slha: OneOrMany[FilePath] | None = None,
    delta_b: OneOrMany[float] | None = None,
    cg: OneOrMany[float] | None = None,
    cg_nlo: OneOrMany[float] | None = None,
    cg_nnlo: OneOrMany[float] | None = None,
    cg_n3lo: OneOrMany[float] | None = None,
    cg_running: OneOrMany[CgRunning] | None = None,
    kstop: OneOrMany[float] | None = None,
    ksbottom: OneOrMany[float] | None = None,
    delta_b_form: OneOrMany[DeltaBForm] | None = None,
    alphas: OneOrMany[Alphas] | None = None,
    alphas_mz: OneOrMany[float] | None = None,
    mz: OneOrMany[float | str] | None = None,
    alphas_loops: OneOrMany[int] | None = None,
    mass_loops: OneOrMany[int] | None = None,
    mass_running: OneOrMany[MassRunning] | None = None,
    mass_flavours: OneOrMany[MassFlavours] | None = None,
    pole_loops: OneOrMany[int] | None = None,
    mssm_series: OneOrMany[MssmSeries] | None = None,
    soft_order: OneOrMany[int] | None = None,
    soft_series: OneOrMany[SoftSeries] | None = None,
    soft_virtual: OneOrMany[bool] | None = None,
    points: PointTable | None = None,
    map: ColumnMap | None = None,
    threads: int | None = None,
    on_error: OnError = "raise",
) -> Result[FloatArray]: ...
def gga(
    first: OneOrMany[float | str] | None = None,
    /,
    *,
    mass: OneOrMany[float | str] | None = None,
    sqrts: OneOrMany[float | str] | None = None,
    collider: OneOrMany[Collider] | None = None,
    order: OneOrMany[Order] | None = None,
    mur: OneOrMany[float | str] | None = None,
    muf: OneOrMany[float | str] | None = None,
    preset: OneOrMany[Preset] | None = None,
    precision: OneOrMany[float] | None = None,
    resum: OneOrMany[bool] | None = None,
    pdf: OneOrMany[SetOrPath] | None = None,
    pdf_lo: OneOrMany[SetOrPath] | None = None,
    pdf_nlo: OneOrMany[SetOrPath] | None = None,
    member: OneOrMany[int] | None = None,
    pdf_alphas_down: OneOrMany[SetOrPath] | None = None,
    pdf_alphas_up: OneOrMany[SetOrPath] | None = None,
    errors: str | Sequence[Errors] | None = None,
    variations: OneOrMany[bool] | None = None,
    scale_points: OneOrMany[ScalePoints] | None = None,
    scale_factor: OneOrMany[float] | None = None,
    alphas_shift: OneOrMany[float] | None = None,
    masses: OneOrMany[Masses] | None = None,
    mt: OneOrMany[float | str] | None = None,
    mb: OneOrMany[float | str] | None = None,
    mc: OneOrMany[float | str] | None = None,
    mt_scheme: OneOrMany[MtScheme] | None = None,
    mb_scheme: OneOrMany[MbScheme] | None = None,
    mc_scheme: OneOrMany[McScheme] | None = None,
    mt_scale: OneOrMany[float | str] | None = None,
    mb_scale: OneOrMany[float | str] | None = None,
    mc_scale: OneOrMany[float | str] | None = None,
    yb_mass: OneOrMany[float | str] | None = None,
    yb_log: OneOrMany[float] | None = None,
    threshold: OneOrMany[Threshold] | None = None,
    kt: OneOrMany[float] | None = None,
    kb: OneOrMany[float] | None = None,
    kc: OneOrMany[float] | None = None,
    vev: OneOrMany[float | str] | None = None,
    thdm: OneOrMany[Thdm] | None = None,
    tanb: OneOrMany[float] | None = None,
    cosba: OneOrMany[float] | None = None,
    sinba: OneOrMany[float] | None = None,
    alpha: OneOrMany[float] | None = None,
    state: OneOrMany[State] | None = None,
    slha: OneOrMany[FilePath] | None = None,
    delta_b: OneOrMany[float] | None = None,
    cg: OneOrMany[float] | None = None,
    cg_nlo: OneOrMany[float] | None = None,
    cg_nnlo: OneOrMany[float] | None = None,
    cg_n3lo: OneOrMany[float] | None = None,
    cg_running: OneOrMany[CgRunning] | None = None,
    kstop: OneOrMany[float] | None = None,
    ksbottom: OneOrMany[float] | None = None,
    delta_b_form: OneOrMany[DeltaBForm] | None = None,
    alphas: OneOrMany[Alphas] | None = None,
    alphas_mz: OneOrMany[float] | None = None,
    mz: OneOrMany[float | str] | None = None,
    alphas_loops: OneOrMany[int] | None = None,
    mass_loops: OneOrMany[int] | None = None,
    mass_running: OneOrMany[MassRunning] | None = None,
    mass_flavours: OneOrMany[MassFlavours] | None = None,
    pole_loops: OneOrMany[int] | None = None,
    mssm_series: OneOrMany[MssmSeries] | None = None,
    soft_order: OneOrMany[int] | None = None,
    soft_series: OneOrMany[SoftSeries] | None = None,
    soft_virtual: OneOrMany[bool] | None = None,
    points: PointTable | None = None,
    map: ColumnMap | None = None,
    threads: int | None = None,
    on_error: OnError = "raise",
    **options: Any,
) -> Result[Any]:
    """gluon fusion to a pseudoscalar (NNLO).

    None is the default. Arrays broadcast.

    Args:
        first: `mass` or `points`, given without its name.
        mass: mass M of the boson or lepton pair (GeV). Default: 125.09.
        sqrts: collision energy (GeV). Default: 13600.
        collider: the two beams: pp|ppbar. Default: pp.
        order: order in QCD; the lower ones come with it: lo|nlo|nnlo|n3lo. Default: by process.
        mur: renormalisation scale: GeV, or M, M/2, 2M, or Q, Q/2 in an integral over Q (GeV).
            Default: by process.
        muf: factorisation scale, likewise (GeV). Default: by process.
        preset: a bundle of options, which those given override: none|yr4|hk2002|dssw1998. Default:
            none.
        precision: target relative error of the convolution. Default: 1e-5.
        resum: add threshold resummation: NLL at NLO, up to N3LL at N3LO. Default: false.
        pdf: an LHAPDF6 set: its name, NAME/MEMBER, id or folder. Default: builtin.
        pdf_lo: another set for LO. Default: pdf.
        pdf_nlo: another set for NLO. Default: pdf.
        member: member of pdf. Default: 0.
        pdf_alphas_down: a set with a lower alpha_s, for its error. Default: none.
        pdf_alphas_up: a set with a higher alpha_s. Default: none.
        errors: uncertainties, with commas; budget is the working group's, dssw a paper's:
            scale|pdf|alphas|all|dssw|budget. Default: none.
        variations: also give each scale point's and member's value. Default: false.
        scale_points: points of the scale variation: 3|7|9. Default: 7.
        scale_factor: factor of the scale variation. Default: 2.
        alphas_shift: change of alpha_s(MZ) when no set varies it. Default: 0.001.
        masses: heavy top; times its Born factor; also exact t, b, c through NLO: heavy|born|exact.
            Default: exact.
        mt: top mass (GeV). Default: 172.5.
        mb: bottom mass (GeV). Default: 4.18.
        mc: charm mass; the default is m(3 GeV), and one that is given is m(m) (GeV). Default:
            0.986.
        mt_scheme: scheme of mt; an MS-bar mass is run to mur: pole|msbar. Default: pole.
        mb_scheme: scheme of mb: pole|msbar. Default: msbar.
        mc_scheme: scheme of mc: pole|msbar. Default: msbar.
        mt_scale: scale at which an MS-bar mt is given (GeV). Default: the mass.
        mb_scale: scale at which an MS-bar mb is given (GeV). Default: the mass.
        mc_scale: scale at which an MS-bar mc is given (GeV). Default: the mass; 3 without mc.
        yb_mass: an MS-bar mass for the Yukawa coupling of a pole-mass bottom loop (GeV). Default:
            mb.
        yb_log: ln(mu^2/mb^2) of the scale mu of yb_mass. Default: 0.
        threshold: a pseudoscalar's Coulomb singularity: cut off by the top's width, or as it is:
            width|bare. Default: width.
        kt: top coupling over the Standard Model's. Default: 1.
        kb: bottom coupling, likewise. Default: 1.
        kc: charm coupling, likewise. Default: 1.
        vev: vacuum expectation value (GeV). Default: 246.21965.
        thdm: type of two-Higgs-doublet model; also I, II, flipped, lepton-specific: off|1|2|3|4.
            Default: off.
        tanb: tan(beta). Default: 1.
        cosba: cos(beta - alpha), with sin(beta - alpha) >= 0. Default: 0.
        sinba: sin(beta - alpha), with cos(beta - alpha) >= 0, in place of cosba. Default: from
            cosba.
        alpha: the scalars' mixing angle in radians, in place of cosba. Default: from cosba.
        state: which boson of the model; H3 and A2 are the NMSSM's: h|H|A|H3|A2. Default: h; A for
            gga and bba.
        slha: spectrum file of the MSSM or NMSSM, for the mass and couplings of state. Default:
            none.
        delta_b: correction to the bottom Yukawa coupling, in place of the gluino's one-loop term.
            Default: from slha.
        cg: point-like gluon coupling at mu = M; 1 is a heavy top at LO. Default: 0.
        cg_nlo: term of cg in alpha_s/pi. Default: 0.
        cg_nnlo: term of cg in (alpha_s/pi)^2. Default: 0.
        cg_n3lo: term of cg in (alpha_s/pi)^3. Default: 0.
        cg_running: how a scalar's cg runs from M to mur: fixed-order|resummed|none. Default:
            fixed-order.
        kstop: factor on the loops with stops, for slha. Default: 1.
        ksbottom: factor on the loops with sbottoms, likewise. Default: 1.
        delta_b_form: Delta_b in the bottom loop: as in bbh, as 1/(1 + Delta_b), or not resummed:
            full|naive|none. Default: full.
        alphas: five-flavour running from MZ, or the set's own alpha_s: run|pdf. Default: run.
        alphas_mz: alpha_s(MZ). Default: the set's.
        mz: scale MZ from which alpha_s runs (GeV). Default: 91.1876.
        alphas_loops: loops in the running. Default: 1 at LO to 4 at N3LO.
        mass_loops: loops in the running of the masses alone. Default: alphas_loops.
        mass_running: solution of the masses' equation: exact|series. Default: exact.
        mass_flavours: flavours in the running of b and c above the top mass: 5|6. Default: 5.
        pole_loops: loops between pole and MS-bar masses. Default: 3.
        mssm_series: heavy-top series with slha: the 2HDM's, SusHi's, or SusHi's with stops:
            thdm|sushi|sushi-stops. Default: thdm.
        soft_order: cut the NNLO term after this power of 1-x. Default: off.
        soft_series: expand with a factor x pulled out, or the partonic cross section:
            reduced|sigma. Default: reduced.
        soft_virtual: also give the part from delta and plus terms alone. Default: false.
        points: a frame or a mapping of columns, with one point a row.
        map: which column of `points` feeds an option, as in {"mass": "mHh"}.
        threads: threads for arrays. Default: all cores.
        on_error: "nan" gives NaN, and a reason in `error`, at a point that fails.
    """
    return evaluate("gga", locals(), first_means="mass")


@overload
def bbh(
    first: float | str | None = None,
    /,
    *,
    mass: float | str | None = None,
    sqrts: float | str | None = None,
    collider: Collider | None = None,
    order: Order | None = None,
    mur: float | str | None = None,
    muf: float | str | None = None,
    preset: Preset | None = None,
    precision: float | None = None,
    resum: bool | None = None,
    pdf: SetOrPath | None = None,
    pdf_lo: SetOrPath | None = None,
    pdf_nlo: SetOrPath | None = None,
    member: int | None = None,
    pdf_alphas_down: SetOrPath | None = None,
    pdf_alphas_up: SetOrPath | None = None,
    errors: str | Sequence[Errors] | None = None,
    variations: bool | None = None,
    scale_points: ScalePoints | None = None,
    scale_factor: float | None = None,
    alphas_shift: float | None = None,
    mt: float | str | None = None,
    mb: float | str | None = None,
    mc: float | str | None = None,
    mt_scheme: MtScheme | None = None,
    mb_scheme: MbScheme | None = None,
    mc_scheme: McScheme | None = None,
    mt_scale: float | str | None = None,
    mb_scale: float | str | None = None,
    mc_scale: float | str | None = None,
    kt: float | None = None,
    kb: float | None = None,
    kc: float | None = None,
    vev: float | str | None = None,
    kt_odd: float | None = None,
    kb_odd: float | None = None,
    kc_odd: float | None = None,
    cp_angle: float | None = None,
    thdm: Thdm | None = None,
    tanb: float | None = None,
    cosba: float | None = None,
    sinba: float | None = None,
    alpha: float | None = None,
    state: State | None = None,
    slha: FilePath | None = None,
    delta_b: float | None = None,
    alphas: Alphas | None = None,
    alphas_mz: float | None = None,
    mz: float | str | None = None,
    alphas_loops: int | None = None,
    mass_loops: int | None = None,
    mass_running: MassRunning | None = None,
    mass_flavours: MassFlavours | None = None,
    pole_loops: int | None = None,
    quark: Quark | None = None,
    parton: Parton | None = None,
    antiparton: Antiparton | None = None,
    split: bool | None = None,
    split_mass: float | str | None = None,
    threads: int | None = None,
    on_error: OnError = "raise",
) -> Result[float]: ...
@overload
def bbh(
    first: OneOrMany[float | str] | None = None,
    /,
    *,
    mass: OneOrMany[float | str] | None = None,
    sqrts: OneOrMany[float | str] | None = None,
    collider: OneOrMany[Collider] | None = None,
    order: OneOrMany[Order] | None = None,
    mur: OneOrMany[float | str] | None = None,
    muf: OneOrMany[float | str] | None = None,
    preset: OneOrMany[Preset] | None = None,
    precision: OneOrMany[float] | None = None,
    resum: OneOrMany[bool] | None = None,
    pdf: OneOrMany[SetOrPath] | None = None,
    pdf_lo: OneOrMany[SetOrPath] | None = None,
    pdf_nlo: OneOrMany[SetOrPath] | None = None,
    member: OneOrMany[int] | None = None,
    pdf_alphas_down: OneOrMany[SetOrPath] | None = None,
    pdf_alphas_up: OneOrMany[SetOrPath] | None = None,
    errors: str | Sequence[Errors] | None = None,
    variations: OneOrMany[bool] | None = None,
    scale_points: OneOrMany[ScalePoints] | None = None,
    scale_factor: OneOrMany[float] | None = None,
    alphas_shift: OneOrMany[float] | None = None,
    mt: OneOrMany[float | str] | None = None,
    mb: OneOrMany[float | str] | None = None,
    mc: OneOrMany[float | str] | None = None,
    mt_scheme: OneOrMany[MtScheme] | None = None,
    mb_scheme: OneOrMany[MbScheme] | None = None,
    mc_scheme: OneOrMany[McScheme] | None = None,
    mt_scale: OneOrMany[float | str] | None = None,
    mb_scale: OneOrMany[float | str] | None = None,
    mc_scale: OneOrMany[float | str] | None = None,
    kt: OneOrMany[float] | None = None,
    kb: OneOrMany[float] | None = None,
    kc: OneOrMany[float] | None = None,
    vev: OneOrMany[float | str] | None = None,
    kt_odd: OneOrMany[float] | None = None,
    kb_odd: OneOrMany[float] | None = None,
    kc_odd: OneOrMany[float] | None = None,
    cp_angle: OneOrMany[float] | None = None,
    thdm: OneOrMany[Thdm] | None = None,
    tanb: OneOrMany[float] | None = None,
    cosba: OneOrMany[float] | None = None,
    sinba: OneOrMany[float] | None = None,
    alpha: OneOrMany[float] | None = None,
    state: OneOrMany[State] | None = None,
    slha: OneOrMany[FilePath] | None = None,
    delta_b: OneOrMany[float] | None = None,
    alphas: OneOrMany[Alphas] | None = None,
    alphas_mz: OneOrMany[float] | None = None,
    mz: OneOrMany[float | str] | None = None,
    alphas_loops: OneOrMany[int] | None = None,
    mass_loops: OneOrMany[int] | None = None,
    mass_running: OneOrMany[MassRunning] | None = None,
    mass_flavours: OneOrMany[MassFlavours] | None = None,
    pole_loops: OneOrMany[int] | None = None,
    quark: OneOrMany[Quark] | None = None,
    parton: OneOrMany[Parton] | None = None,
    antiparton: OneOrMany[Antiparton] | None = None,
    split: OneOrMany[bool] | None = None,
    split_mass: OneOrMany[float | str] | None = None,
    points: PointTable | None = None,
    map: ColumnMap | None = None,
    threads: int | None = None,
    on_error: OnError = "raise",
) -> Result[FloatArray]: ...
def bbh(
    first: OneOrMany[float | str] | None = None,
    /,
    *,
    mass: OneOrMany[float | str] | None = None,
    sqrts: OneOrMany[float | str] | None = None,
    collider: OneOrMany[Collider] | None = None,
    order: OneOrMany[Order] | None = None,
    mur: OneOrMany[float | str] | None = None,
    muf: OneOrMany[float | str] | None = None,
    preset: OneOrMany[Preset] | None = None,
    precision: OneOrMany[float] | None = None,
    resum: OneOrMany[bool] | None = None,
    pdf: OneOrMany[SetOrPath] | None = None,
    pdf_lo: OneOrMany[SetOrPath] | None = None,
    pdf_nlo: OneOrMany[SetOrPath] | None = None,
    member: OneOrMany[int] | None = None,
    pdf_alphas_down: OneOrMany[SetOrPath] | None = None,
    pdf_alphas_up: OneOrMany[SetOrPath] | None = None,
    errors: str | Sequence[Errors] | None = None,
    variations: OneOrMany[bool] | None = None,
    scale_points: OneOrMany[ScalePoints] | None = None,
    scale_factor: OneOrMany[float] | None = None,
    alphas_shift: OneOrMany[float] | None = None,
    mt: OneOrMany[float | str] | None = None,
    mb: OneOrMany[float | str] | None = None,
    mc: OneOrMany[float | str] | None = None,
    mt_scheme: OneOrMany[MtScheme] | None = None,
    mb_scheme: OneOrMany[MbScheme] | None = None,
    mc_scheme: OneOrMany[McScheme] | None = None,
    mt_scale: OneOrMany[float | str] | None = None,
    mb_scale: OneOrMany[float | str] | None = None,
    mc_scale: OneOrMany[float | str] | None = None,
    kt: OneOrMany[float] | None = None,
    kb: OneOrMany[float] | None = None,
    kc: OneOrMany[float] | None = None,
    vev: OneOrMany[float | str] | None = None,
    kt_odd: OneOrMany[float] | None = None,
    kb_odd: OneOrMany[float] | None = None,
    kc_odd: OneOrMany[float] | None = None,
    cp_angle: OneOrMany[float] | None = None,
    thdm: OneOrMany[Thdm] | None = None,
    tanb: OneOrMany[float] | None = None,
    cosba: OneOrMany[float] | None = None,
    sinba: OneOrMany[float] | None = None,
    alpha: OneOrMany[float] | None = None,
    state: OneOrMany[State] | None = None,
    slha: OneOrMany[FilePath] | None = None,
    delta_b: OneOrMany[float] | None = None,
    alphas: OneOrMany[Alphas] | None = None,
    alphas_mz: OneOrMany[float] | None = None,
    mz: OneOrMany[float | str] | None = None,
    alphas_loops: OneOrMany[int] | None = None,
    mass_loops: OneOrMany[int] | None = None,
    mass_running: OneOrMany[MassRunning] | None = None,
    mass_flavours: OneOrMany[MassFlavours] | None = None,
    pole_loops: OneOrMany[int] | None = None,
    quark: OneOrMany[Quark] | None = None,
    parton: OneOrMany[Parton] | None = None,
    antiparton: OneOrMany[Antiparton] | None = None,
    split: OneOrMany[bool] | None = None,
    split_mass: OneOrMany[float | str] | None = None,
    points: PointTable | None = None,
    map: ColumnMap | None = None,
    threads: int | None = None,
    on_error: OnError = "raise",
    **options: Any,
) -> Result[Any]:
    """bottom-quark annihilation to a scalar, five-flavour scheme (N3LO).

    None is the default. Arrays broadcast.

    Args:
        first: `mass` or `points`, given without its name.
        mass: mass M of the boson or lepton pair (GeV). Default: 125.09.
        sqrts: collision energy (GeV). Default: 13600.
        collider: the two beams: pp|ppbar. Default: pp.
        order: order in QCD; the lower ones come with it: lo|nlo|nnlo|n3lo. Default: by process.
        mur: renormalisation scale: GeV, or M, M/2, 2M, or Q, Q/2 in an integral over Q (GeV).
            Default: by process.
        muf: factorisation scale, likewise (GeV). Default: by process.
        preset: a bundle of options, which those given override: none|yr4|hk2002|dssw1998. Default:
            none.
        precision: target relative error of the convolution. Default: 1e-5.
        resum: add threshold resummation: NLL at NLO, up to N3LL at N3LO. Default: false.
        pdf: an LHAPDF6 set: its name, NAME/MEMBER, id or folder. Default: builtin.
        pdf_lo: another set for LO. Default: pdf.
        pdf_nlo: another set for NLO. Default: pdf.
        member: member of pdf. Default: 0.
        pdf_alphas_down: a set with a lower alpha_s, for its error. Default: none.
        pdf_alphas_up: a set with a higher alpha_s. Default: none.
        errors: uncertainties, with commas; budget is the working group's, dssw a paper's:
            scale|pdf|alphas|all|dssw|budget. Default: none.
        variations: also give each scale point's and member's value. Default: false.
        scale_points: points of the scale variation: 3|7|9. Default: 7.
        scale_factor: factor of the scale variation. Default: 2.
        alphas_shift: change of alpha_s(MZ) when no set varies it. Default: 0.001.
        mt: top mass (GeV). Default: 172.5.
        mb: bottom mass (GeV). Default: 4.18.
        mc: charm mass; the default is m(3 GeV), and one that is given is m(m) (GeV). Default:
            0.986.
        mt_scheme: scheme of mt; an MS-bar mass is run to mur: pole|msbar. Default: pole.
        mb_scheme: scheme of mb: pole|msbar. Default: msbar.
        mc_scheme: scheme of mc: pole|msbar. Default: msbar.
        mt_scale: scale at which an MS-bar mt is given (GeV). Default: the mass.
        mb_scale: scale at which an MS-bar mb is given (GeV). Default: the mass.
        mc_scale: scale at which an MS-bar mc is given (GeV). Default: the mass; 3 without mc.
        kt: top coupling over the Standard Model's. Default: 1.
        kb: bottom coupling, likewise. Default: 1.
        kc: charm coupling, likewise. Default: 1.
        vev: vacuum expectation value (GeV). Default: 246.21965.
        kt_odd: added CP-odd top coupling. Default: 0.
        kb_odd: added CP-odd bottom coupling. Default: 0.
        kc_odd: added CP-odd charm coupling. Default: 0.
        cp_angle: radians by which all couplings turn from CP-even to CP-odd. Default: 0.
        thdm: type of two-Higgs-doublet model; also I, II, flipped, lepton-specific: off|1|2|3|4.
            Default: off.
        tanb: tan(beta). Default: 1.
        cosba: cos(beta - alpha), with sin(beta - alpha) >= 0. Default: 0.
        sinba: sin(beta - alpha), with cos(beta - alpha) >= 0, in place of cosba. Default: from
            cosba.
        alpha: the scalars' mixing angle in radians, in place of cosba. Default: from cosba.
        state: which boson of the model; H3 and A2 are the NMSSM's: h|H|A|H3|A2. Default: h; A for
            gga and bba.
        slha: spectrum file of the MSSM or NMSSM, for the mass and couplings of state. Default:
            none.
        delta_b: correction to the bottom Yukawa coupling, in place of the gluino's one-loop term.
            Default: from slha.
        alphas: five-flavour running from MZ, or the set's own alpha_s: run|pdf. Default: run.
        alphas_mz: alpha_s(MZ). Default: the set's.
        mz: scale MZ from which alpha_s runs (GeV). Default: 91.1876.
        alphas_loops: loops in the running. Default: 1 at LO to 4 at N3LO.
        mass_loops: loops in the running of the masses alone. Default: alphas_loops.
        mass_running: solution of the masses' equation: exact|series. Default: exact.
        mass_flavours: flavours in the running of b and c above the top mass: 5|6. Default: 5.
        pole_loops: loops between pole and MS-bar masses. Default: 3.
        quark: the quark that annihilates, with its mass and coupling: t|b|c. Default: b.
        parton: another flavour for the incoming quark alone: d|u|s|c|b|t. Default: quark.
        antiparton: another flavour for the incoming antiquark: d|u|s|c|b|t. Default: parton.
        split: also give the 1/ln, alpha_s and 1/ln^2 corrections. Default: false.
        split_mass: quark mass in the kinematics of split (GeV). Default: the set's.
        points: a frame or a mapping of columns, with one point a row.
        map: which column of `points` feeds an option, as in {"mass": "mHh"}.
        threads: threads for arrays. Default: all cores.
        on_error: "nan" gives NaN, and a reason in `error`, at a point that fails.
    """
    return evaluate("bbh", locals(), first_means="mass")


@overload
def bba(
    first: float | str | None = None,
    /,
    *,
    mass: float | str | None = None,
    sqrts: float | str | None = None,
    collider: Collider | None = None,
    order: Order | None = None,
    mur: float | str | None = None,
    muf: float | str | None = None,
    preset: Preset | None = None,
    precision: float | None = None,
    resum: bool | None = None,
    pdf: SetOrPath | None = None,
    pdf_lo: SetOrPath | None = None,
    pdf_nlo: SetOrPath | None = None,
    member: int | None = None,
    pdf_alphas_down: SetOrPath | None = None,
    pdf_alphas_up: SetOrPath | None = None,
    errors: str | Sequence[Errors] | None = None,
    variations: bool | None = None,
    scale_points: ScalePoints | None = None,
    scale_factor: float | None = None,
    alphas_shift: float | None = None,
    mt: float | str | None = None,
    mb: float | str | None = None,
    mc: float | str | None = None,
    mt_scheme: MtScheme | None = None,
    mb_scheme: MbScheme | None = None,
    mc_scheme: McScheme | None = None,
    mt_scale: float | str | None = None,
    mb_scale: float | str | None = None,
    mc_scale: float | str | None = None,
    kt: float | None = None,
    kb: float | None = None,
    kc: float | None = None,
    vev: float | str | None = None,
    thdm: Thdm | None = None,
    tanb: float | None = None,
    cosba: float | None = None,
    sinba: float | None = None,
    alpha: float | None = None,
    state: State | None = None,
    slha: FilePath | None = None,
    delta_b: float | None = None,
    alphas: Alphas | None = None,
    alphas_mz: float | None = None,
    mz: float | str | None = None,
    alphas_loops: int | None = None,
    mass_loops: int | None = None,
    mass_running: MassRunning | None = None,
    mass_flavours: MassFlavours | None = None,
    pole_loops: int | None = None,
    quark: Quark | None = None,
    parton: Parton | None = None,
    antiparton: Antiparton | None = None,
    split: bool | None = None,
    split_mass: float | str | None = None,
    threads: int | None = None,
    on_error: OnError = "raise",
) -> Result[float]: ...
@overload
def bba(
    first: OneOrMany[float | str] | None = None,
    /,
    *,
    mass: OneOrMany[float | str] | None = None,
    sqrts: OneOrMany[float | str] | None = None,
    collider: OneOrMany[Collider] | None = None,
    order: OneOrMany[Order] | None = None,
    mur: OneOrMany[float | str] | None = None,
    muf: OneOrMany[float | str] | None = None,
    preset: OneOrMany[Preset] | None = None,
    precision: OneOrMany[float] | None = None,
    resum: OneOrMany[bool] | None = None,
    pdf: OneOrMany[SetOrPath] | None = None,
    pdf_lo: OneOrMany[SetOrPath] | None = None,
    pdf_nlo: OneOrMany[SetOrPath] | None = None,
    member: OneOrMany[int] | None = None,
    pdf_alphas_down: OneOrMany[SetOrPath] | None = None,
    pdf_alphas_up: OneOrMany[SetOrPath] | None = None,
    errors: str | Sequence[Errors] | None = None,
    variations: OneOrMany[bool] | None = None,
    scale_points: OneOrMany[ScalePoints] | None = None,
    scale_factor: OneOrMany[float] | None = None,
    alphas_shift: OneOrMany[float] | None = None,
    mt: OneOrMany[float | str] | None = None,
    mb: OneOrMany[float | str] | None = None,
    mc: OneOrMany[float | str] | None = None,
    mt_scheme: OneOrMany[MtScheme] | None = None,
    mb_scheme: OneOrMany[MbScheme] | None = None,
    mc_scheme: OneOrMany[McScheme] | None = None,
    mt_scale: OneOrMany[float | str] | None = None,
    mb_scale: OneOrMany[float | str] | None = None,
    mc_scale: OneOrMany[float | str] | None = None,
    kt: OneOrMany[float] | None = None,
    kb: OneOrMany[float] | None = None,
    kc: OneOrMany[float] | None = None,
    vev: OneOrMany[float | str] | None = None,
    thdm: OneOrMany[Thdm] | None = None,
    tanb: OneOrMany[float] | None = None,
    cosba: OneOrMany[float] | None = None,
    sinba: OneOrMany[float] | None = None,
    alpha: OneOrMany[float] | None = None,
    state: OneOrMany[State] | None = None,
    slha: OneOrMany[FilePath] | None = None,
    delta_b: OneOrMany[float] | None = None,
    alphas: OneOrMany[Alphas] | None = None,
    alphas_mz: OneOrMany[float] | None = None,
    mz: OneOrMany[float | str] | None = None,
    alphas_loops: OneOrMany[int] | None = None,
    mass_loops: OneOrMany[int] | None = None,
    mass_running: OneOrMany[MassRunning] | None = None,
    mass_flavours: OneOrMany[MassFlavours] | None = None,
    pole_loops: OneOrMany[int] | None = None,
    quark: OneOrMany[Quark] | None = None,
    parton: OneOrMany[Parton] | None = None,
    antiparton: OneOrMany[Antiparton] | None = None,
    split: OneOrMany[bool] | None = None,
    split_mass: OneOrMany[float | str] | None = None,
    points: PointTable | None = None,
    map: ColumnMap | None = None,
    threads: int | None = None,
    on_error: OnError = "raise",
) -> Result[FloatArray]: ...
def bba(
    first: OneOrMany[float | str] | None = None,
    /,
    *,
    mass: OneOrMany[float | str] | None = None,
    sqrts: OneOrMany[float | str] | None = None,
    collider: OneOrMany[Collider] | None = None,
    order: OneOrMany[Order] | None = None,
    mur: OneOrMany[float | str] | None = None,
    muf: OneOrMany[float | str] | None = None,
    preset: OneOrMany[Preset] | None = None,
    precision: OneOrMany[float] | None = None,
    resum: OneOrMany[bool] | None = None,
    pdf: OneOrMany[SetOrPath] | None = None,
    pdf_lo: OneOrMany[SetOrPath] | None = None,
    pdf_nlo: OneOrMany[SetOrPath] | None = None,
    member: OneOrMany[int] | None = None,
    pdf_alphas_down: OneOrMany[SetOrPath] | None = None,
    pdf_alphas_up: OneOrMany[SetOrPath] | None = None,
    errors: str | Sequence[Errors] | None = None,
    variations: OneOrMany[bool] | None = None,
    scale_points: OneOrMany[ScalePoints] | None = None,
    scale_factor: OneOrMany[float] | None = None,
    alphas_shift: OneOrMany[float] | None = None,
    mt: OneOrMany[float | str] | None = None,
    mb: OneOrMany[float | str] | None = None,
    mc: OneOrMany[float | str] | None = None,
    mt_scheme: OneOrMany[MtScheme] | None = None,
    mb_scheme: OneOrMany[MbScheme] | None = None,
    mc_scheme: OneOrMany[McScheme] | None = None,
    mt_scale: OneOrMany[float | str] | None = None,
    mb_scale: OneOrMany[float | str] | None = None,
    mc_scale: OneOrMany[float | str] | None = None,
    kt: OneOrMany[float] | None = None,
    kb: OneOrMany[float] | None = None,
    kc: OneOrMany[float] | None = None,
    vev: OneOrMany[float | str] | None = None,
    thdm: OneOrMany[Thdm] | None = None,
    tanb: OneOrMany[float] | None = None,
    cosba: OneOrMany[float] | None = None,
    sinba: OneOrMany[float] | None = None,
    alpha: OneOrMany[float] | None = None,
    state: OneOrMany[State] | None = None,
    slha: OneOrMany[FilePath] | None = None,
    delta_b: OneOrMany[float] | None = None,
    alphas: OneOrMany[Alphas] | None = None,
    alphas_mz: OneOrMany[float] | None = None,
    mz: OneOrMany[float | str] | None = None,
    alphas_loops: OneOrMany[int] | None = None,
    mass_loops: OneOrMany[int] | None = None,
    mass_running: OneOrMany[MassRunning] | None = None,
    mass_flavours: OneOrMany[MassFlavours] | None = None,
    pole_loops: OneOrMany[int] | None = None,
    quark: OneOrMany[Quark] | None = None,
    parton: OneOrMany[Parton] | None = None,
    antiparton: OneOrMany[Antiparton] | None = None,
    split: OneOrMany[bool] | None = None,
    split_mass: OneOrMany[float | str] | None = None,
    points: PointTable | None = None,
    map: ColumnMap | None = None,
    threads: int | None = None,
    on_error: OnError = "raise",
    **options: Any,
) -> Result[Any]:
    """bottom-quark annihilation to a pseudoscalar, likewise (N3LO).

    None is the default. Arrays broadcast.

    Args:
        first: `mass` or `points`, given without its name.
        mass: mass M of the boson or lepton pair (GeV). Default: 125.09.
        sqrts: collision energy (GeV). Default: 13600.
        collider: the two beams: pp|ppbar. Default: pp.
        order: order in QCD; the lower ones come with it: lo|nlo|nnlo|n3lo. Default: by process.
        mur: renormalisation scale: GeV, or M, M/2, 2M, or Q, Q/2 in an integral over Q (GeV).
            Default: by process.
        muf: factorisation scale, likewise (GeV). Default: by process.
        preset: a bundle of options, which those given override: none|yr4|hk2002|dssw1998. Default:
            none.
        precision: target relative error of the convolution. Default: 1e-5.
        resum: add threshold resummation: NLL at NLO, up to N3LL at N3LO. Default: false.
        pdf: an LHAPDF6 set: its name, NAME/MEMBER, id or folder. Default: builtin.
        pdf_lo: another set for LO. Default: pdf.
        pdf_nlo: another set for NLO. Default: pdf.
        member: member of pdf. Default: 0.
        pdf_alphas_down: a set with a lower alpha_s, for its error. Default: none.
        pdf_alphas_up: a set with a higher alpha_s. Default: none.
        errors: uncertainties, with commas; budget is the working group's, dssw a paper's:
            scale|pdf|alphas|all|dssw|budget. Default: none.
        variations: also give each scale point's and member's value. Default: false.
        scale_points: points of the scale variation: 3|7|9. Default: 7.
        scale_factor: factor of the scale variation. Default: 2.
        alphas_shift: change of alpha_s(MZ) when no set varies it. Default: 0.001.
        mt: top mass (GeV). Default: 172.5.
        mb: bottom mass (GeV). Default: 4.18.
        mc: charm mass; the default is m(3 GeV), and one that is given is m(m) (GeV). Default:
            0.986.
        mt_scheme: scheme of mt; an MS-bar mass is run to mur: pole|msbar. Default: pole.
        mb_scheme: scheme of mb: pole|msbar. Default: msbar.
        mc_scheme: scheme of mc: pole|msbar. Default: msbar.
        mt_scale: scale at which an MS-bar mt is given (GeV). Default: the mass.
        mb_scale: scale at which an MS-bar mb is given (GeV). Default: the mass.
        mc_scale: scale at which an MS-bar mc is given (GeV). Default: the mass; 3 without mc.
        kt: top coupling over the Standard Model's. Default: 1.
        kb: bottom coupling, likewise. Default: 1.
        kc: charm coupling, likewise. Default: 1.
        vev: vacuum expectation value (GeV). Default: 246.21965.
        thdm: type of two-Higgs-doublet model; also I, II, flipped, lepton-specific: off|1|2|3|4.
            Default: off.
        tanb: tan(beta). Default: 1.
        cosba: cos(beta - alpha), with sin(beta - alpha) >= 0. Default: 0.
        sinba: sin(beta - alpha), with cos(beta - alpha) >= 0, in place of cosba. Default: from
            cosba.
        alpha: the scalars' mixing angle in radians, in place of cosba. Default: from cosba.
        state: which boson of the model; H3 and A2 are the NMSSM's: h|H|A|H3|A2. Default: h; A for
            gga and bba.
        slha: spectrum file of the MSSM or NMSSM, for the mass and couplings of state. Default:
            none.
        delta_b: correction to the bottom Yukawa coupling, in place of the gluino's one-loop term.
            Default: from slha.
        alphas: five-flavour running from MZ, or the set's own alpha_s: run|pdf. Default: run.
        alphas_mz: alpha_s(MZ). Default: the set's.
        mz: scale MZ from which alpha_s runs (GeV). Default: 91.1876.
        alphas_loops: loops in the running. Default: 1 at LO to 4 at N3LO.
        mass_loops: loops in the running of the masses alone. Default: alphas_loops.
        mass_running: solution of the masses' equation: exact|series. Default: exact.
        mass_flavours: flavours in the running of b and c above the top mass: 5|6. Default: 5.
        pole_loops: loops between pole and MS-bar masses. Default: 3.
        quark: the quark that annihilates, with its mass and coupling: t|b|c. Default: b.
        parton: another flavour for the incoming quark alone: d|u|s|c|b|t. Default: quark.
        antiparton: another flavour for the incoming antiquark: d|u|s|c|b|t. Default: parton.
        split: also give the 1/ln, alpha_s and 1/ln^2 corrections. Default: false.
        split_mass: quark mass in the kinematics of split (GeV). Default: the set's.
        points: a frame or a mapping of columns, with one point a row.
        map: which column of `points` feeds an option, as in {"mass": "mHh"}.
        threads: threads for arrays. Default: all cores.
        on_error: "nan" gives NaN, and a reason in `error`, at a point that fails.
    """
    return evaluate("bba", locals(), first_means="mass")


@overload
def dy(
    first: float | str | None = None,
    /,
    *,
    mass: float | str | None = None,
    sqrts: float | str | None = None,
    collider: Collider | None = None,
    order: Order | None = None,
    mur: float | str | None = None,
    muf: float | str | None = None,
    preset: Preset | None = None,
    precision: float | None = None,
    resum: bool | None = None,
    mass_max: float | str | None = None,
    pdf: SetOrPath | None = None,
    pdf_lo: SetOrPath | None = None,
    pdf_nlo: SetOrPath | None = None,
    member: int | None = None,
    pdf_alphas_down: SetOrPath | None = None,
    pdf_alphas_up: SetOrPath | None = None,
    errors: str | Sequence[Errors] | None = None,
    variations: bool | None = None,
    scale_points: ScalePoints | None = None,
    scale_factor: float | None = None,
    alphas_shift: float | None = None,
    mt: float | str | None = None,
    alpha_em: float | None = None,
    alphas: Alphas | None = None,
    alphas_mz: float | None = None,
    mz: float | str | None = None,
    alphas_loops: int | None = None,
    dy_correction: DyCorrection | None = None,
    w_mass: float | str | None = None,
    z_mass: float | str | None = None,
    sin2w: float | None = None,
    exchange: Exchange | None = None,
    z_width: float | str | None = None,
    threads: int | None = None,
    on_error: OnError = "raise",
) -> Result[float]: ...
@overload
def dy(
    first: OneOrMany[float | str] | None = None,
    /,
    *,
    mass: OneOrMany[float | str] | None = None,
    sqrts: OneOrMany[float | str] | None = None,
    collider: OneOrMany[Collider] | None = None,
    order: OneOrMany[Order] | None = None,
    mur: OneOrMany[float | str] | None = None,
    muf: OneOrMany[float | str] | None = None,
    preset: OneOrMany[Preset] | None = None,
    precision: OneOrMany[float] | None = None,
    resum: OneOrMany[bool] | None = None,
    mass_max: OneOrMany[float | str] | None = None,
    pdf: OneOrMany[SetOrPath] | None = None,
    pdf_lo: OneOrMany[SetOrPath] | None = None,
    pdf_nlo: OneOrMany[SetOrPath] | None = None,
    member: OneOrMany[int] | None = None,
    pdf_alphas_down: OneOrMany[SetOrPath] | None = None,
    pdf_alphas_up: OneOrMany[SetOrPath] | None = None,
    errors: str | Sequence[Errors] | None = None,
    variations: OneOrMany[bool] | None = None,
    scale_points: OneOrMany[ScalePoints] | None = None,
    scale_factor: OneOrMany[float] | None = None,
    alphas_shift: OneOrMany[float] | None = None,
    mt: OneOrMany[float | str] | None = None,
    alpha_em: OneOrMany[float] | None = None,
    alphas: OneOrMany[Alphas] | None = None,
    alphas_mz: OneOrMany[float] | None = None,
    mz: OneOrMany[float | str] | None = None,
    alphas_loops: OneOrMany[int] | None = None,
    dy_correction: OneOrMany[DyCorrection] | None = None,
    w_mass: OneOrMany[float | str] | None = None,
    z_mass: OneOrMany[float | str] | None = None,
    sin2w: OneOrMany[float] | None = None,
    exchange: OneOrMany[Exchange] | None = None,
    z_width: OneOrMany[float | str] | None = None,
    points: PointTable | None = None,
    map: ColumnMap | None = None,
    threads: int | None = None,
    on_error: OnError = "raise",
) -> Result[FloatArray]: ...
def dy(
    first: OneOrMany[float | str] | None = None,
    /,
    *,
    mass: OneOrMany[float | str] | None = None,
    sqrts: OneOrMany[float | str] | None = None,
    collider: OneOrMany[Collider] | None = None,
    order: OneOrMany[Order] | None = None,
    mur: OneOrMany[float | str] | None = None,
    muf: OneOrMany[float | str] | None = None,
    preset: OneOrMany[Preset] | None = None,
    precision: OneOrMany[float] | None = None,
    resum: OneOrMany[bool] | None = None,
    mass_max: OneOrMany[float | str] | None = None,
    pdf: OneOrMany[SetOrPath] | None = None,
    pdf_lo: OneOrMany[SetOrPath] | None = None,
    pdf_nlo: OneOrMany[SetOrPath] | None = None,
    member: OneOrMany[int] | None = None,
    pdf_alphas_down: OneOrMany[SetOrPath] | None = None,
    pdf_alphas_up: OneOrMany[SetOrPath] | None = None,
    errors: str | Sequence[Errors] | None = None,
    variations: OneOrMany[bool] | None = None,
    scale_points: OneOrMany[ScalePoints] | None = None,
    scale_factor: OneOrMany[float] | None = None,
    alphas_shift: OneOrMany[float] | None = None,
    mt: OneOrMany[float | str] | None = None,
    alpha_em: OneOrMany[float] | None = None,
    alphas: OneOrMany[Alphas] | None = None,
    alphas_mz: OneOrMany[float] | None = None,
    mz: OneOrMany[float | str] | None = None,
    alphas_loops: OneOrMany[int] | None = None,
    dy_correction: OneOrMany[DyCorrection] | None = None,
    w_mass: OneOrMany[float | str] | None = None,
    z_mass: OneOrMany[float | str] | None = None,
    sin2w: OneOrMany[float] | None = None,
    exchange: OneOrMany[Exchange] | None = None,
    z_width: OneOrMany[float | str] | None = None,
    points: PointTable | None = None,
    map: ColumnMap | None = None,
    threads: int | None = None,
    on_error: OnError = "raise",
    **options: Any,
) -> Result[Any]:
    """Drell-Yan through a photon or Z, Q^2 dsigma/dQ^2 or a window (NNLO; N3LO by order).

    None is the default. Arrays broadcast.

    Args:
        first: `mass` or `points`, given without its name.
        mass: mass M of the boson or lepton pair (GeV). Default: 125.09.
        sqrts: collision energy (GeV). Default: 13600.
        collider: the two beams: pp|ppbar. Default: pp.
        order: order in QCD; the lower ones come with it: lo|nlo|nnlo|n3lo. Default: by process.
        mur: renormalisation scale: GeV, or M, M/2, 2M, or Q, Q/2 in an integral over Q (GeV).
            Default: by process.
        muf: factorisation scale, likewise (GeV). Default: by process.
        preset: a bundle of options, which those given override: none|yr4|hk2002|dssw1998. Default:
            none.
        precision: target relative error of the convolution. Default: 1e-5.
        resum: add threshold resummation: NLL at NLO, up to N3LL at N3LO. Default: false.
        mass_max: integrate over the pair's mass Q, from mass to this (GeV). Default: none.
        pdf: an LHAPDF6 set: its name, NAME/MEMBER, id or folder. Default: builtin.
        pdf_lo: another set for LO. Default: pdf.
        pdf_nlo: another set for NLO. Default: pdf.
        member: member of pdf. Default: 0.
        pdf_alphas_down: a set with a lower alpha_s, for its error. Default: none.
        pdf_alphas_up: a set with a higher alpha_s. Default: none.
        errors: uncertainties, with commas; budget is the working group's, dssw a paper's:
            scale|pdf|alphas|all|dssw|budget. Default: none.
        variations: also give each scale point's and member's value. Default: false.
        scale_points: points of the scale variation: 3|7|9. Default: 7.
        scale_factor: factor of the scale variation. Default: 2.
        alphas_shift: change of alpha_s(MZ) when no set varies it. Default: 0.001.
        mt: top mass (GeV). Default: 172.5.
        alpha_em: fine-structure constant, for ew light or a lepton pair. Default: 0.007816;
            1/137.036 for a lepton pair.
        alphas: five-flavour running from MZ, or the set's own alpha_s: run|pdf. Default: run.
        alphas_mz: alpha_s(MZ). Default: the set's.
        mz: scale MZ from which alpha_s runs (GeV). Default: 91.1876.
        alphas_loops: loops in the running. Default: 1 at LO to 4 at N3LO.
        dy_correction: the correction of hep-ph/0201206 to the NNLO term: on|off. Default: on.
        w_mass: W mass (GeV). Default: 80.379.
        z_mass: Z mass; mz is the scale from which alpha_s runs (GeV). Default: 91.1876.
        sin2w: squared sine of the weak mixing angle. Default: 1 - MW^2/MZ^2.
        exchange: the bosons that make the pair; both has their interference: photon|z|both.
            Default: photon.
        z_width: Z width (GeV). Default: 2.4952.
        points: a frame or a mapping of columns, with one point a row.
        map: which column of `points` feeds an option, as in {"mass": "mHh"}.
        threads: threads for arrays. Default: all cores.
        on_error: "nan" gives NaN, and a reason in `error`, at a point that fails.
    """
    return evaluate("dy", locals(), first_means="mass")


@overload
def wplus(
    first: float | str | None = None,
    /,
    *,
    mass: float | str | None = None,
    sqrts: float | str | None = None,
    collider: Collider | None = None,
    order: Order | None = None,
    mur: float | str | None = None,
    muf: float | str | None = None,
    preset: Preset | None = None,
    precision: float | None = None,
    resum: bool | None = None,
    mass_max: float | str | None = None,
    pdf: SetOrPath | None = None,
    pdf_lo: SetOrPath | None = None,
    pdf_nlo: SetOrPath | None = None,
    member: int | None = None,
    pdf_alphas_down: SetOrPath | None = None,
    pdf_alphas_up: SetOrPath | None = None,
    errors: str | Sequence[Errors] | None = None,
    variations: bool | None = None,
    scale_points: ScalePoints | None = None,
    scale_factor: float | None = None,
    alphas_shift: float | None = None,
    vev: float | str | None = None,
    alphas: Alphas | None = None,
    alphas_mz: float | None = None,
    mz: float | str | None = None,
    alphas_loops: int | None = None,
    w_mass: float | str | None = None,
    w_width: float | str | None = None,
    vud: float | None = None,
    vus: float | None = None,
    vub: float | None = None,
    vcd: float | None = None,
    vcs: float | None = None,
    vcb: float | None = None,
    threads: int | None = None,
    on_error: OnError = "raise",
) -> Result[float]: ...
@overload
def wplus(
    first: OneOrMany[float | str] | None = None,
    /,
    *,
    mass: OneOrMany[float | str] | None = None,
    sqrts: OneOrMany[float | str] | None = None,
    collider: OneOrMany[Collider] | None = None,
    order: OneOrMany[Order] | None = None,
    mur: OneOrMany[float | str] | None = None,
    muf: OneOrMany[float | str] | None = None,
    preset: OneOrMany[Preset] | None = None,
    precision: OneOrMany[float] | None = None,
    resum: OneOrMany[bool] | None = None,
    mass_max: OneOrMany[float | str] | None = None,
    pdf: OneOrMany[SetOrPath] | None = None,
    pdf_lo: OneOrMany[SetOrPath] | None = None,
    pdf_nlo: OneOrMany[SetOrPath] | None = None,
    member: OneOrMany[int] | None = None,
    pdf_alphas_down: OneOrMany[SetOrPath] | None = None,
    pdf_alphas_up: OneOrMany[SetOrPath] | None = None,
    errors: str | Sequence[Errors] | None = None,
    variations: OneOrMany[bool] | None = None,
    scale_points: OneOrMany[ScalePoints] | None = None,
    scale_factor: OneOrMany[float] | None = None,
    alphas_shift: OneOrMany[float] | None = None,
    vev: OneOrMany[float | str] | None = None,
    alphas: OneOrMany[Alphas] | None = None,
    alphas_mz: OneOrMany[float] | None = None,
    mz: OneOrMany[float | str] | None = None,
    alphas_loops: OneOrMany[int] | None = None,
    w_mass: OneOrMany[float | str] | None = None,
    w_width: OneOrMany[float | str] | None = None,
    vud: OneOrMany[float] | None = None,
    vus: OneOrMany[float] | None = None,
    vub: OneOrMany[float] | None = None,
    vcd: OneOrMany[float] | None = None,
    vcs: OneOrMany[float] | None = None,
    vcb: OneOrMany[float] | None = None,
    points: PointTable | None = None,
    map: ColumnMap | None = None,
    threads: int | None = None,
    on_error: OnError = "raise",
) -> Result[FloatArray]: ...
def wplus(
    first: OneOrMany[float | str] | None = None,
    /,
    *,
    mass: OneOrMany[float | str] | None = None,
    sqrts: OneOrMany[float | str] | None = None,
    collider: OneOrMany[Collider] | None = None,
    order: OneOrMany[Order] | None = None,
    mur: OneOrMany[float | str] | None = None,
    muf: OneOrMany[float | str] | None = None,
    preset: OneOrMany[Preset] | None = None,
    precision: OneOrMany[float] | None = None,
    resum: OneOrMany[bool] | None = None,
    mass_max: OneOrMany[float | str] | None = None,
    pdf: OneOrMany[SetOrPath] | None = None,
    pdf_lo: OneOrMany[SetOrPath] | None = None,
    pdf_nlo: OneOrMany[SetOrPath] | None = None,
    member: OneOrMany[int] | None = None,
    pdf_alphas_down: OneOrMany[SetOrPath] | None = None,
    pdf_alphas_up: OneOrMany[SetOrPath] | None = None,
    errors: str | Sequence[Errors] | None = None,
    variations: OneOrMany[bool] | None = None,
    scale_points: OneOrMany[ScalePoints] | None = None,
    scale_factor: OneOrMany[float] | None = None,
    alphas_shift: OneOrMany[float] | None = None,
    vev: OneOrMany[float | str] | None = None,
    alphas: OneOrMany[Alphas] | None = None,
    alphas_mz: OneOrMany[float] | None = None,
    mz: OneOrMany[float | str] | None = None,
    alphas_loops: OneOrMany[int] | None = None,
    w_mass: OneOrMany[float | str] | None = None,
    w_width: OneOrMany[float | str] | None = None,
    vud: OneOrMany[float] | None = None,
    vus: OneOrMany[float] | None = None,
    vub: OneOrMany[float] | None = None,
    vcd: OneOrMany[float] | None = None,
    vcs: OneOrMany[float] | None = None,
    vcb: OneOrMany[float] | None = None,
    points: PointTable | None = None,
    map: ColumnMap | None = None,
    threads: int | None = None,
    on_error: OnError = "raise",
    **options: Any,
) -> Result[Any]:
    """Drell-Yan through a W+, Q^2 dsigma/dQ^2 or a window (N3LO).

    None is the default. Arrays broadcast.

    Args:
        first: `mass` or `points`, given without its name.
        mass: mass M of the boson or lepton pair (GeV). Default: 125.09.
        sqrts: collision energy (GeV). Default: 13600.
        collider: the two beams: pp|ppbar. Default: pp.
        order: order in QCD; the lower ones come with it: lo|nlo|nnlo|n3lo. Default: by process.
        mur: renormalisation scale: GeV, or M, M/2, 2M, or Q, Q/2 in an integral over Q (GeV).
            Default: by process.
        muf: factorisation scale, likewise (GeV). Default: by process.
        preset: a bundle of options, which those given override: none|yr4|hk2002|dssw1998. Default:
            none.
        precision: target relative error of the convolution. Default: 1e-5.
        resum: add threshold resummation: NLL at NLO, up to N3LL at N3LO. Default: false.
        mass_max: integrate over the pair's mass Q, from mass to this (GeV). Default: none.
        pdf: an LHAPDF6 set: its name, NAME/MEMBER, id or folder. Default: builtin.
        pdf_lo: another set for LO. Default: pdf.
        pdf_nlo: another set for NLO. Default: pdf.
        member: member of pdf. Default: 0.
        pdf_alphas_down: a set with a lower alpha_s, for its error. Default: none.
        pdf_alphas_up: a set with a higher alpha_s. Default: none.
        errors: uncertainties, with commas; budget is the working group's, dssw a paper's:
            scale|pdf|alphas|all|dssw|budget. Default: none.
        variations: also give each scale point's and member's value. Default: false.
        scale_points: points of the scale variation: 3|7|9. Default: 7.
        scale_factor: factor of the scale variation. Default: 2.
        alphas_shift: change of alpha_s(MZ) when no set varies it. Default: 0.001.
        vev: vacuum expectation value (GeV). Default: 246.21965.
        alphas: five-flavour running from MZ, or the set's own alpha_s: run|pdf. Default: run.
        alphas_mz: alpha_s(MZ). Default: the set's.
        mz: scale MZ from which alpha_s runs (GeV). Default: 91.1876.
        alphas_loops: loops in the running. Default: 1 at LO to 4 at N3LO.
        w_mass: W mass (GeV). Default: 80.379.
        w_width: W width (GeV). Default: 2.085.
        vud: CKM modulus |V_ud|; the six are used as given. Default: 0.97446.
        vus: CKM modulus |V_us|. Default: 0.22452.
        vub: CKM modulus |V_ub|. Default: 0.00365.
        vcd: CKM modulus |V_cd|. Default: 0.22438.
        vcs: CKM modulus |V_cs|. Default: 0.97359.
        vcb: CKM modulus |V_cb|. Default: 0.04214.
        points: a frame or a mapping of columns, with one point a row.
        map: which column of `points` feeds an option, as in {"mass": "mHh"}.
        threads: threads for arrays. Default: all cores.
        on_error: "nan" gives NaN, and a reason in `error`, at a point that fails.
    """
    return evaluate("wplus", locals(), first_means="mass")


@overload
def wminus(
    first: float | str | None = None,
    /,
    *,
    mass: float | str | None = None,
    sqrts: float | str | None = None,
    collider: Collider | None = None,
    order: Order | None = None,
    mur: float | str | None = None,
    muf: float | str | None = None,
    preset: Preset | None = None,
    precision: float | None = None,
    resum: bool | None = None,
    mass_max: float | str | None = None,
    pdf: SetOrPath | None = None,
    pdf_lo: SetOrPath | None = None,
    pdf_nlo: SetOrPath | None = None,
    member: int | None = None,
    pdf_alphas_down: SetOrPath | None = None,
    pdf_alphas_up: SetOrPath | None = None,
    errors: str | Sequence[Errors] | None = None,
    variations: bool | None = None,
    scale_points: ScalePoints | None = None,
    scale_factor: float | None = None,
    alphas_shift: float | None = None,
    vev: float | str | None = None,
    alphas: Alphas | None = None,
    alphas_mz: float | None = None,
    mz: float | str | None = None,
    alphas_loops: int | None = None,
    w_mass: float | str | None = None,
    w_width: float | str | None = None,
    vud: float | None = None,
    vus: float | None = None,
    vub: float | None = None,
    vcd: float | None = None,
    vcs: float | None = None,
    vcb: float | None = None,
    threads: int | None = None,
    on_error: OnError = "raise",
) -> Result[float]: ...
@overload
def wminus(
    first: OneOrMany[float | str] | None = None,
    /,
    *,
    mass: OneOrMany[float | str] | None = None,
    sqrts: OneOrMany[float | str] | None = None,
    collider: OneOrMany[Collider] | None = None,
    order: OneOrMany[Order] | None = None,
    mur: OneOrMany[float | str] | None = None,
    muf: OneOrMany[float | str] | None = None,
    preset: OneOrMany[Preset] | None = None,
    precision: OneOrMany[float] | None = None,
    resum: OneOrMany[bool] | None = None,
    mass_max: OneOrMany[float | str] | None = None,
    pdf: OneOrMany[SetOrPath] | None = None,
    pdf_lo: OneOrMany[SetOrPath] | None = None,
    pdf_nlo: OneOrMany[SetOrPath] | None = None,
    member: OneOrMany[int] | None = None,
    pdf_alphas_down: OneOrMany[SetOrPath] | None = None,
    pdf_alphas_up: OneOrMany[SetOrPath] | None = None,
    errors: str | Sequence[Errors] | None = None,
    variations: OneOrMany[bool] | None = None,
    scale_points: OneOrMany[ScalePoints] | None = None,
    scale_factor: OneOrMany[float] | None = None,
    alphas_shift: OneOrMany[float] | None = None,
    vev: OneOrMany[float | str] | None = None,
    alphas: OneOrMany[Alphas] | None = None,
    alphas_mz: OneOrMany[float] | None = None,
    mz: OneOrMany[float | str] | None = None,
    alphas_loops: OneOrMany[int] | None = None,
    w_mass: OneOrMany[float | str] | None = None,
    w_width: OneOrMany[float | str] | None = None,
    vud: OneOrMany[float] | None = None,
    vus: OneOrMany[float] | None = None,
    vub: OneOrMany[float] | None = None,
    vcd: OneOrMany[float] | None = None,
    vcs: OneOrMany[float] | None = None,
    vcb: OneOrMany[float] | None = None,
    points: PointTable | None = None,
    map: ColumnMap | None = None,
    threads: int | None = None,
    on_error: OnError = "raise",
) -> Result[FloatArray]: ...
def wminus(
    first: OneOrMany[float | str] | None = None,
    /,
    *,
    mass: OneOrMany[float | str] | None = None,
    sqrts: OneOrMany[float | str] | None = None,
    collider: OneOrMany[Collider] | None = None,
    order: OneOrMany[Order] | None = None,
    mur: OneOrMany[float | str] | None = None,
    muf: OneOrMany[float | str] | None = None,
    preset: OneOrMany[Preset] | None = None,
    precision: OneOrMany[float] | None = None,
    resum: OneOrMany[bool] | None = None,
    mass_max: OneOrMany[float | str] | None = None,
    pdf: OneOrMany[SetOrPath] | None = None,
    pdf_lo: OneOrMany[SetOrPath] | None = None,
    pdf_nlo: OneOrMany[SetOrPath] | None = None,
    member: OneOrMany[int] | None = None,
    pdf_alphas_down: OneOrMany[SetOrPath] | None = None,
    pdf_alphas_up: OneOrMany[SetOrPath] | None = None,
    errors: str | Sequence[Errors] | None = None,
    variations: OneOrMany[bool] | None = None,
    scale_points: OneOrMany[ScalePoints] | None = None,
    scale_factor: OneOrMany[float] | None = None,
    alphas_shift: OneOrMany[float] | None = None,
    vev: OneOrMany[float | str] | None = None,
    alphas: OneOrMany[Alphas] | None = None,
    alphas_mz: OneOrMany[float] | None = None,
    mz: OneOrMany[float | str] | None = None,
    alphas_loops: OneOrMany[int] | None = None,
    w_mass: OneOrMany[float | str] | None = None,
    w_width: OneOrMany[float | str] | None = None,
    vud: OneOrMany[float] | None = None,
    vus: OneOrMany[float] | None = None,
    vub: OneOrMany[float] | None = None,
    vcd: OneOrMany[float] | None = None,
    vcs: OneOrMany[float] | None = None,
    vcb: OneOrMany[float] | None = None,
    points: PointTable | None = None,
    map: ColumnMap | None = None,
    threads: int | None = None,
    on_error: OnError = "raise",
    **options: Any,
) -> Result[Any]:
    """Drell-Yan through a W-, likewise (N3LO).

    None is the default. Arrays broadcast.

    Args:
        first: `mass` or `points`, given without its name.
        mass: mass M of the boson or lepton pair (GeV). Default: 125.09.
        sqrts: collision energy (GeV). Default: 13600.
        collider: the two beams: pp|ppbar. Default: pp.
        order: order in QCD; the lower ones come with it: lo|nlo|nnlo|n3lo. Default: by process.
        mur: renormalisation scale: GeV, or M, M/2, 2M, or Q, Q/2 in an integral over Q (GeV).
            Default: by process.
        muf: factorisation scale, likewise (GeV). Default: by process.
        preset: a bundle of options, which those given override: none|yr4|hk2002|dssw1998. Default:
            none.
        precision: target relative error of the convolution. Default: 1e-5.
        resum: add threshold resummation: NLL at NLO, up to N3LL at N3LO. Default: false.
        mass_max: integrate over the pair's mass Q, from mass to this (GeV). Default: none.
        pdf: an LHAPDF6 set: its name, NAME/MEMBER, id or folder. Default: builtin.
        pdf_lo: another set for LO. Default: pdf.
        pdf_nlo: another set for NLO. Default: pdf.
        member: member of pdf. Default: 0.
        pdf_alphas_down: a set with a lower alpha_s, for its error. Default: none.
        pdf_alphas_up: a set with a higher alpha_s. Default: none.
        errors: uncertainties, with commas; budget is the working group's, dssw a paper's:
            scale|pdf|alphas|all|dssw|budget. Default: none.
        variations: also give each scale point's and member's value. Default: false.
        scale_points: points of the scale variation: 3|7|9. Default: 7.
        scale_factor: factor of the scale variation. Default: 2.
        alphas_shift: change of alpha_s(MZ) when no set varies it. Default: 0.001.
        vev: vacuum expectation value (GeV). Default: 246.21965.
        alphas: five-flavour running from MZ, or the set's own alpha_s: run|pdf. Default: run.
        alphas_mz: alpha_s(MZ). Default: the set's.
        mz: scale MZ from which alpha_s runs (GeV). Default: 91.1876.
        alphas_loops: loops in the running. Default: 1 at LO to 4 at N3LO.
        w_mass: W mass (GeV). Default: 80.379.
        w_width: W width (GeV). Default: 2.085.
        vud: CKM modulus |V_ud|; the six are used as given. Default: 0.97446.
        vus: CKM modulus |V_us|. Default: 0.22452.
        vub: CKM modulus |V_ub|. Default: 0.00365.
        vcd: CKM modulus |V_cd|. Default: 0.22438.
        vcs: CKM modulus |V_cs|. Default: 0.97359.
        vcb: CKM modulus |V_cb|. Default: 0.04214.
        points: a frame or a mapping of columns, with one point a row.
        map: which column of `points` feeds an option, as in {"mass": "mHh"}.
        threads: threads for arrays. Default: all cores.
        on_error: "nan" gives NaN, and a reason in `error`, at a point that fails.
    """
    return evaluate("wminus", locals(), first_means="mass")


@overload
def wh(
    first: float | str | None = None,
    /,
    *,
    mass: float | str | None = None,
    sqrts: float | str | None = None,
    collider: Collider | None = None,
    order: Order | None = None,
    mur: float | str | None = None,
    muf: float | str | None = None,
    preset: Preset | None = None,
    precision: float | None = None,
    resum: bool | None = None,
    pdf: SetOrPath | None = None,
    pdf_lo: SetOrPath | None = None,
    pdf_nlo: SetOrPath | None = None,
    member: int | None = None,
    pdf_alphas_down: SetOrPath | None = None,
    pdf_alphas_up: SetOrPath | None = None,
    errors: str | Sequence[Errors] | None = None,
    variations: bool | None = None,
    scale_points: ScalePoints | None = None,
    scale_factor: float | None = None,
    alphas_shift: float | None = None,
    vev: float | str | None = None,
    thdm: Thdm | None = None,
    tanb: float | None = None,
    cosba: float | None = None,
    sinba: float | None = None,
    alpha: float | None = None,
    state: State | None = None,
    kv: float | None = None,
    alphas: Alphas | None = None,
    alphas_mz: float | None = None,
    mz: float | str | None = None,
    alphas_loops: int | None = None,
    w_mass: float | str | None = None,
    vud: float | None = None,
    vus: float | None = None,
    vub: float | None = None,
    vcd: float | None = None,
    vcs: float | None = None,
    vcb: float | None = None,
    charge: Charge | None = None,
    threads: int | None = None,
    on_error: OnError = "raise",
) -> Result[float]: ...
@overload
def wh(
    first: OneOrMany[float | str] | None = None,
    /,
    *,
    mass: OneOrMany[float | str] | None = None,
    sqrts: OneOrMany[float | str] | None = None,
    collider: OneOrMany[Collider] | None = None,
    order: OneOrMany[Order] | None = None,
    mur: OneOrMany[float | str] | None = None,
    muf: OneOrMany[float | str] | None = None,
    preset: OneOrMany[Preset] | None = None,
    precision: OneOrMany[float] | None = None,
    resum: OneOrMany[bool] | None = None,
    pdf: OneOrMany[SetOrPath] | None = None,
    pdf_lo: OneOrMany[SetOrPath] | None = None,
    pdf_nlo: OneOrMany[SetOrPath] | None = None,
    member: OneOrMany[int] | None = None,
    pdf_alphas_down: OneOrMany[SetOrPath] | None = None,
    pdf_alphas_up: OneOrMany[SetOrPath] | None = None,
    errors: str | Sequence[Errors] | None = None,
    variations: OneOrMany[bool] | None = None,
    scale_points: OneOrMany[ScalePoints] | None = None,
    scale_factor: OneOrMany[float] | None = None,
    alphas_shift: OneOrMany[float] | None = None,
    vev: OneOrMany[float | str] | None = None,
    thdm: OneOrMany[Thdm] | None = None,
    tanb: OneOrMany[float] | None = None,
    cosba: OneOrMany[float] | None = None,
    sinba: OneOrMany[float] | None = None,
    alpha: OneOrMany[float] | None = None,
    state: OneOrMany[State] | None = None,
    kv: OneOrMany[float] | None = None,
    alphas: OneOrMany[Alphas] | None = None,
    alphas_mz: OneOrMany[float] | None = None,
    mz: OneOrMany[float | str] | None = None,
    alphas_loops: OneOrMany[int] | None = None,
    w_mass: OneOrMany[float | str] | None = None,
    vud: OneOrMany[float] | None = None,
    vus: OneOrMany[float] | None = None,
    vub: OneOrMany[float] | None = None,
    vcd: OneOrMany[float] | None = None,
    vcs: OneOrMany[float] | None = None,
    vcb: OneOrMany[float] | None = None,
    charge: OneOrMany[Charge] | None = None,
    points: PointTable | None = None,
    map: ColumnMap | None = None,
    threads: int | None = None,
    on_error: OnError = "raise",
) -> Result[FloatArray]: ...
def wh(
    first: OneOrMany[float | str] | None = None,
    /,
    *,
    mass: OneOrMany[float | str] | None = None,
    sqrts: OneOrMany[float | str] | None = None,
    collider: OneOrMany[Collider] | None = None,
    order: OneOrMany[Order] | None = None,
    mur: OneOrMany[float | str] | None = None,
    muf: OneOrMany[float | str] | None = None,
    preset: OneOrMany[Preset] | None = None,
    precision: OneOrMany[float] | None = None,
    resum: OneOrMany[bool] | None = None,
    pdf: OneOrMany[SetOrPath] | None = None,
    pdf_lo: OneOrMany[SetOrPath] | None = None,
    pdf_nlo: OneOrMany[SetOrPath] | None = None,
    member: OneOrMany[int] | None = None,
    pdf_alphas_down: OneOrMany[SetOrPath] | None = None,
    pdf_alphas_up: OneOrMany[SetOrPath] | None = None,
    errors: str | Sequence[Errors] | None = None,
    variations: OneOrMany[bool] | None = None,
    scale_points: OneOrMany[ScalePoints] | None = None,
    scale_factor: OneOrMany[float] | None = None,
    alphas_shift: OneOrMany[float] | None = None,
    vev: OneOrMany[float | str] | None = None,
    thdm: OneOrMany[Thdm] | None = None,
    tanb: OneOrMany[float] | None = None,
    cosba: OneOrMany[float] | None = None,
    sinba: OneOrMany[float] | None = None,
    alpha: OneOrMany[float] | None = None,
    state: OneOrMany[State] | None = None,
    kv: OneOrMany[float] | None = None,
    alphas: OneOrMany[Alphas] | None = None,
    alphas_mz: OneOrMany[float] | None = None,
    mz: OneOrMany[float | str] | None = None,
    alphas_loops: OneOrMany[int] | None = None,
    w_mass: OneOrMany[float | str] | None = None,
    vud: OneOrMany[float] | None = None,
    vus: OneOrMany[float] | None = None,
    vub: OneOrMany[float] | None = None,
    vcd: OneOrMany[float] | None = None,
    vcs: OneOrMany[float] | None = None,
    vcb: OneOrMany[float] | None = None,
    charge: OneOrMany[Charge] | None = None,
    points: PointTable | None = None,
    map: ColumnMap | None = None,
    threads: int | None = None,
    on_error: OnError = "raise",
    **options: Any,
) -> Result[Any]:
    """Higgs-strahlung off a W, the Drell-Yan-like terms (N3LO).

    None is the default. Arrays broadcast.

    Args:
        first: `mass` or `points`, given without its name.
        mass: mass M of the boson or lepton pair (GeV). Default: 125.09.
        sqrts: collision energy (GeV). Default: 13600.
        collider: the two beams: pp|ppbar. Default: pp.
        order: order in QCD; the lower ones come with it: lo|nlo|nnlo|n3lo. Default: by process.
        mur: renormalisation scale: GeV, or M, M/2, 2M, or Q, Q/2 in an integral over Q (GeV).
            Default: by process.
        muf: factorisation scale, likewise (GeV). Default: by process.
        preset: a bundle of options, which those given override: none|yr4|hk2002|dssw1998. Default:
            none.
        precision: target relative error of the convolution. Default: 1e-5.
        resum: add threshold resummation: NLL at NLO, up to N3LL at N3LO. Default: false.
        pdf: an LHAPDF6 set: its name, NAME/MEMBER, id or folder. Default: builtin.
        pdf_lo: another set for LO. Default: pdf.
        pdf_nlo: another set for NLO. Default: pdf.
        member: member of pdf. Default: 0.
        pdf_alphas_down: a set with a lower alpha_s, for its error. Default: none.
        pdf_alphas_up: a set with a higher alpha_s. Default: none.
        errors: uncertainties, with commas; budget is the working group's, dssw a paper's:
            scale|pdf|alphas|all|dssw|budget. Default: none.
        variations: also give each scale point's and member's value. Default: false.
        scale_points: points of the scale variation: 3|7|9. Default: 7.
        scale_factor: factor of the scale variation. Default: 2.
        alphas_shift: change of alpha_s(MZ) when no set varies it. Default: 0.001.
        vev: vacuum expectation value (GeV). Default: 246.21965.
        thdm: type of two-Higgs-doublet model; also I, II, flipped, lepton-specific: off|1|2|3|4.
            Default: off.
        tanb: tan(beta). Default: 1.
        cosba: cos(beta - alpha), with sin(beta - alpha) >= 0. Default: 0.
        sinba: sin(beta - alpha), with cos(beta - alpha) >= 0, in place of cosba. Default: from
            cosba.
        alpha: the scalars' mixing angle in radians, in place of cosba. Default: from cosba.
        state: which boson of the model; H3 and A2 are the NMSSM's: h|H|A|H3|A2. Default: h; A for
            gga and bba.
        kv: W and Z coupling, for ew light or Higgs-strahlung. Default: 1.
        alphas: five-flavour running from MZ, or the set's own alpha_s: run|pdf. Default: run.
        alphas_mz: alpha_s(MZ). Default: the set's.
        mz: scale MZ from which alpha_s runs (GeV). Default: 91.1876.
        alphas_loops: loops in the running. Default: 1 at LO to 4 at N3LO.
        w_mass: W mass (GeV). Default: 80.379.
        vud: CKM modulus |V_ud|; the six are used as given. Default: 0.97446.
        vus: CKM modulus |V_us|. Default: 0.22452.
        vub: CKM modulus |V_ub|. Default: 0.00365.
        vcd: CKM modulus |V_cd|. Default: 0.22438.
        vcs: CKM modulus |V_cs|. Default: 0.97359.
        vcb: CKM modulus |V_cb|. Default: 0.04214.
        charge: charge of the W; both gives the sum: plus|minus|both. Default: both.
        points: a frame or a mapping of columns, with one point a row.
        map: which column of `points` feeds an option, as in {"mass": "mHh"}.
        threads: threads for arrays. Default: all cores.
        on_error: "nan" gives NaN, and a reason in `error`, at a point that fails.
    """
    return evaluate("wh", locals(), first_means="mass")


@overload
def zh(
    first: float | str | None = None,
    /,
    *,
    mass: float | str | None = None,
    sqrts: float | str | None = None,
    collider: Collider | None = None,
    order: Order | None = None,
    mur: float | str | None = None,
    muf: float | str | None = None,
    preset: Preset | None = None,
    precision: float | None = None,
    resum: bool | None = None,
    pdf: SetOrPath | None = None,
    pdf_lo: SetOrPath | None = None,
    pdf_nlo: SetOrPath | None = None,
    member: int | None = None,
    pdf_alphas_down: SetOrPath | None = None,
    pdf_alphas_up: SetOrPath | None = None,
    errors: str | Sequence[Errors] | None = None,
    variations: bool | None = None,
    scale_points: ScalePoints | None = None,
    scale_factor: float | None = None,
    alphas_shift: float | None = None,
    mt: float | str | None = None,
    vev: float | str | None = None,
    thdm: Thdm | None = None,
    tanb: float | None = None,
    cosba: float | None = None,
    sinba: float | None = None,
    alpha: float | None = None,
    state: State | None = None,
    kv: float | None = None,
    alphas: Alphas | None = None,
    alphas_mz: float | None = None,
    mz: float | str | None = None,
    alphas_loops: int | None = None,
    w_mass: float | str | None = None,
    z_mass: float | str | None = None,
    sin2w: float | None = None,
    threads: int | None = None,
    on_error: OnError = "raise",
) -> Result[float]: ...
@overload
def zh(
    first: OneOrMany[float | str] | None = None,
    /,
    *,
    mass: OneOrMany[float | str] | None = None,
    sqrts: OneOrMany[float | str] | None = None,
    collider: OneOrMany[Collider] | None = None,
    order: OneOrMany[Order] | None = None,
    mur: OneOrMany[float | str] | None = None,
    muf: OneOrMany[float | str] | None = None,
    preset: OneOrMany[Preset] | None = None,
    precision: OneOrMany[float] | None = None,
    resum: OneOrMany[bool] | None = None,
    pdf: OneOrMany[SetOrPath] | None = None,
    pdf_lo: OneOrMany[SetOrPath] | None = None,
    pdf_nlo: OneOrMany[SetOrPath] | None = None,
    member: OneOrMany[int] | None = None,
    pdf_alphas_down: OneOrMany[SetOrPath] | None = None,
    pdf_alphas_up: OneOrMany[SetOrPath] | None = None,
    errors: str | Sequence[Errors] | None = None,
    variations: OneOrMany[bool] | None = None,
    scale_points: OneOrMany[ScalePoints] | None = None,
    scale_factor: OneOrMany[float] | None = None,
    alphas_shift: OneOrMany[float] | None = None,
    mt: OneOrMany[float | str] | None = None,
    vev: OneOrMany[float | str] | None = None,
    thdm: OneOrMany[Thdm] | None = None,
    tanb: OneOrMany[float] | None = None,
    cosba: OneOrMany[float] | None = None,
    sinba: OneOrMany[float] | None = None,
    alpha: OneOrMany[float] | None = None,
    state: OneOrMany[State] | None = None,
    kv: OneOrMany[float] | None = None,
    alphas: OneOrMany[Alphas] | None = None,
    alphas_mz: OneOrMany[float] | None = None,
    mz: OneOrMany[float | str] | None = None,
    alphas_loops: OneOrMany[int] | None = None,
    w_mass: OneOrMany[float | str] | None = None,
    z_mass: OneOrMany[float | str] | None = None,
    sin2w: OneOrMany[float] | None = None,
    points: PointTable | None = None,
    map: ColumnMap | None = None,
    threads: int | None = None,
    on_error: OnError = "raise",
) -> Result[FloatArray]: ...
def zh(
    first: OneOrMany[float | str] | None = None,
    /,
    *,
    mass: OneOrMany[float | str] | None = None,
    sqrts: OneOrMany[float | str] | None = None,
    collider: OneOrMany[Collider] | None = None,
    order: OneOrMany[Order] | None = None,
    mur: OneOrMany[float | str] | None = None,
    muf: OneOrMany[float | str] | None = None,
    preset: OneOrMany[Preset] | None = None,
    precision: OneOrMany[float] | None = None,
    resum: OneOrMany[bool] | None = None,
    pdf: OneOrMany[SetOrPath] | None = None,
    pdf_lo: OneOrMany[SetOrPath] | None = None,
    pdf_nlo: OneOrMany[SetOrPath] | None = None,
    member: OneOrMany[int] | None = None,
    pdf_alphas_down: OneOrMany[SetOrPath] | None = None,
    pdf_alphas_up: OneOrMany[SetOrPath] | None = None,
    errors: str | Sequence[Errors] | None = None,
    variations: OneOrMany[bool] | None = None,
    scale_points: OneOrMany[ScalePoints] | None = None,
    scale_factor: OneOrMany[float] | None = None,
    alphas_shift: OneOrMany[float] | None = None,
    mt: OneOrMany[float | str] | None = None,
    vev: OneOrMany[float | str] | None = None,
    thdm: OneOrMany[Thdm] | None = None,
    tanb: OneOrMany[float] | None = None,
    cosba: OneOrMany[float] | None = None,
    sinba: OneOrMany[float] | None = None,
    alpha: OneOrMany[float] | None = None,
    state: OneOrMany[State] | None = None,
    kv: OneOrMany[float] | None = None,
    alphas: OneOrMany[Alphas] | None = None,
    alphas_mz: OneOrMany[float] | None = None,
    mz: OneOrMany[float | str] | None = None,
    alphas_loops: OneOrMany[int] | None = None,
    w_mass: OneOrMany[float | str] | None = None,
    z_mass: OneOrMany[float | str] | None = None,
    sin2w: OneOrMany[float] | None = None,
    points: PointTable | None = None,
    map: ColumnMap | None = None,
    threads: int | None = None,
    on_error: OnError = "raise",
    **options: Any,
) -> Result[Any]:
    """Higgs-strahlung off a Z, likewise (N3LO).

    None is the default. Arrays broadcast.

    Args:
        first: `mass` or `points`, given without its name.
        mass: mass M of the boson or lepton pair (GeV). Default: 125.09.
        sqrts: collision energy (GeV). Default: 13600.
        collider: the two beams: pp|ppbar. Default: pp.
        order: order in QCD; the lower ones come with it: lo|nlo|nnlo|n3lo. Default: by process.
        mur: renormalisation scale: GeV, or M, M/2, 2M, or Q, Q/2 in an integral over Q (GeV).
            Default: by process.
        muf: factorisation scale, likewise (GeV). Default: by process.
        preset: a bundle of options, which those given override: none|yr4|hk2002|dssw1998. Default:
            none.
        precision: target relative error of the convolution. Default: 1e-5.
        resum: add threshold resummation: NLL at NLO, up to N3LL at N3LO. Default: false.
        pdf: an LHAPDF6 set: its name, NAME/MEMBER, id or folder. Default: builtin.
        pdf_lo: another set for LO. Default: pdf.
        pdf_nlo: another set for NLO. Default: pdf.
        member: member of pdf. Default: 0.
        pdf_alphas_down: a set with a lower alpha_s, for its error. Default: none.
        pdf_alphas_up: a set with a higher alpha_s. Default: none.
        errors: uncertainties, with commas; budget is the working group's, dssw a paper's:
            scale|pdf|alphas|all|dssw|budget. Default: none.
        variations: also give each scale point's and member's value. Default: false.
        scale_points: points of the scale variation: 3|7|9. Default: 7.
        scale_factor: factor of the scale variation. Default: 2.
        alphas_shift: change of alpha_s(MZ) when no set varies it. Default: 0.001.
        mt: top mass (GeV). Default: 172.5.
        vev: vacuum expectation value (GeV). Default: 246.21965.
        thdm: type of two-Higgs-doublet model; also I, II, flipped, lepton-specific: off|1|2|3|4.
            Default: off.
        tanb: tan(beta). Default: 1.
        cosba: cos(beta - alpha), with sin(beta - alpha) >= 0. Default: 0.
        sinba: sin(beta - alpha), with cos(beta - alpha) >= 0, in place of cosba. Default: from
            cosba.
        alpha: the scalars' mixing angle in radians, in place of cosba. Default: from cosba.
        state: which boson of the model; H3 and A2 are the NMSSM's: h|H|A|H3|A2. Default: h; A for
            gga and bba.
        kv: W and Z coupling, for ew light or Higgs-strahlung. Default: 1.
        alphas: five-flavour running from MZ, or the set's own alpha_s: run|pdf. Default: run.
        alphas_mz: alpha_s(MZ). Default: the set's.
        mz: scale MZ from which alpha_s runs (GeV). Default: 91.1876.
        alphas_loops: loops in the running. Default: 1 at LO to 4 at N3LO.
        w_mass: W mass (GeV). Default: 80.379.
        z_mass: Z mass; mz is the scale from which alpha_s runs (GeV). Default: 91.1876.
        sin2w: squared sine of the weak mixing angle. Default: 1 - MW^2/MZ^2.
        points: a frame or a mapping of columns, with one point a row.
        map: which column of `points` feeds an option, as in {"mass": "mHh"}.
        threads: threads for arrays. Default: all cores.
        on_error: "nan" gives NaN, and a reason in `error`, at a point that fails.
    """
    return evaluate("zh", locals(), first_means="mass")


@overload
def running(
    first: float | str | None = None,
    /,
    *,
    order: Order | None = None,
    preset: Preset | None = None,
    pdf: SetOrPath | None = None,
    pdf_lo: SetOrPath | None = None,
    pdf_nlo: SetOrPath | None = None,
    member: int | None = None,
    mt: float | str | None = None,
    mb: float | str | None = None,
    mc: float | str | None = None,
    mt_scheme: MtScheme | None = None,
    mb_scheme: MbScheme | None = None,
    mc_scheme: McScheme | None = None,
    mt_scale: float | str | None = None,
    mb_scale: float | str | None = None,
    mc_scale: float | str | None = None,
    scale: float | str | None = None,
    alphas: Alphas | None = None,
    alphas_mz: float | None = None,
    mz: float | str | None = None,
    alphas_loops: int | None = None,
    mass_loops: int | None = None,
    mass_running: MassRunning | None = None,
    mass_flavours: MassFlavours | None = None,
    pole_loops: int | None = None,
    threads: int | None = None,
    on_error: OnError = "raise",
) -> Result[float]: ...
@overload
def running(
    first: OneOrMany[float | str] | None = None,
    /,
    *,
    order: OneOrMany[Order] | None = None,
    preset: OneOrMany[Preset] | None = None,
    pdf: OneOrMany[SetOrPath] | None = None,
    pdf_lo: OneOrMany[SetOrPath] | None = None,
    pdf_nlo: OneOrMany[SetOrPath] | None = None,
    member: OneOrMany[int] | None = None,
    mt: OneOrMany[float | str] | None = None,
    mb: OneOrMany[float | str] | None = None,
    mc: OneOrMany[float | str] | None = None,
    mt_scheme: OneOrMany[MtScheme] | None = None,
    mb_scheme: OneOrMany[MbScheme] | None = None,
    mc_scheme: OneOrMany[McScheme] | None = None,
    mt_scale: OneOrMany[float | str] | None = None,
    mb_scale: OneOrMany[float | str] | None = None,
    mc_scale: OneOrMany[float | str] | None = None,
    scale: OneOrMany[float | str] | None = None,
    alphas: OneOrMany[Alphas] | None = None,
    alphas_mz: OneOrMany[float] | None = None,
    mz: OneOrMany[float | str] | None = None,
    alphas_loops: OneOrMany[int] | None = None,
    mass_loops: OneOrMany[int] | None = None,
    mass_running: OneOrMany[MassRunning] | None = None,
    mass_flavours: OneOrMany[MassFlavours] | None = None,
    pole_loops: OneOrMany[int] | None = None,
    points: PointTable | None = None,
    map: ColumnMap | None = None,
    threads: int | None = None,
    on_error: OnError = "raise",
) -> Result[FloatArray]: ...
def running(
    first: OneOrMany[float | str] | None = None,
    /,
    *,
    order: OneOrMany[Order] | None = None,
    preset: OneOrMany[Preset] | None = None,
    pdf: OneOrMany[SetOrPath] | None = None,
    pdf_lo: OneOrMany[SetOrPath] | None = None,
    pdf_nlo: OneOrMany[SetOrPath] | None = None,
    member: OneOrMany[int] | None = None,
    mt: OneOrMany[float | str] | None = None,
    mb: OneOrMany[float | str] | None = None,
    mc: OneOrMany[float | str] | None = None,
    mt_scheme: OneOrMany[MtScheme] | None = None,
    mb_scheme: OneOrMany[MbScheme] | None = None,
    mc_scheme: OneOrMany[McScheme] | None = None,
    mt_scale: OneOrMany[float | str] | None = None,
    mb_scale: OneOrMany[float | str] | None = None,
    mc_scale: OneOrMany[float | str] | None = None,
    scale: OneOrMany[float | str] | None = None,
    alphas: OneOrMany[Alphas] | None = None,
    alphas_mz: OneOrMany[float] | None = None,
    mz: OneOrMany[float | str] | None = None,
    alphas_loops: OneOrMany[int] | None = None,
    mass_loops: OneOrMany[int] | None = None,
    mass_running: OneOrMany[MassRunning] | None = None,
    mass_flavours: OneOrMany[MassFlavours] | None = None,
    pole_loops: OneOrMany[int] | None = None,
    points: PointTable | None = None,
    map: ColumnMap | None = None,
    threads: int | None = None,
    on_error: OnError = "raise",
    **options: Any,
) -> Result[Any]:
    """alpha_s and the quark masses at a scale.

    None is the default. Arrays broadcast.

    Args:
        first: `scale` or `points`, given without its name.
        order: order in QCD; the lower ones come with it: lo|nlo|nnlo|n3lo. Default: by process.
        preset: a bundle of options, which those given override: none|yr4|hk2002|dssw1998. Default:
            none.
        pdf: an LHAPDF6 set: its name, NAME/MEMBER, id or folder. Default: builtin.
        pdf_lo: another set for LO. Default: pdf.
        pdf_nlo: another set for NLO. Default: pdf.
        member: member of pdf. Default: 0.
        mt: top mass (GeV). Default: 172.5.
        mb: bottom mass (GeV). Default: 4.18.
        mc: charm mass; the default is m(3 GeV), and one that is given is m(m) (GeV). Default:
            0.986.
        mt_scheme: scheme of mt; an MS-bar mass is run to mur: pole|msbar. Default: pole.
        mb_scheme: scheme of mb: pole|msbar. Default: msbar.
        mc_scheme: scheme of mc: pole|msbar. Default: msbar.
        mt_scale: scale at which an MS-bar mt is given (GeV). Default: the mass.
        mb_scale: scale at which an MS-bar mb is given (GeV). Default: the mass.
        mc_scale: scale at which an MS-bar mc is given (GeV). Default: the mass; 3 without mc.
        scale: scale at which to give alpha_s and the masses (GeV). Default: 91.1876.
        alphas: five-flavour running from MZ, or the set's own alpha_s: run|pdf. Default: run.
        alphas_mz: alpha_s(MZ). Default: the set's.
        mz: scale MZ from which alpha_s runs (GeV). Default: 91.1876.
        alphas_loops: loops in the running. Default: 1 at LO to 4 at N3LO.
        mass_loops: loops in the running of the masses alone. Default: alphas_loops.
        mass_running: solution of the masses' equation: exact|series. Default: exact.
        mass_flavours: flavours in the running of b and c above the top mass: 5|6. Default: 5.
        pole_loops: loops between pole and MS-bar masses. Default: 3.
        points: a frame or a mapping of columns, with one point a row.
        map: which column of `points` feeds an option, as in {"mass": "mHh"}.
        threads: threads for arrays. Default: all cores.
        on_error: "nan" gives NaN, and a reason in `error`, at a point that fails.
    """
    return evaluate("running", locals(), first_means="scale")

"""The processes. Made by tools/from_options.py from the table of options."""

from collections.abc import Sequence
from os import PathLike
from typing import Any, Literal, TypeAlias

from numpy.typing import ArrayLike

from hfuse._evaluate import evaluate
from hfuse.result import Result

Value: TypeAlias = ArrayLike | str | None
Set: TypeAlias = str | PathLike[str] | Sequence[str] | None


def ggh(
    *,
    mass: Value = None,
    sqrts: Value = None,
    collider: Value = None,
    order: Value = None,
    mur: Value = None,
    muf: Value = None,
    preset: Value = None,
    precision: Value = None,
    pdf: Set = None,
    pdf_lo: Set = None,
    pdf_nlo: Set = None,
    pdf_alphas_down: Set = None,
    pdf_alphas_up: Set = None,
    member: Value = None,
    errors: str | Sequence[str] | None = None,
    scale_points: Value = None,
    scale_factor: Value = None,
    alphas_shift: Value = None,
    variations: Value = None,
    masses: Value = None,
    mt: Value = None,
    mb: Value = None,
    mc: Value = None,
    mt_scheme: Value = None,
    mb_scheme: Value = None,
    mc_scheme: Value = None,
    mt_scale: Value = None,
    mb_scale: Value = None,
    mc_scale: Value = None,
    yb_mass: Value = None,
    yb_log: Value = None,
    kt: Value = None,
    kb: Value = None,
    kc: Value = None,
    cg: Value = None,
    kt_odd: Value = None,
    kb_odd: Value = None,
    kc_odd: Value = None,
    cg_odd: Value = None,
    kv: Value = None,
    cp_angle: Value = None,
    cg_nlo: Value = None,
    cg_nnlo: Value = None,
    cg_n3lo: Value = None,
    cg_running: Value = None,
    thdm: Value = None,
    tanb: Value = None,
    cosba: Value = None,
    state: Value = None,
    ew: Value = None,
    alpha_em: Value = None,
    vev: Value = None,
    alphas: Value = None,
    alphas_mz: Value = None,
    mz: Value = None,
    alphas_loops: Value = None,
    mass_loops: Value = None,
    mass_running: Value = None,
    mass_flavours: Value = None,
    pole_loops: Value = None,
    soft_order: Value = None,
    soft_series: Value = None,
    soft_virtual: Value = None,
    threads: int | None = None,
    on_error: Literal["raise", "nan"] = "raise",
    **options: Any,
) -> Result:
    """Gluon fusion to a scalar, through N3LO.

    None is the default. Arrays broadcast.

    Args:
        mass: mass M of the boson or lepton pair (GeV). Default: 125.09.
        sqrts: collision energy (GeV). Default: 13600.
        collider: the two beams: pp|ppbar. Default: pp.
        order: order in QCD; the lower ones come with it: lo|nlo|nnlo|n3lo. Default: the highest
            known.
        mur: renormalisation scale: GeV, or M, M/2, 2M (GeV). Default: gg: M/2; bb, dy: M.
        muf: factorisation scale, likewise (GeV). Default: gg: M/2; bb: M/4; dy: M.
        preset: a bundle of options, which those given override: none|yr4|hk2002|dssw1998. Default:
            none.
        precision: target relative error of the convolution. Default: 1e-5.
        pdf: name or folder of an LHAPDF6 set. Default: builtin.
        pdf_lo: another set for LO. Default: pdf.
        pdf_nlo: another set for NLO. Default: pdf.
        pdf_alphas_down: a set with a lower alpha_s, for its error. Default: none.
        pdf_alphas_up: a set with a higher alpha_s. Default: none.
        member: member of pdf. Default: 0.
        errors: uncertainties, with commas; dssw is the recipe of hep-ph/9811492:
            scale|pdf|alphas|all|dssw. Default: none.
        scale_points: points of the scale variation: 3|7|9. Default: 7.
        scale_factor: factor of the scale variation. Default: 2.
        alphas_shift: change of alpha_s(MZ) when no set varies it. Default: 0.001.
        variations: also give each scale point's and member's value: false|true. Default: false.
        masses: heavy top; times its Born factor; also exact t, b, c through NLO: heavy|born|exact.
            Default: exact.
        mt: top mass (GeV). Default: 172.5.
        mb: bottom mass (GeV). Default: 4.18.
        mc: charm mass (GeV). Default: 0.986.
        mt_scheme: scheme of mt; an MS-bar mass is run to mur: pole|msbar. Default: pole.
        mb_scheme: scheme of mb: pole|msbar. Default: msbar.
        mc_scheme: scheme of mc: pole|msbar. Default: msbar.
        mt_scale: scale at which an MS-bar mt is given (GeV). Default: the mass.
        mb_scale: scale at which an MS-bar mb is given (GeV). Default: the mass.
        mc_scale: scale at which an MS-bar mc is given (GeV). Default: the mass; 3 for the default
            mass.
        yb_mass: an MS-bar mass for the Yukawa coupling of a pole-mass bottom loop (GeV). Default:
            mb.
        yb_log: ln(mu^2/mb^2) of the scale mu of yb-mass. Default: 0.
        kt: top coupling over the Standard Model's. Default: 1.
        kb: bottom coupling, likewise. Default: 1.
        kc: charm coupling, likewise. Default: 1.
        cg: point-like gluon coupling at mu = M; 1 is a heavy top at LO. Default: 0.
        kt_odd: added CP-odd top coupling. Default: 0.
        kb_odd: added CP-odd bottom coupling. Default: 0.
        kc_odd: added CP-odd charm coupling. Default: 0.
        cg_odd: added CP-odd point-like coupling. Default: 0.
        kv: W and Z coupling, for ew light. Default: 1.
        cp_angle: radians by which all couplings turn from CP-even to CP-odd. Default: 0.
        cg_nlo: term of cg in alpha_s/pi. Default: 0.
        cg_nnlo: term of cg in (alpha_s/pi)^2. Default: 0.
        cg_n3lo: term of cg in (alpha_s/pi)^3. Default: 0.
        cg_running: how a scalar's cg runs from M to mur: fixed-order|resummed|none. Default: fixed-
            order.
        thdm: type of two-Higgs-doublet model; also I, II, flipped, lepton-specific: off|1|2|3|4.
            Default: off.
        tanb: tan(beta). Default: 1.
        cosba: cos(beta - alpha), with sin(beta - alpha) >= 0. Default: 0.
        state: which boson of the model: h|H|A. Default: h; A for gga and bba.
        ew: electroweak factor: the Standard Model's, or light-quark loops: none|sm|light. Default:
            none.
        alpha_em: fine-structure constant, for ew light. Default: 0.007816.
        vev: vacuum expectation value (GeV). Default: 246.21965.
        alphas: five-flavour running from MZ, or the set's own alpha_s: run|pdf. Default: run.
        alphas_mz: alpha_s(MZ). Default: the set's.
        mz: scale MZ from which alpha_s runs (GeV). Default: 91.1876.
        alphas_loops: loops in the running. Default: 1 at LO to 4 at N3LO.
        mass_loops: loops in the running of the masses alone. Default: alphas-loops.
        mass_running: solution of the masses' equation: exact|series. Default: exact.
        mass_flavours: flavours in the running of b and c above the top mass: 5|6. Default: 5.
        pole_loops: loops between pole and MS-bar masses. Default: 3.
        soft_order: cut the NNLO term after this power of 1-x. Default: off.
        soft_series: expand with a factor x pulled out, or the partonic cross section:
            reduced|sigma. Default: reduced.
        soft_virtual: also give the part from delta and plus terms alone: false|true. Default:
            false.
        threads: threads for arrays. Default: all cores.
        on_error: "nan" gives NaN, and a reason in `error`, at a point that fails.
    """
    return evaluate("ggh", locals())


def gga(
    *,
    mass: Value = None,
    sqrts: Value = None,
    collider: Value = None,
    order: Value = None,
    mur: Value = None,
    muf: Value = None,
    preset: Value = None,
    precision: Value = None,
    pdf: Set = None,
    pdf_lo: Set = None,
    pdf_nlo: Set = None,
    pdf_alphas_down: Set = None,
    pdf_alphas_up: Set = None,
    member: Value = None,
    errors: str | Sequence[str] | None = None,
    scale_points: Value = None,
    scale_factor: Value = None,
    alphas_shift: Value = None,
    variations: Value = None,
    masses: Value = None,
    mt: Value = None,
    mb: Value = None,
    mc: Value = None,
    mt_scheme: Value = None,
    mb_scheme: Value = None,
    mc_scheme: Value = None,
    mt_scale: Value = None,
    mb_scale: Value = None,
    mc_scale: Value = None,
    yb_mass: Value = None,
    yb_log: Value = None,
    kt: Value = None,
    kb: Value = None,
    kc: Value = None,
    cg: Value = None,
    cg_nlo: Value = None,
    cg_nnlo: Value = None,
    cg_n3lo: Value = None,
    cg_running: Value = None,
    thdm: Value = None,
    tanb: Value = None,
    cosba: Value = None,
    state: Value = None,
    vev: Value = None,
    alphas: Value = None,
    alphas_mz: Value = None,
    mz: Value = None,
    alphas_loops: Value = None,
    mass_loops: Value = None,
    mass_running: Value = None,
    mass_flavours: Value = None,
    pole_loops: Value = None,
    soft_order: Value = None,
    soft_series: Value = None,
    soft_virtual: Value = None,
    threads: int | None = None,
    on_error: Literal["raise", "nan"] = "raise",
    **options: Any,
) -> Result:
    """Gluon fusion to a pseudoscalar, through NNLO.

    None is the default. Arrays broadcast.

    Args:
        mass: mass M of the boson or lepton pair (GeV). Default: 125.09.
        sqrts: collision energy (GeV). Default: 13600.
        collider: the two beams: pp|ppbar. Default: pp.
        order: order in QCD; the lower ones come with it: lo|nlo|nnlo|n3lo. Default: the highest
            known.
        mur: renormalisation scale: GeV, or M, M/2, 2M (GeV). Default: gg: M/2; bb, dy: M.
        muf: factorisation scale, likewise (GeV). Default: gg: M/2; bb: M/4; dy: M.
        preset: a bundle of options, which those given override: none|yr4|hk2002|dssw1998. Default:
            none.
        precision: target relative error of the convolution. Default: 1e-5.
        pdf: name or folder of an LHAPDF6 set. Default: builtin.
        pdf_lo: another set for LO. Default: pdf.
        pdf_nlo: another set for NLO. Default: pdf.
        pdf_alphas_down: a set with a lower alpha_s, for its error. Default: none.
        pdf_alphas_up: a set with a higher alpha_s. Default: none.
        member: member of pdf. Default: 0.
        errors: uncertainties, with commas; dssw is the recipe of hep-ph/9811492:
            scale|pdf|alphas|all|dssw. Default: none.
        scale_points: points of the scale variation: 3|7|9. Default: 7.
        scale_factor: factor of the scale variation. Default: 2.
        alphas_shift: change of alpha_s(MZ) when no set varies it. Default: 0.001.
        variations: also give each scale point's and member's value: false|true. Default: false.
        masses: heavy top; times its Born factor; also exact t, b, c through NLO: heavy|born|exact.
            Default: exact.
        mt: top mass (GeV). Default: 172.5.
        mb: bottom mass (GeV). Default: 4.18.
        mc: charm mass (GeV). Default: 0.986.
        mt_scheme: scheme of mt; an MS-bar mass is run to mur: pole|msbar. Default: pole.
        mb_scheme: scheme of mb: pole|msbar. Default: msbar.
        mc_scheme: scheme of mc: pole|msbar. Default: msbar.
        mt_scale: scale at which an MS-bar mt is given (GeV). Default: the mass.
        mb_scale: scale at which an MS-bar mb is given (GeV). Default: the mass.
        mc_scale: scale at which an MS-bar mc is given (GeV). Default: the mass; 3 for the default
            mass.
        yb_mass: an MS-bar mass for the Yukawa coupling of a pole-mass bottom loop (GeV). Default:
            mb.
        yb_log: ln(mu^2/mb^2) of the scale mu of yb-mass. Default: 0.
        kt: top coupling over the Standard Model's. Default: 1.
        kb: bottom coupling, likewise. Default: 1.
        kc: charm coupling, likewise. Default: 1.
        cg: point-like gluon coupling at mu = M; 1 is a heavy top at LO. Default: 0.
        cg_nlo: term of cg in alpha_s/pi. Default: 0.
        cg_nnlo: term of cg in (alpha_s/pi)^2. Default: 0.
        cg_n3lo: term of cg in (alpha_s/pi)^3. Default: 0.
        cg_running: how a scalar's cg runs from M to mur: fixed-order|resummed|none. Default: fixed-
            order.
        thdm: type of two-Higgs-doublet model; also I, II, flipped, lepton-specific: off|1|2|3|4.
            Default: off.
        tanb: tan(beta). Default: 1.
        cosba: cos(beta - alpha), with sin(beta - alpha) >= 0. Default: 0.
        state: which boson of the model: h|H|A. Default: h; A for gga and bba.
        vev: vacuum expectation value (GeV). Default: 246.21965.
        alphas: five-flavour running from MZ, or the set's own alpha_s: run|pdf. Default: run.
        alphas_mz: alpha_s(MZ). Default: the set's.
        mz: scale MZ from which alpha_s runs (GeV). Default: 91.1876.
        alphas_loops: loops in the running. Default: 1 at LO to 4 at N3LO.
        mass_loops: loops in the running of the masses alone. Default: alphas-loops.
        mass_running: solution of the masses' equation: exact|series. Default: exact.
        mass_flavours: flavours in the running of b and c above the top mass: 5|6. Default: 5.
        pole_loops: loops between pole and MS-bar masses. Default: 3.
        soft_order: cut the NNLO term after this power of 1-x. Default: off.
        soft_series: expand with a factor x pulled out, or the partonic cross section:
            reduced|sigma. Default: reduced.
        soft_virtual: also give the part from delta and plus terms alone: false|true. Default:
            false.
        threads: threads for arrays. Default: all cores.
        on_error: "nan" gives NaN, and a reason in `error`, at a point that fails.
    """
    return evaluate("gga", locals())


def bbh(
    *,
    mass: Value = None,
    sqrts: Value = None,
    collider: Value = None,
    order: Value = None,
    mur: Value = None,
    muf: Value = None,
    preset: Value = None,
    precision: Value = None,
    pdf: Set = None,
    pdf_lo: Set = None,
    pdf_nlo: Set = None,
    pdf_alphas_down: Set = None,
    pdf_alphas_up: Set = None,
    member: Value = None,
    errors: str | Sequence[str] | None = None,
    scale_points: Value = None,
    scale_factor: Value = None,
    alphas_shift: Value = None,
    variations: Value = None,
    mt: Value = None,
    mb: Value = None,
    mc: Value = None,
    mt_scheme: Value = None,
    mb_scheme: Value = None,
    mc_scheme: Value = None,
    mt_scale: Value = None,
    mb_scale: Value = None,
    mc_scale: Value = None,
    kt: Value = None,
    kb: Value = None,
    kc: Value = None,
    kt_odd: Value = None,
    kb_odd: Value = None,
    kc_odd: Value = None,
    cp_angle: Value = None,
    thdm: Value = None,
    tanb: Value = None,
    cosba: Value = None,
    state: Value = None,
    vev: Value = None,
    alphas: Value = None,
    alphas_mz: Value = None,
    mz: Value = None,
    alphas_loops: Value = None,
    mass_loops: Value = None,
    mass_running: Value = None,
    mass_flavours: Value = None,
    pole_loops: Value = None,
    split: Value = None,
    split_mass: Value = None,
    quark: Value = None,
    parton: Value = None,
    antiparton: Value = None,
    threads: int | None = None,
    on_error: Literal["raise", "nan"] = "raise",
    **options: Any,
) -> Result:
    """Bottom-quark annihilation to a scalar, through N3LO.

    None is the default. Arrays broadcast.

    Args:
        mass: mass M of the boson or lepton pair (GeV). Default: 125.09.
        sqrts: collision energy (GeV). Default: 13600.
        collider: the two beams: pp|ppbar. Default: pp.
        order: order in QCD; the lower ones come with it: lo|nlo|nnlo|n3lo. Default: the highest
            known.
        mur: renormalisation scale: GeV, or M, M/2, 2M (GeV). Default: gg: M/2; bb, dy: M.
        muf: factorisation scale, likewise (GeV). Default: gg: M/2; bb: M/4; dy: M.
        preset: a bundle of options, which those given override: none|yr4|hk2002|dssw1998. Default:
            none.
        precision: target relative error of the convolution. Default: 1e-5.
        pdf: name or folder of an LHAPDF6 set. Default: builtin.
        pdf_lo: another set for LO. Default: pdf.
        pdf_nlo: another set for NLO. Default: pdf.
        pdf_alphas_down: a set with a lower alpha_s, for its error. Default: none.
        pdf_alphas_up: a set with a higher alpha_s. Default: none.
        member: member of pdf. Default: 0.
        errors: uncertainties, with commas; dssw is the recipe of hep-ph/9811492:
            scale|pdf|alphas|all|dssw. Default: none.
        scale_points: points of the scale variation: 3|7|9. Default: 7.
        scale_factor: factor of the scale variation. Default: 2.
        alphas_shift: change of alpha_s(MZ) when no set varies it. Default: 0.001.
        variations: also give each scale point's and member's value: false|true. Default: false.
        mt: top mass (GeV). Default: 172.5.
        mb: bottom mass (GeV). Default: 4.18.
        mc: charm mass (GeV). Default: 0.986.
        mt_scheme: scheme of mt; an MS-bar mass is run to mur: pole|msbar. Default: pole.
        mb_scheme: scheme of mb: pole|msbar. Default: msbar.
        mc_scheme: scheme of mc: pole|msbar. Default: msbar.
        mt_scale: scale at which an MS-bar mt is given (GeV). Default: the mass.
        mb_scale: scale at which an MS-bar mb is given (GeV). Default: the mass.
        mc_scale: scale at which an MS-bar mc is given (GeV). Default: the mass; 3 for the default
            mass.
        kt: top coupling over the Standard Model's. Default: 1.
        kb: bottom coupling, likewise. Default: 1.
        kc: charm coupling, likewise. Default: 1.
        kt_odd: added CP-odd top coupling. Default: 0.
        kb_odd: added CP-odd bottom coupling. Default: 0.
        kc_odd: added CP-odd charm coupling. Default: 0.
        cp_angle: radians by which all couplings turn from CP-even to CP-odd. Default: 0.
        thdm: type of two-Higgs-doublet model; also I, II, flipped, lepton-specific: off|1|2|3|4.
            Default: off.
        tanb: tan(beta). Default: 1.
        cosba: cos(beta - alpha), with sin(beta - alpha) >= 0. Default: 0.
        state: which boson of the model: h|H|A. Default: h; A for gga and bba.
        vev: vacuum expectation value (GeV). Default: 246.21965.
        alphas: five-flavour running from MZ, or the set's own alpha_s: run|pdf. Default: run.
        alphas_mz: alpha_s(MZ). Default: the set's.
        mz: scale MZ from which alpha_s runs (GeV). Default: 91.1876.
        alphas_loops: loops in the running. Default: 1 at LO to 4 at N3LO.
        mass_loops: loops in the running of the masses alone. Default: alphas-loops.
        mass_running: solution of the masses' equation: exact|series. Default: exact.
        mass_flavours: flavours in the running of b and c above the top mass: 5|6. Default: 5.
        pole_loops: loops between pole and MS-bar masses. Default: 3.
        split: also give the 1/ln, alpha_s and 1/ln^2 corrections: false|true. Default: false.
        split_mass: quark mass in the kinematics of split (GeV). Default: the set's.
        quark: the quark that annihilates, with its mass and coupling: t|b|c. Default: b.
        parton: another flavour for the incoming quark alone: d|u|s|c|b|t. Default: quark.
        antiparton: another flavour for the incoming antiquark: d|u|s|c|b|t. Default: parton.
        threads: threads for arrays. Default: all cores.
        on_error: "nan" gives NaN, and a reason in `error`, at a point that fails.
    """
    return evaluate("bbh", locals())


def bba(
    *,
    mass: Value = None,
    sqrts: Value = None,
    collider: Value = None,
    order: Value = None,
    mur: Value = None,
    muf: Value = None,
    preset: Value = None,
    precision: Value = None,
    pdf: Set = None,
    pdf_lo: Set = None,
    pdf_nlo: Set = None,
    pdf_alphas_down: Set = None,
    pdf_alphas_up: Set = None,
    member: Value = None,
    errors: str | Sequence[str] | None = None,
    scale_points: Value = None,
    scale_factor: Value = None,
    alphas_shift: Value = None,
    variations: Value = None,
    mt: Value = None,
    mb: Value = None,
    mc: Value = None,
    mt_scheme: Value = None,
    mb_scheme: Value = None,
    mc_scheme: Value = None,
    mt_scale: Value = None,
    mb_scale: Value = None,
    mc_scale: Value = None,
    kt: Value = None,
    kb: Value = None,
    kc: Value = None,
    thdm: Value = None,
    tanb: Value = None,
    cosba: Value = None,
    state: Value = None,
    vev: Value = None,
    alphas: Value = None,
    alphas_mz: Value = None,
    mz: Value = None,
    alphas_loops: Value = None,
    mass_loops: Value = None,
    mass_running: Value = None,
    mass_flavours: Value = None,
    pole_loops: Value = None,
    split: Value = None,
    split_mass: Value = None,
    quark: Value = None,
    parton: Value = None,
    antiparton: Value = None,
    threads: int | None = None,
    on_error: Literal["raise", "nan"] = "raise",
    **options: Any,
) -> Result:
    """Bottom-quark annihilation to a pseudoscalar, through N3LO.

    None is the default. Arrays broadcast.

    Args:
        mass: mass M of the boson or lepton pair (GeV). Default: 125.09.
        sqrts: collision energy (GeV). Default: 13600.
        collider: the two beams: pp|ppbar. Default: pp.
        order: order in QCD; the lower ones come with it: lo|nlo|nnlo|n3lo. Default: the highest
            known.
        mur: renormalisation scale: GeV, or M, M/2, 2M (GeV). Default: gg: M/2; bb, dy: M.
        muf: factorisation scale, likewise (GeV). Default: gg: M/2; bb: M/4; dy: M.
        preset: a bundle of options, which those given override: none|yr4|hk2002|dssw1998. Default:
            none.
        precision: target relative error of the convolution. Default: 1e-5.
        pdf: name or folder of an LHAPDF6 set. Default: builtin.
        pdf_lo: another set for LO. Default: pdf.
        pdf_nlo: another set for NLO. Default: pdf.
        pdf_alphas_down: a set with a lower alpha_s, for its error. Default: none.
        pdf_alphas_up: a set with a higher alpha_s. Default: none.
        member: member of pdf. Default: 0.
        errors: uncertainties, with commas; dssw is the recipe of hep-ph/9811492:
            scale|pdf|alphas|all|dssw. Default: none.
        scale_points: points of the scale variation: 3|7|9. Default: 7.
        scale_factor: factor of the scale variation. Default: 2.
        alphas_shift: change of alpha_s(MZ) when no set varies it. Default: 0.001.
        variations: also give each scale point's and member's value: false|true. Default: false.
        mt: top mass (GeV). Default: 172.5.
        mb: bottom mass (GeV). Default: 4.18.
        mc: charm mass (GeV). Default: 0.986.
        mt_scheme: scheme of mt; an MS-bar mass is run to mur: pole|msbar. Default: pole.
        mb_scheme: scheme of mb: pole|msbar. Default: msbar.
        mc_scheme: scheme of mc: pole|msbar. Default: msbar.
        mt_scale: scale at which an MS-bar mt is given (GeV). Default: the mass.
        mb_scale: scale at which an MS-bar mb is given (GeV). Default: the mass.
        mc_scale: scale at which an MS-bar mc is given (GeV). Default: the mass; 3 for the default
            mass.
        kt: top coupling over the Standard Model's. Default: 1.
        kb: bottom coupling, likewise. Default: 1.
        kc: charm coupling, likewise. Default: 1.
        thdm: type of two-Higgs-doublet model; also I, II, flipped, lepton-specific: off|1|2|3|4.
            Default: off.
        tanb: tan(beta). Default: 1.
        cosba: cos(beta - alpha), with sin(beta - alpha) >= 0. Default: 0.
        state: which boson of the model: h|H|A. Default: h; A for gga and bba.
        vev: vacuum expectation value (GeV). Default: 246.21965.
        alphas: five-flavour running from MZ, or the set's own alpha_s: run|pdf. Default: run.
        alphas_mz: alpha_s(MZ). Default: the set's.
        mz: scale MZ from which alpha_s runs (GeV). Default: 91.1876.
        alphas_loops: loops in the running. Default: 1 at LO to 4 at N3LO.
        mass_loops: loops in the running of the masses alone. Default: alphas-loops.
        mass_running: solution of the masses' equation: exact|series. Default: exact.
        mass_flavours: flavours in the running of b and c above the top mass: 5|6. Default: 5.
        pole_loops: loops between pole and MS-bar masses. Default: 3.
        split: also give the 1/ln, alpha_s and 1/ln^2 corrections: false|true. Default: false.
        split_mass: quark mass in the kinematics of split (GeV). Default: the set's.
        quark: the quark that annihilates, with its mass and coupling: t|b|c. Default: b.
        parton: another flavour for the incoming quark alone: d|u|s|c|b|t. Default: quark.
        antiparton: another flavour for the incoming antiquark: d|u|s|c|b|t. Default: parton.
        threads: threads for arrays. Default: all cores.
        on_error: "nan" gives NaN, and a reason in `error`, at a point that fails.
    """
    return evaluate("bba", locals())


def dy(
    *,
    mass: Value = None,
    sqrts: Value = None,
    collider: Value = None,
    order: Value = None,
    mur: Value = None,
    muf: Value = None,
    preset: Value = None,
    precision: Value = None,
    pdf: Set = None,
    pdf_lo: Set = None,
    pdf_nlo: Set = None,
    pdf_alphas_down: Set = None,
    pdf_alphas_up: Set = None,
    member: Value = None,
    errors: str | Sequence[str] | None = None,
    scale_points: Value = None,
    scale_factor: Value = None,
    alphas_shift: Value = None,
    variations: Value = None,
    alphas: Value = None,
    alphas_mz: Value = None,
    mz: Value = None,
    alphas_loops: Value = None,
    dy_correction: Value = None,
    threads: int | None = None,
    on_error: Literal["raise", "nan"] = "raise",
    **options: Any,
) -> Result:
    """Q^2 dsigma/dQ^2 of Drell-Yan production through a photon, through NNLO.

    None is the default. Arrays broadcast.

    Args:
        mass: mass M of the boson or lepton pair (GeV). Default: 125.09.
        sqrts: collision energy (GeV). Default: 13600.
        collider: the two beams: pp|ppbar. Default: pp.
        order: order in QCD; the lower ones come with it: lo|nlo|nnlo|n3lo. Default: the highest
            known.
        mur: renormalisation scale: GeV, or M, M/2, 2M (GeV). Default: gg: M/2; bb, dy: M.
        muf: factorisation scale, likewise (GeV). Default: gg: M/2; bb: M/4; dy: M.
        preset: a bundle of options, which those given override: none|yr4|hk2002|dssw1998. Default:
            none.
        precision: target relative error of the convolution. Default: 1e-5.
        pdf: name or folder of an LHAPDF6 set. Default: builtin.
        pdf_lo: another set for LO. Default: pdf.
        pdf_nlo: another set for NLO. Default: pdf.
        pdf_alphas_down: a set with a lower alpha_s, for its error. Default: none.
        pdf_alphas_up: a set with a higher alpha_s. Default: none.
        member: member of pdf. Default: 0.
        errors: uncertainties, with commas; dssw is the recipe of hep-ph/9811492:
            scale|pdf|alphas|all|dssw. Default: none.
        scale_points: points of the scale variation: 3|7|9. Default: 7.
        scale_factor: factor of the scale variation. Default: 2.
        alphas_shift: change of alpha_s(MZ) when no set varies it. Default: 0.001.
        variations: also give each scale point's and member's value: false|true. Default: false.
        alphas: five-flavour running from MZ, or the set's own alpha_s: run|pdf. Default: run.
        alphas_mz: alpha_s(MZ). Default: the set's.
        mz: scale MZ from which alpha_s runs (GeV). Default: 91.1876.
        alphas_loops: loops in the running. Default: 1 at LO to 4 at N3LO.
        dy_correction: the correction of hep-ph/0201206 to the NNLO term: on|off. Default: on.
        threads: threads for arrays. Default: all cores.
        on_error: "nan" gives NaN, and a reason in `error`, at a point that fails.
    """
    return evaluate("dy", locals())


def running(
    *,
    order: Value = None,
    preset: Value = None,
    pdf: Set = None,
    pdf_lo: Set = None,
    pdf_nlo: Set = None,
    member: Value = None,
    mt: Value = None,
    mb: Value = None,
    mc: Value = None,
    mt_scheme: Value = None,
    mb_scheme: Value = None,
    mc_scheme: Value = None,
    mt_scale: Value = None,
    mb_scale: Value = None,
    mc_scale: Value = None,
    scale: Value = None,
    alphas: Value = None,
    alphas_mz: Value = None,
    mz: Value = None,
    alphas_loops: Value = None,
    mass_loops: Value = None,
    mass_running: Value = None,
    mass_flavours: Value = None,
    pole_loops: Value = None,
    threads: int | None = None,
    on_error: Literal["raise", "nan"] = "raise",
    **options: Any,
) -> Result:
    """alpha_s and the quark masses at a scale, in the result's `running`.

    None is the default. Arrays broadcast.

    Args:
        order: order in QCD; the lower ones come with it: lo|nlo|nnlo|n3lo. Default: the highest
            known.
        preset: a bundle of options, which those given override: none|yr4|hk2002|dssw1998. Default:
            none.
        pdf: name or folder of an LHAPDF6 set. Default: builtin.
        pdf_lo: another set for LO. Default: pdf.
        pdf_nlo: another set for NLO. Default: pdf.
        member: member of pdf. Default: 0.
        mt: top mass (GeV). Default: 172.5.
        mb: bottom mass (GeV). Default: 4.18.
        mc: charm mass (GeV). Default: 0.986.
        mt_scheme: scheme of mt; an MS-bar mass is run to mur: pole|msbar. Default: pole.
        mb_scheme: scheme of mb: pole|msbar. Default: msbar.
        mc_scheme: scheme of mc: pole|msbar. Default: msbar.
        mt_scale: scale at which an MS-bar mt is given (GeV). Default: the mass.
        mb_scale: scale at which an MS-bar mb is given (GeV). Default: the mass.
        mc_scale: scale at which an MS-bar mc is given (GeV). Default: the mass; 3 for the default
            mass.
        scale: scale at which to give alpha_s and the masses (GeV). Default: 91.1876.
        alphas: five-flavour running from MZ, or the set's own alpha_s: run|pdf. Default: run.
        alphas_mz: alpha_s(MZ). Default: the set's.
        mz: scale MZ from which alpha_s runs (GeV). Default: 91.1876.
        alphas_loops: loops in the running. Default: 1 at LO to 4 at N3LO.
        mass_loops: loops in the running of the masses alone. Default: alphas-loops.
        mass_running: solution of the masses' equation: exact|series. Default: exact.
        mass_flavours: flavours in the running of b and c above the top mass: 5|6. Default: 5.
        pole_loops: loops between pole and MS-bar masses. Default: 3.
        threads: threads for arrays. Default: all cores.
        on_error: "nan" gives NaN, and a reason in `error`, at a point that fails.
    """
    return evaluate("running", locals())

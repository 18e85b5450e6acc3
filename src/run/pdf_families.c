/* The papers of the common families of PDF sets. */
#include "run/pdf_families.h"

#include <stddef.h>

/* ---- CTEQ ---- */

static const paper CT18 = {
    .key = "Hou:2019efy",
    .authors = "Hou, Tie-Jiun and others",
    .title =
        "New CTEQ global analysis of quantum chromodynamics with high-precision data from the LHC",
    .eprint = "1912.10053",
    .journal = "Phys. Rev. D",
    .volume = "103",
    .pages = "014013",
    .year = "2021",
    .doi = "10.1103/PhysRevD.103.014013",
};

static const paper CT14 = {
    .key = "Dulat:2015mca",
    .authors =
        "Dulat, Sayipjamal and Hou, Tie-Jiun and Gao, Jun and Guzzi, Marco and Huston, Joey and "
        "Nadolsky, Pavel and Pumplin, Jon and Schmidt, Carl and Stump, Daniel and Yuan, C. P.",
    .title = "New parton distribution functions from a global analysis of quantum chromodynamics",
    .eprint = "1506.07443",
    .journal = "Phys. Rev. D",
    .volume = "93",
    .pages = "033006",
    .year = "2016",
    .doi = "10.1103/PhysRevD.93.033006",
};

static const paper CT10_NNLO = {
    .key = "Gao:2013xoa",
    .authors = "Gao, Jun and Guzzi, Marco and Huston, Joey and Lai, Hung-Liang and Li, Zhao and "
               "Nadolsky, Pavel and Pumplin, Jon and Stump, Daniel and Yuan, C. -P.",
    .title = "CT10 next-to-next-to-leading order global analysis of QCD",
    .eprint = "1302.6246",
    .journal = "Phys. Rev. D",
    .volume = "89",
    .pages = "033009",
    .year = "2014",
    .doi = "10.1103/PhysRevD.89.033009",
};

static const paper CT10 = {
    .key = "Lai:2010vv",
    .authors = "Lai, Hung-Liang and Guzzi, Marco and Huston, Joey and Li, Zhao and Nadolsky, Pavel "
               "M. and Pumplin, Jon and Yuan, C. -P.",
    .title = "New parton distributions for collider physics",
    .eprint = "1007.2241",
    .journal = "Phys. Rev. D",
    .volume = "82",
    .pages = "074024",
    .year = "2010",
    .doi = "10.1103/PhysRevD.82.074024",
};

static const paper CTEQ66 = {
    .key = "Nadolsky:2008zw",
    .authors = "Nadolsky, Pavel M. and others",
    .title = "Implications of CTEQ global analysis for collider observables",
    .eprint = "0802.0007",
    .journal = "Phys. Rev. D",
    .volume = "78",
    .pages = "013004",
    .year = "2008",
    .doi = "10.1103/PhysRevD.78.013004",
};

static const paper CTEQ6 = {
    .key = "Pumplin:2002vw",
    .authors = "Pumplin, J. and Stump, D. R. and Huston, J. and Lai, H. L. and Nadolsky, Pavel M. "
               "and Tung, W. K.",
    .title = "New generation of parton distributions with uncertainties from global QCD analysis",
    .eprint = "hep-ph/0201195",
    .journal = "JHEP",
    .volume = "07",
    .pages = "012",
    .year = "2002",
    .doi = "10.1088/1126-6708/2002/07/012",
};

static const paper CTEQ4 = {
    .key = "Lai:1996mg",
    .authors = "Lai, H. L. and Huston, J. and Kuhlmann, S. and Olness, F. and Owens, J. and Soper, "
               "D. and Tung, W. K. and Weerts, H.",
    .title = "Improved parton distributions from global analysis of recent deep inelastic "
             "scattering and inclusive jet data",
    .eprint = "hep-ph/9606399",
    .journal = "Phys. Rev. D",
    .volume = "55",
    .pages = "1280",
    .year = "1997",
};

/* ---- MSHT and its forerunners ---- */

static const paper MSHT20_N3LO = {
    .key = "McGowan:2022nag",
    .authors = "McGowan, J. and Cridge, T. and Harland-Lang, L. A. and Thorne, R. S.",
    .title = "Approximate N$^{3}$LO parton distribution functions with theoretical uncertainties: "
             "MSHT20aN$^3$LO PDFs",
    .eprint = "2207.04739",
    .journal = "Eur. Phys. J. C",
    .volume = "83",
    .pages = "185",
    .year = "2023",
    .doi = "10.1140/epjc/s10052-023-11236-0",
};

static const paper MSHT20 = {
    .key = "Bailey:2020ooq",
    .authors =
        "Bailey, S. and Cridge, T. and Harland-Lang, L. A. and Martin, A. D. and Thorne, R. S.",
    .title = "Parton distributions from LHC, HERA, Tevatron and fixed target data: MSHT20 PDFs",
    .eprint = "2012.04684",
    .journal = "Eur. Phys. J. C",
    .volume = "81",
    .pages = "341",
    .year = "2021",
    .doi = "10.1140/epjc/s10052-021-09057-0",
};

static const paper MMHT2014 = {
    .key = "Harland-Lang:2014zoa",
    .authors = "Harland-Lang, L. A. and Martin, A. D. and Motylinski, P. and Thorne, R. S.",
    .title = "Parton distributions in the LHC era: MMHT 2014 PDFs",
    .eprint = "1412.3989",
    .journal = "Eur. Phys. J. C",
    .volume = "75",
    .pages = "204",
    .year = "2015",
    .doi = "10.1140/epjc/s10052-015-3397-6",
};

static const paper MSTW2008 = {
    .key = "Martin:2009iq",
    .authors = "Martin, A. D. and Stirling, W. J. and Thorne, R. S. and Watt, G.",
    .title = "Parton distributions for the LHC",
    .eprint = "0901.0002",
    .journal = "Eur. Phys. J. C",
    .volume = "63",
    .pages = "189--285",
    .year = "2009",
    .doi = "10.1140/epjc/s10052-009-1072-5",
};

static const paper MRST2001 = {
    .key = "Martin:2001es",
    .authors = "Martin, Alan D. and Roberts, R. G. and Stirling, W. J. and Thorne, R. S.",
    .title = "MRST2001: Partons and $\\alpha_s$ from precise deep inelastic scattering and "
             "Tevatron jet data",
    .eprint = "hep-ph/0110215",
    .journal = "Eur. Phys. J. C",
    .volume = "23",
    .pages = "73--87",
    .year = "2002",
    .doi = "10.1007/s100520100842",
};

static const paper MRST2001_NNLO = {
    .key = "Martin:2002dr",
    .authors = "Martin, A. D. and Roberts, R. G. and Stirling, W. J. and Thorne, R. S.",
    .title = "NNLO global parton analysis",
    .eprint = "hep-ph/0201127",
    .journal = "Phys. Lett. B",
    .volume = "531",
    .pages = "216--224",
    .year = "2002",
    .doi = "10.1016/S0370-2693(02)01483-1",
};

/* ---- NNPDF ---- */

static const paper NNPDF40_N3LO = {
    .key = "NNPDF:2024nan",
    .authors = "Ball, Richard D. and others",
    .collaboration = "NNPDF",
    .title = "The path to N$^{3}$LO parton distributions",
    .eprint = "2402.18635",
    .journal = "Eur. Phys. J. C",
    .volume = "84",
    .pages = "659",
    .year = "2024",
    .doi = "10.1140/epjc/s10052-024-12891-7",
};

static const paper NNPDF40 = {
    .key = "NNPDF:2021njg",
    .authors = "Ball, Richard D. and others",
    .collaboration = "NNPDF",
    .title = "The path to proton structure at 1\\% accuracy",
    .eprint = "2109.02653",
    .journal = "Eur. Phys. J. C",
    .volume = "82",
    .pages = "428",
    .year = "2022",
    .doi = "10.1140/epjc/s10052-022-10328-7",
};

static const paper NNPDF31 = {
    .key = "NNPDF:2017mvq",
    .authors = "Ball, Richard D. and others",
    .collaboration = "NNPDF",
    .title = "Parton distributions from high-precision collider data",
    .eprint = "1706.00428",
    .journal = "Eur. Phys. J. C",
    .volume = "77",
    .pages = "663",
    .year = "2017",
    .doi = "10.1140/epjc/s10052-017-5199-5",
};

static const paper NNPDF30 = {
    .key = "Ball:2014uwa",
    .authors = "Ball, Richard D. and others",
    .collaboration = "NNPDF",
    .title = "Parton distributions for the LHC run II",
    .eprint = "1410.8849",
    .journal = "JHEP",
    .volume = "04",
    .pages = "040",
    .year = "2015",
    .doi = "10.1007/JHEP04(2015)040",
};

static const paper NNPDF23_QED = {
    .key = "Ball:2013hta",
    .authors = "Ball, Richard D. and Bertone, Valerio and Carrazza, Stefano and Del Debbio, Luigi "
               "and Forte, Stefano and Guffanti, Alberto and Hartland, Nathan P. and Rojo, Juan",
    .collaboration = "NNPDF",
    .title = "Parton distributions with QED corrections",
    .eprint = "1308.0598",
    .journal = "Nucl. Phys. B",
    .volume = "877",
    .pages = "290--320",
    .year = "2013",
    .doi = "10.1016/j.nuclphysb.2013.10.010",
};

static const paper NNPDF23 = {
    .key = "Ball:2012cx",
    .authors = "Ball, Richard D. and others",
    .title = "Parton distributions with LHC data",
    .eprint = "1207.1303",
    .journal = "Nucl. Phys. B",
    .volume = "867",
    .pages = "244--289",
    .year = "2013",
    .doi = "10.1016/j.nuclphysb.2012.10.003",
};

/* ---- Others ---- */

static const paper PDF4LHC21 = {
    .key = "PDF4LHCWorkingGroup:2022cjn",
    .authors = "Ball, Richard D. and others",
    .collaboration = "PDF4LHC Working Group",
    .title = "The PDF4LHC21 combination of global PDF fits for the LHC Run III",
    .eprint = "2203.05506",
    .journal = "J. Phys. G",
    .volume = "49",
    .pages = "080501",
    .year = "2022",
    .doi = "10.1088/1361-6471/ac7216",
};

static const paper PDF4LHC15 = {
    .key = "Butterworth:2015oua",
    .authors = "Butterworth, Jon and others",
    .title = "PDF4LHC recommendations for LHC Run II",
    .eprint = "1510.03865",
    .journal = "J. Phys. G",
    .volume = "43",
    .pages = "023001",
    .year = "2016",
    .doi = "10.1088/0954-3899/43/2/023001",
};

static const paper LUXQED = {
    .key = "Manohar:2016nzj",
    .authors = "Manohar, Aneesh and Nason, Paolo and Salam, Gavin P. and Zanderighi, Giulia",
    .title = "How bright is the proton? A precise determination of the photon parton distribution "
             "function",
    .eprint = "1607.04266",
    .journal = "Phys. Rev. Lett.",
    .volume = "117",
    .pages = "242002",
    .year = "2016",
    .doi = "10.1103/PhysRevLett.117.242002",
};

static const paper LUXQED17 = {
    .key = "Manohar:2017eqh",
    .authors = "Manohar, Aneesh V. and Nason, Paolo and Salam, Gavin P. and Zanderighi, Giulia",
    .title = "The Photon Content of the Proton",
    .eprint = "1708.01256",
    .journal = "JHEP",
    .volume = "12",
    .pages = "046",
    .year = "2017",
    .doi = "10.1007/JHEP12(2017)046",
};

static const paper ABMP16 = {
    .key = "Alekhin:2017kpj",
    .authors = "Alekhin, S. and Bl{\\\"u}mlein, J. and Moch, S. and Placakyte, R.",
    .title = "Parton distribution functions, $\\alpha_s$, and heavy-quark masses for LHC Run II",
    .eprint = "1701.05838",
    .journal = "Phys. Rev. D",
    .volume = "96",
    .pages = "014011",
    .year = "2017",
    .doi = "10.1103/PhysRevD.96.014011",
};

/* ---- The names ---- */

/* A row without papers stands for variants that are described elsewhere than their family. */
const pdf_family PDF_FAMILIES[] = {
    {"luxqed17_plus_pdf4lhc15_*", {&PDF4LHC15, &LUXQED, &LUXQED17}},
    {"luxqed_plus_pdf4lhc15_*", {&PDF4LHC15, &LUXQED}},
    {"nnpdf23_*qed*", {&NNPDF23, &NNPDF23_QED}},
    {"*qed*", {NULL}},
    {"*range*", {NULL}},
    {"*asmz*", {NULL}},

    {"ct18n*", {&CT18}},
    {"ct18[axz]n*", {&CT18}},
    {"ct14nnloic", {NULL}},
    {"ct14[ln]*", {&CT14}},
    {"ct10nnlo*", {&CT10_NNLO}},
    {"ct10*", {&CT10}},
    {"cteq66", {&CTEQ66}},
    {"cteq6", {&CTEQ6}},
    {"cteq6[dlm]*", {&CTEQ6}},
    {"cteq4[dlm]", {&CTEQ4}},

    {"msht20an3lo*", {&MSHT20_N3LO}},
    {"msht20[ln]*", {&MSHT20}},
    {"mmht2014*", {&MMHT2014}},
    {"mstw2008[ln]*", {&MSTW2008}},
    {"mrst2001nlo", {&MRST2001}},
    {"mrst2001lo", {&MRST2001_NNLO}},
    {"mrst2001nnlo", {&MRST2001_NNLO}},

    {"nnpdf40_an3lo*", {&NNPDF40_N3LO}},
    {"nnpdf40_*mhou*", {NULL}},
    {"nnpdf40_*", {&NNPDF40}},
    {"nnpdf31_*_cmsw*", {NULL}},
    {"nnpdf31_*_c1p*", {NULL}},
    {"nnpdf31_*", {&NNPDF31}},
    {"nnpdf30_*", {&NNPDF30}},
    {"nnpdf23_*", {&NNPDF23}},

    {"pdf4lhc21_*", {&PDF4LHC21}},
    {"pdf4lhc15_n*", {&PDF4LHC15}},
    {"abmp16*_nnlo", {&ABMP16}},
    {NULL, {NULL}},
};

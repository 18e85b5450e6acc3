/* The papers that more than one process cites. */
#include "process/papers.h"

const paper HARLANDER_KILGORE_SCALAR = {
    .key = "Harlander:2002wh",
    .authors = "Harlander, Robert V. and Kilgore, William B.",
    .title = "Next-to-next-to-leading order Higgs production at hadron colliders",
    .eprint = "hep-ph/0201206",
    .journal = "Phys. Rev. Lett.",
    .volume = "88",
    .pages = "201801",
    .year = "2002",
    .doi = "10.1103/PhysRevLett.88.201801",
};

const paper N3LOXS = {
    .key = "Baglio:2022wzu",
    .authors = "Baglio, Julien and Duhr, Claude and Mistlberger, Bernhard and Szafron, Robert",
    .title = "Inclusive production cross sections at N$^{3}$LO",
    .eprint = "2209.06138",
    .journal = "JHEP",
    .volume = "12",
    .pages = "066",
    .year = "2022",
    .doi = "10.1007/JHEP12(2022)066",
};

const paper HARLANDER_KILGORE_PSEUDOSCALAR = {
    .key = "Harlander:2002vv",
    .authors = "Harlander, Robert V. and Kilgore, William B.",
    .title = "Production of a pseudo-scalar Higgs boson at hadron colliders at next-to-next-to "
             "leading order",
    .eprint = "hep-ph/0208096",
    .journal = "JHEP",
    .volume = "10",
    .pages = "017",
    .year = "2002",
    .doi = "10.1088/1126-6708/2002/10/017",
};

const paper DICUS = {
    .key = "Dicus:1998hs",
    .authors = "Dicus, D. and Stelzer, T. and Sullivan, Z. and Willenbrock, S.",
    .title = "Higgs boson production in association with bottom quarks at next-to-leading order",
    .eprint = "hep-ph/9811492",
    .journal = "Phys. Rev. D",
    .volume = "59",
    .pages = "094016",
    .year = "1999",
    .doi = "10.1103/PhysRevD.59.094016",
};

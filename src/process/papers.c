/* The papers that more than one process cites. */
#include "process/papers.h"

const paper HARLANDER_KILGORE_SCALAR = {
    .key = "Harlander:2002wh",
    .authors = "Harlander and Kilgore",
    .title = "Next-to-next-to-leading order Higgs production at hadron colliders",
    .year = "2002",
    .eprint = "hep-ph/0201206",
};

const paper N3LOXS = {
    .key = "Baglio:2022wzu",
    .authors = "Baglio and Duhr and Mistlberger and Szafron",
    .title = "Inclusive production cross sections at N3LO",
    .year = "2022",
    .eprint = "2209.06138",
};

const paper CT18 = {
    .key = "Hou:2019efy",
    .authors = "Hou and others",
    .title = "New CTEQ global analysis of quantum chromodynamics with high-precision data from the "
             "LHC",
    .year = "2021",
    .eprint = "1912.10053",
};

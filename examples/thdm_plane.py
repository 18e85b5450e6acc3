"""A Standard Model Higgs boson with its scale error, and a pseudoscalar across a 2HDM plane."""

import numpy as np

import hfuse

higgs = hfuse.ggh(mass=125.09, sqrts=13600, errors="scale")
print(f"{higgs.sigma_pb:.4f} +{higgs.errors.scale.up:.4f} -{higgs.errors.scale.down:.4f} pb")

masses, tanbs = np.linspace(200, 600, 5), np.array([1, 2, 5])
print(hfuse.gga(mass=masses[:, None], thdm=2, tanb=tanbs).sigma_pb)

import numpy as np

version: str
p: np.ufunc
dp: np.ufunc
r: np.ufunc
dr: np.ufunc
pr: np.ufunc
p_scaled: np.ufunc
dp_scaled: np.ufunc
r_scaled: np.ufunc
dr_scaled: np.ufunc
pr_scaled: np.ufunc

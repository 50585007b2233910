export const bundleLecture = "Lecture notes “Konstrukční návrh svazkových výměníků tepla”";
export const kaysLondon = "W. M. Kays and A. L. London, Compact Heat Exchangers";
export const kuceraThesis =
  "L. Kučera, Design of a Regenerative Exchanger for a Gas Turbine (thesis, CTU Prague, 2023)";

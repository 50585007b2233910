export const bundleLecture = "Lecture notes “Konstrukční návrh svazkových výměníků tepla”";
export const kaysLondon = "W. M. Kays and A. L. London, Compact Heat Exchangers";

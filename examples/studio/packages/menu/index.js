export const links = [
  "Home",
  // uniform:app:back-office
  "Salaries",
  // /uniform:app:back-office
];

export const samples = {
  Plzeň: { shows: { ST7066U: "Gdańsk, Plzeň\nIt's 5 € for Öl" } },
  Zażółć: { shows: { ST7066U: "\0 Zażółć gęślą\n" } },
};

// What stands for a character when neither the ROM nor a glyph shows it.

/**
 * Runs of code points, each with the plain form of its characters. A letter that is a Latin one with
 * an accent is left to Unicode, and has `*` here. Those with a glyph or an accent come first.
 * A backtick stands for a character that takes no cell.
 * A Cyrillic letter takes the Latin one that it resembles, or else the one for its sound.
 */
// prettier-ignore
export const RUNS: [first: number, plain: string][] = [
  //      ¡¢£¤¥¦§¨©ª«¬ ®¯°±²³´µ¶·¸¹º»¼½¾¿
  [0xa0, ' !cLoY|S"Ca<-`R-o+23\'uP.,1o>///?' +
  //      ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ
         "******A*********D******xO*****Ps******a*********d******:o*****p*" +
  //      ĀāĂăĄąĆćĈĉĊċČčĎďĐđĒēĔĕĖėĘęĚěĜĝĞğĠġĢģĤĥĦħĨĩĪīĬĭĮįİıĲĳĴĵĶķĸĹĺĻļĽľĿ
         "****************Dd********************Hh*********iYy****k******L" +
  //      ŀŁłŃńŅņŇňŉŊŋŌōŎŏŐőŒœŔŕŖŗŘřŚśŜŝŞşŠšŢţŤťŦŧŨũŪūŬŭŮůŰűŲųŴŵŶŷŸŹźŻżŽžſ
         "lLl******nNn******Oo******************Tt***********************s"],
  //       ЀЁЂЃЄЅІЇЈЉЊЋЌЍЎЏАБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ
  [0x400, "EEDGESIIJLNCKUYUAbBGDEJZUUKLMHOnPCTYFXUYWWbYbEUR" +
  //       абвгдежзийклмнопрстуфхцчшщъыьэюяѐёђѓєѕіїјљњћќѝўџ
          "abBrdejzuuklMHonpcTyfxuywwbybeuReedresiijlnckuyu"],
  //       ȘșȚț
  [0x218, "****"],
  //       Ґґ
  [0x490, "Gr"],
  [0x5c, "/"], // backslash
  [0x7e, "-"], // tilde
  [0x20ac, "E"], // euro
  // Spaces, characters without a width, dashes, quotes, bullets, separators and primes.
  // Per mille stays `?`, since `%` would be a wrong reading.
  [0x2000, "           `````------|_'','\"\"\"\"++.>....  ````` ??'\"\"'\"\"^<>"],
  [0x2212, "-"], // minus
  [0x2bc, "'"], // the apostrophe of Ukrainian
  [0x3000, " "], // ideographic space
];

/** Pairs of one shape, of which the second is in some ROM. Twins in ASCII are plain forms above. */
export const TWINS = "ГΓ ПΠ ФΦ ЁË ёë ЇÏ їï ĐÐ 。｡ 「｢ 」｣ 、､";
